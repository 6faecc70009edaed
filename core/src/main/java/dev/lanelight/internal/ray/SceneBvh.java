package dev.lanelight.internal.ray;

import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.AlgebraicSurface;
import dev.lanelight.model.Geometry;
import dev.lanelight.model.Sphere;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The ray accelerator: a top-level BVH of instances, over a shape for each geometry. Lines and
 * points have no area, and are left out. Immutable.
 */
public final class SceneBvh {
  /** Smaller meshes are built side by side, one to a thread. */
  private static final int LARGE_MESH_MESHLETS = 512;

  /** The triangle test squares lengths, so a mesh beyond this power of two is rescaled. */
  private static final int SAFE_EXPONENT = 16;

  final Bvh bvh;
  final BvhInstance[] instances;

  private final int partCount;
  private final boolean hasTransparency;

  /** Builds both levels. */
  public SceneBvh(PreparedScene scene, Workers workers) {
    List<Instance> sources = scene.instances().stream().filter(Instance::hasTriangles).toList();
    Map<MeshletMesh, MeshBvh> meshes = buildMeshes(sources, workers);
    Map<Geometry, AnalyticShape> analytic = new HashMap<>();
    instances = new BvhInstance[sources.size()];
    BuildItems items = new BuildItems();
    int parts = 0;
    for (int i = 0; i < instances.length; i++) {
      Instance instance = sources.get(i);
      if (isSingular(instance)) {
        Shape inWorld = new MeshBvh(instance.meshlets(), instance.toRender(), workers);
        instances[i] = new BvhInstance(instance, inWorld, Transform.IDENTITY, parts);
      } else if (isAnalytic(instance)) {
        Shape shape =
            analytic.computeIfAbsent(instance.object().geometry(), SceneBvh::analyticShape);
        instances[i] =
            new BvhInstance(instance, shape, instance.geometryToRender().inverse(), parts);
      } else {
        MeshBvh mesh = Objects.requireNonNull(meshes.get(instance.meshlets()));
        instances[i] =
            new BvhInstance(
                instance, mesh, instance.toRender().inverse().then(mesh.meshToBvh), parts);
      }
      parts += instance.meshlets().source().partCount();
      // Each fills a leaf, so that none shares one.
      items.add(renderBounds(instances[i]), Bvh.leaf(i, 1), TraceKernels.WIDTH);
    }
    partCount = parts;
    hasTransparency = Arrays.stream(instances).anyMatch(instance -> instance.hasTransparency);
    bvh = BvhBuilder.build(items, range -> items.links[range.from()], workers);
  }

  /** Returns the instance with an index that {@link Intersector#instanceIndex} gave. */
  public BvhInstance instance(int index) {
    return instances[index];
  }

  /** Returns whether a ray may pass through any surface. */
  public boolean hasTransparency() {
    return hasTransparency;
  }

  /** Returns the number of parts of all instances together. A part has one material. */
  public int partCount() {
    return partCount;
  }

  private static Map<MeshletMesh, MeshBvh> buildMeshes(List<Instance> instances, Workers workers) {
    List<MeshletMesh> meshes = new ArrayList<>();
    for (Instance instance : instances) {
      if (!isAnalytic(instance) && !isSingular(instance)) {
        meshes.add(instance.meshlets());
      }
    }
    Map<MeshletMesh, MeshBvh> bvhs = new HashMap<>();
    List<MeshletMesh> small = new ArrayList<>();
    for (MeshletMesh mesh : meshes.stream().distinct().toList()) {
      if (mesh.meshletCount() >= LARGE_MESH_MESHLETS) {
        bvhs.put(mesh, build(mesh, workers));
      } else {
        small.add(mesh);
      }
    }
    MeshBvh[] built = new MeshBvh[small.size()];
    workers.forEach(built.length, (worker, i) -> built[i] = build(small.get(i), workers));
    for (int i = 0; i < built.length; i++) {
      bvhs.put(small.get(i), built[i]);
    }
    return bvhs;
  }

  /** Scaling by a power of two changes no corner's digits. */
  private static MeshBvh build(MeshletMesh mesh, Workers workers) {
    float size = 0;
    for (int axis = 0; axis < 3; axis++) {
      size = Math.max(size, mesh.boxes()[(3 + axis) * mesh.boxStride() + mesh.meshletCount() / 2]);
    }
    int exponent = size > 0 && Float.isFinite(size) ? Math.getExponent(size) : 0;
    double scale = Math.abs(exponent) > SAFE_EXPONENT ? Math.scalb(1.0, -exponent) : 1;
    return new MeshBvh(mesh, Transform.scaling(new Vec3(scale, scale, scale)), workers);
  }

  /** Rays cannot be taken into the coordinates of an object that is scaled by zero. */
  private static boolean isSingular(Instance instance) {
    return !Double.isFinite(1 / instance.toRender().determinant());
  }

  private static boolean isAnalytic(Instance instance) {
    Geometry geometry = instance.object().geometry();
    return geometry instanceof Sphere || geometry instanceof AlgebraicSurface;
  }

  private static AnalyticShape analyticShape(Geometry geometry) {
    return geometry instanceof AlgebraicSurface surface
        ? new AlgebraicShape(surface)
        : new UnitSphere();
  }

  private static Aabb renderBounds(BvhInstance instance) {
    Aabb box = new Aabb();
    for (Vec3 corner : List.of(instance.source.bounds().min(), instance.source.bounds().max())) {
      box.add((float) corner.x(), (float) corner.y(), (float) corner.z());
    }
    box.expand(instance.errorScale);
    return box;
  }
}
