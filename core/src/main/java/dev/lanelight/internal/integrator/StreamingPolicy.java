package dev.lanelight.internal.integrator;

import dev.lanelight.Preparation;
import dev.lanelight.RenderOptions;
import dev.lanelight.internal.geometry.MeshAccess;
import dev.lanelight.internal.geometry.MeshSource;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.geometry.PreparedSize;
import dev.lanelight.internal.material.PreparedMaterial;
import dev.lanelight.internal.schedule.MemoryBudget;
import dev.lanelight.model.Light;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which of a scene's meshes are streamed, from the time and the memory that each way needs.
 */
final class StreamingPolicy {
  /** Nanoseconds of one core, for a triangle or a point, in a JVM that has just started. */
  private static final double PREPARE = 150;

  private static final double PREPARED_VIEW = 12;
  private static final double STREAMED_VIEW = 25;
  private static final double STREAMED_NORMALS = 20;

  /** What the visibility buffer and reading corners from the mesh add to each sample of a frame. */
  private static final double STREAMED_SAMPLE = 12;

  /** The triangles of smaller meshes tend to be large, which streaming draws slowly. */
  private static final int MIN_STREAMED = 2048;

  /** How a scene uses one mesh. */
  private static final class Use {
    private final MeshSource source;
    private int instances;
    private boolean transparent;
    private boolean alreadyPrepared = true;

    Use(Mesh mesh) {
      source = MeshAccess.source(mesh);
    }
  }

  private final Map<Mesh, Use> uses = new LinkedHashMap<>();
  private final RenderOptions options;
  private final int views;

  /** Takes the scene that was rendered before, whose meshlets cost nothing more. */
  StreamingPolicy(Scene scene, RenderOptions options, @Nullable PreparedScene before) {
    this.options = options;
    views = viewsOf(scene, options);
    for (SceneObject object : scene.objects()) {
      Mesh mesh = object.geometry().mesh();
      Use use = uses.computeIfAbsent(mesh, Use::new);
      use.instances++;
      use.alreadyPrepared &= before != null && before.hasMeshletsOf(object);
      for (int part = 0; part < mesh.partCount(); part++) {
        use.transparent |=
            PreparedMaterial.isTransparent(object.material(part), mesh.has(Mesh.Attribute.OPACITY));
      }
    }
  }

  /** Returns about how many times a frame draws the scene: for the camera and for each shadow. */
  static int viewsOf(Scene scene, RenderOptions options) {
    List<Light> lights = scene.lights();
    int named = lights == null ? 0 : lights.size();
    int shadows = scene.environment() != null ? named + 1 : lights == null ? 3 : named;
    return 1 + (options.shadows() ? shadows : 0) + OcclusionPass.viewsOf(options);
  }

  /**
   * Returns the meshes to stream for this many frames.
   *
   * @throws IllegalArgumentException if none may be prepared and one must be
   * @throws MemoryLimitError if those that must be prepared cannot fit
   */
  Set<Mesh> choose(Preparation preparation, long frames) {
    Set<Mesh> streamed = new HashSet<>();
    Map<Mesh, Use> free = new LinkedHashMap<>();
    long needed = 0;
    long primitives = 0;
    String reason = "";
    boolean allTriangles = true;
    for (Map.Entry<Mesh, Use> entry : uses.entrySet()) {
      Use use = entry.getValue();
      String cause = whyPrepared(use, preparation);
      if (cause != null && preparation == Preparation.NEVER) {
        throw new IllegalArgumentException(
            cause + " needs prepared meshes, and cannot stream them; set prepare to auto");
      } else if (cause != null) {
        reason = cause;
        allTriangles &= use.source.primitive() == Mesh.Primitive.TRIANGLES;
        needed += PreparedSize.bytes(entry.getKey(), isTraced());
        primitives += use.source.primitiveCount();
        PreparedSize.requireArrays(use.source, cause);
      } else if (preparation == Preparation.NEVER) {
        streamed.add(entry.getKey());
      } else if (!use.alreadyPrepared) {
        free.put(entry.getKey(), use);
      }
    }
    PreparedSize.requireMemory(needed, reason, primitives, allTriangles);
    addFaster(free, frames, streamed);
    addTooLarge(free, MemoryBudget.free() - needed, streamed);
    return streamed;
  }

  private boolean isTraced() {
    return options.method() != RenderOptions.Method.RASTER;
  }

  private @Nullable String whyPrepared(Use use, Preparation preparation) {
    if (isTraced()) {
      return options.method() == RenderOptions.Method.PATH ? "path tracing" : "ray tracing";
    } else if (use.transparent) {
      return "transparency";
    }
    return preparation == Preparation.ALWAYS ? "preparation" : null;
  }

  private void addFaster(Map<Mesh, Use> free, long frames, Set<Mesh> streamed) {
    List<Mesh> faster = new ArrayList<>();
    double gain = 0;
    double primitives = 0;
    for (Map.Entry<Mesh, Use> entry : free.entrySet()) {
      Use use = entry.getValue();
      double count = (double) use.source.primitiveCount();
      double eachFrame = use.instances * views * (STREAMED_VIEW - PREPARED_VIEW) + STREAMED_NORMALS;
      double saved = count * (PREPARE - frames * eachFrame);
      if (saved > 0 && count >= MIN_STREAMED && use.source.primitive() != Mesh.Primitive.LINES) {
        faster.add(entry.getKey());
        gain += saved;
        primitives += count * use.instances;
      }
    }
    double samples = (double) options.width() * options.height() * options.samples();
    if (gain > frames * STREAMED_SAMPLE * samples && primitives <= MeshSource.MAX_COUNT) {
      streamed.addAll(faster);
    }
  }

  /** Streams the largest meshes until the rest fit. */
  private static void addTooLarge(Map<Mesh, Use> free, long available, Set<Mesh> streamed) {
    List<Mesh> meshes = new ArrayList<>(free.keySet());
    meshes.removeAll(streamed);
    long needed = 0;
    boolean allFitArrays = true;
    for (Mesh mesh : meshes) {
      needed += PreparedSize.furtherBytes(mesh);
      allFitArrays &= PreparedSize.fitsArrays(MeshAccess.source(mesh));
    }
    if (needed <= available && allFitArrays) {
      return;
    }
    meshes.sort(Comparator.comparingLong(PreparedSize::furtherBytes).reversed());
    for (Mesh mesh : meshes) {
      MeshSource source = MeshAccess.source(mesh);
      if (!PreparedSize.fitsArrays(source)
          || (needed > available && source.primitiveCount() >= MIN_STREAMED)) {
        streamed.add(mesh);
        needed -= PreparedSize.furtherBytes(mesh);
      }
    }
  }
}
