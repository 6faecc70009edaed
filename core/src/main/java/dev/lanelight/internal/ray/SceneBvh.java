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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A scene's surfaces in two levels: a tree of instances, and a shape for each geometry. Lines and
 * points have no area, and are left out. Immutable.
 */
public final class SceneBvh {
  /** Smaller meshes are built side by side, one to a thread. */
  private static final int LARGE_MESH_MESHLETS = 512;

  /** The triangle test squares lengths, so a mesh beyond this power of two is rescaled. */
  private static final int SAFE_EXPONENT = 16;

  final Bvh tree;
  final BvhInstance[] targets;

  private final int partCount;

  /** Builds the trees. */
  public SceneBvh(PreparedScene scene, Workers workers) {
    List<Instance> instances = scene.instances().stream().filter(Instance::hasTriangles).toList();
    Map<MeshletMesh, MeshBvh> meshes = buildMeshes(instances, workers);
    Map<Geometry, AnalyticShape> exact = new HashMap<>();
    targets = new BvhInstance[instances.size()];
    LeafList leaves = new LeafList();
    int parts = 0;
    for (int i = 0; i < targets.length; i++) {
      Instance instance = instances.get(i);
      if (isFlattened(instance)) {
        Shape inWorld = new MeshBvh(instance.mesh(), instance.toWorld(), workers);
        targets[i] = new BvhInstance(instance, inWorld, Transform.IDENTITY, parts);
      } else if (isExact(instance)) {
        Shape shape = exact.computeIfAbsent(instance.object().geometry(), SceneBvh::exactShape);
        targets[i] = new BvhInstance(instance, shape, instance.geometryToWorld().inverse(), parts);
      } else {
        MeshBvh mesh = Objects.requireNonNull(meshes.get(instance.mesh()));
        targets[i] =
            new BvhInstance(
                instance, mesh, instance.toWorld().inverse().then(mesh.placement), parts);
      }
      parts += instance.mesh().source().partCount();
      leaves.add(boxAround(targets[i]), Bvh.leaf(i, 1));
    }
    partCount = parts;
    tree = BvhBuilder.build(leaves, workers);
  }

  /** Returns the instance with an index that {@link Intersector#instanceIndex} gave. */
  public BvhInstance instance(int index) {
    return targets[index];
  }

  /** Returns the number of parts of all instances together. A part has one material. */
  public int partCount() {
    return partCount;
  }

  private static Map<MeshletMesh, MeshBvh> buildMeshes(List<Instance> instances, Workers workers) {
    List<MeshletMesh> meshes = new ArrayList<>();
    for (Instance instance : instances) {
      if (!isExact(instance) && !isFlattened(instance)) {
        meshes.add(instance.mesh());
      }
    }
    Map<MeshletMesh, MeshBvh> trees = new HashMap<>();
    List<MeshletMesh> small = new ArrayList<>();
    for (MeshletMesh mesh : meshes.stream().distinct().toList()) {
      if (mesh.meshletCount() >= LARGE_MESH_MESHLETS) {
        trees.put(mesh, build(mesh, workers));
      } else {
        small.add(mesh);
      }
    }
    MeshBvh[] built = new MeshBvh[small.size()];
    workers.forEach(built.length, (worker, i) -> built[i] = build(small.get(i), workers));
    for (int i = 0; i < built.length; i++) {
      trees.put(small.get(i), built[i]);
    }
    return trees;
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
  private static boolean isFlattened(Instance instance) {
    return !Double.isFinite(1 / instance.toWorld().determinant());
  }

  private static boolean isExact(Instance instance) {
    Geometry geometry = instance.object().geometry();
    return geometry instanceof Sphere || geometry instanceof AlgebraicSurface;
  }

  private static AnalyticShape exactShape(Geometry geometry) {
    return geometry instanceof AlgebraicSurface surface
        ? new AlgebraicShape(surface)
        : new UnitSphere();
  }

  private static Aabb boxAround(BvhInstance target) {
    Aabb box = new Aabb();
    for (Vec3 corner : List.of(target.instance.bounds().min(), target.instance.bounds().max())) {
      box.add((float) corner.x(), (float) corner.y(), (float) corner.z());
    }
    box.loosen(target.reach);
    return box;
  }
}
