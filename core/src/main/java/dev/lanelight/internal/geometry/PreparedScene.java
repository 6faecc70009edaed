package dev.lanelight.internal.geometry;

import dev.lanelight.internal.material.PreparedMaterial;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.internal.texture.MipMapCache;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Highlight;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that frames of one set of objects share, whatever their camera, lights and options. Each of
 * its meshes is either cut into meshlets or left to be streamed.
 */
public final class PreparedScene {
  /** A meshlet's number and a triangle's must fit one positive int together. */
  private static final int MAX_MESHLETS = 1 << (Integer.SIZE - 1 - MeshletMesh.TRIANGLE_BITS);

  private final List<SceneObject> objects;
  private final Set<Mesh> streamedMeshes;
  private final @Nullable Vec3 floorUp;
  private final Camera.Fit fit;
  private final boolean hasEnvironment;
  private final RenderSpace space;
  private final RenderMeshes meshes;
  private final MipMapCache mipMaps;
  private final IdentityHashMap<Material, PreparedMaterial[]> materials = new IdentityHashMap<>();
  private final List<Instance> instances = new ArrayList<>();
  private final List<Instance> subjects;
  private final StreamedInstances streamed;
  private final Bounds subjectBounds;
  private final Bounds bounds;
  private final int[] instanceOfMeshlet;
  private final long triangleCount;
  private int meshletCount;
  private long primitiveCount;

  /** Prepares all meshes of a scene, taking over what it shares with the one before. */
  public PreparedScene(Scene scene, @Nullable PreparedScene before, Workers workers) {
    this(scene, Set.of(), before, workers);
  }

  /** Does the same, but leaves some opaque meshes to be streamed. */
  public PreparedScene(
      Scene scene, Set<Mesh> streamedMeshes, @Nullable PreparedScene before, Workers workers) {
    objects = scene.objects();
    this.streamedMeshes = streamedMeshes;
    floorUp = scene.floor() ? scene.camera().up() : null;
    fit = scene.camera().fit();
    hasEnvironment = scene.environment() != null;
    mipMaps = new MipMapCache(before == null ? null : before.mipMaps);
    meshes =
        new RenderMeshes(objects, streamedMeshes, before == null ? null : before.meshes, workers);
    Outliers[] outliers = new Outliers[objects.size()];
    Bounds[] framed = new Bounds[objects.size()];
    Bounds allFramed = Bounds.EMPTY;
    for (int i = 0; i < outliers.length; i++) {
      outliers[i] = outliersOf(objects.get(i), workers);
      framed[i] = objects.get(i).transform().bounds(outliers[i].inliers());
      allFramed = allFramed.union(framed[i]);
    }
    space = RenderSpace.of(objects, framed, allFramed);
    for (int i = 0; i < outliers.length; i++) {
      addInstance(
          objects.get(i), i, Objects.requireNonNull(meshes.find(objects.get(i))), outliers[i]);
    }
    subjects = List.copyOf(instances);
    subjectBounds = boundsOf(subjects);
    if (floorUp != null && !subjects.isEmpty()) {
      SceneObject floor = Floor.under(subjects, allFramed, floorUp.unit(), space, workers);
      Mesh square = floor.geometry().mesh();
      addInstance(
          floor, -1, new MeshletMesh(square, 180, workers), new Outliers(0, square.bounds()));
    }
    bounds = boundsOf(instances);
    mipMaps.fill(workers);
    streamed = new StreamedInstances(instances);
    instanceOfMeshlet = new int[meshletCount];
    for (int i = 0; i < instances.size(); i++) {
      int end = i + 1 < instances.size() ? instances.get(i + 1).firstMeshlet() : meshletCount;
      Arrays.fill(instanceOfMeshlet, instances.get(i).firstMeshlet(), end, i);
    }
    triangleCount = scene.triangleCount();
  }

  /** Returns whether this is a preparation of a scene. */
  public boolean serves(Scene scene) {
    return objects.equals(scene.objects())
        && fit == scene.camera().fit()
        && hasEnvironment == (scene.environment() != null)
        && (floorUp == null
            ? !scene.floor()
            : scene.floor() && floorUp.minus(scene.camera().up()).length() == 0);
  }

  /** Returns whether another scene could take over any of this one's meshes. */
  public boolean sharesMeshWith(Scene scene) {
    for (SceneObject object : scene.objects()) {
      if (meshes.find(object) != null) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether this holds the meshlets of an object, which may be of another scene. */
  public boolean hasMeshletsOf(SceneObject object) {
    return meshes.find(object) instanceof MeshletMesh;
  }

  /** Returns the meshes that were left to be streamed. */
  public Set<Mesh> streamedMeshes() {
    return streamedMeshes;
  }

  public StreamedInstances streamed() {
    return streamed;
  }

  public RenderSpace space() {
    return space;
  }

  /** Returns everything that is drawn, in the scene's order. */
  public List<Instance> instances() {
    return instances;
  }

  /** Returns the instances without the floor. */
  public List<Instance> subjects() {
    return subjects;
  }

  /** Returns a box around the subjects without their outliers, in render space. */
  public Bounds subjectBounds() {
    return subjectBounds;
  }

  /** Returns the same with the floor. */
  public Bounds bounds() {
    return bounds;
  }

  /** Returns the number of primitives that the bounds leave out. */
  public long outlierCount() {
    long count = 0;
    for (Instance instance : subjects) {
      count += instance.outliers().count();
    }
    return count;
  }

  public int meshletCount() {
    return meshletCount;
  }

  /** Returns the index in {@link #instances} of the owner of a scene-wide meshlet number. */
  public int instanceOf(int meshlet) {
    return instanceOfMeshlet[meshlet];
  }

  /** Returns that owner. */
  public Instance owner(int meshlet) {
    return instances.get(instanceOfMeshlet[meshlet]);
  }

  public long triangleCount() {
    return triangleCount;
  }

  private Outliers outliersOf(SceneObject object, Workers workers) {
    return fit == Camera.Fit.AUTO && object.geometry() instanceof Mesh
        ? Objects.requireNonNull(meshes.find(object)).outliers(workers)
        : new Outliers(0, object.geometry().bounds());
  }

  private void addInstance(SceneObject object, int index, RenderMesh mesh, Outliers outliers) {
    if (mesh.isEmpty()) {
      return;
    }
    int meshlets = mesh instanceof MeshletMesh cut ? cut.meshletCount() : 0;
    if (meshlets > MAX_MESHLETS - meshletCount) {
      throw new IllegalArgumentException(
          "the scene is too large: its instances make more than "
              + MAX_MESHLETS
              + " meshlets of triangles");
    }
    PreparedMaterial[] parts = new PreparedMaterial[mesh.source().partCount()];
    for (int part = 0; part < parts.length; part++) {
      parts[part] = material(object.material(part), mesh.source().has(Mesh.Attribute.OPACITY));
    }
    instances.add(
        new Instance(object, index, mesh, parts, outliers, meshletCount, primitiveCount, space));
    meshletCount += meshlets;
    primitiveCount += mesh.reader().primitiveCount();
  }

  /** Each material is prepared up to twice: for meshes without and with vertex opacity. */
  private PreparedMaterial material(Material material, boolean vertexOpacity) {
    PreparedMaterial[] variants =
        materials.computeIfAbsent(material, key -> new PreparedMaterial[2]);
    int variant = vertexOpacity ? 1 : 0;
    if (variants[variant] == null) {
      Material used =
          hasEnvironment && material.prefersMetalRough()
              ? material.toBuilder().highlight(Highlight.GGX).build()
              : material;
      variants[variant] = new PreparedMaterial(used, vertexOpacity, mipMaps);
    }
    return variants[variant];
  }

  private static Bounds boundsOf(List<Instance> instances) {
    Bounds union = Bounds.EMPTY;
    for (Instance instance : instances) {
      union = union.union(instance.framedBounds());
    }
    return union;
  }
}
