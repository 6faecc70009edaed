package dev.lanelight.internal.ray;

import static dev.lanelight.internal.ray.TraceKernels.TRIANGLE_PLANES;
import static dev.lanelight.internal.ray.TraceKernels.WIDTH;

import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Transform;

/**
 * A mesh's triangles in the leaves of a tree. Immutable.
 *
 * <pre>
 * corners   from 9 times a leaf's first member: its triangles, as a group for the kernels
 * numbers   from its first member: each triangle's meshlet, above its number in the meshlet
 * </pre>
 */
final class MeshBvh implements Shape {
  private static final int MESHLETS_A_TASK = 256;

  final Bvh tree;
  final float[] corners;
  final int[] numbers;

  /** Takes the meshlets' coordinates to the tree's. */
  final Transform placement;

  MeshBvh(MeshletMesh mesh, Transform placement, Workers workers) {
    int count = mesh.source().primitiveCount();
    if (count > Bvh.MAX_MEMBERS) {
      throw new IllegalArgumentException(
          "a mesh of "
              + count
              + " triangles is too large to ray trace; split it into meshes of at most "
              + Bvh.MAX_MEMBERS
              + ", or use the rasterizer");
    }
    this.placement = placement;
    corners = new float[TRIANGLE_PLANES * count + WIDTH];
    numbers = new int[count];
    double[] rows = Matrix3x4.of(placement);
    LeafList[] shares = new LeafList[Math.ceilDiv(mesh.meshletCount(), MESHLETS_A_TASK)];
    workers.forEach(
        shares.length,
        (worker, task) ->
            shares[task] =
                new LeafBuilder(mesh, rows, corners, numbers)
                    .cutMeshlets(
                        task * MESHLETS_A_TASK,
                        Math.min((task + 1) * MESHLETS_A_TASK, mesh.meshletCount())));
    LeafList leaves = new LeafList();
    for (LeafList share : shares) {
      leaves.addAll(share);
    }
    tree = BvhBuilder.build(leaves, workers);
  }

  /**
   * Returns the distance at which a ray meets the plane of a leaf's member, or NaN if it meets the
   * back and only fronts count.
   *
   * <p>This is done in doubles, for the few triangles that pass the kernel. In floats the error
   * grows with a triangle's slenderness, and a long thin one would shadow itself.
   */
  float distance(int leaf, int member, Ray ray, boolean frontOnly) {
    int count = Bvh.count(leaf);
    int at = TRIANGLE_PLANES * Bvh.first(leaf) + member;
    double ax = corners[at];
    double ay = corners[at + 3 * count];
    double az = corners[at + 6 * count];
    double abx = corners[at + count] - ax;
    double aby = corners[at + 4 * count] - ay;
    double abz = corners[at + 7 * count] - az;
    double acx = corners[at + 2 * count] - ax;
    double acy = corners[at + 5 * count] - ay;
    double acz = corners[at + 8 * count] - az;
    double nx = aby * acz - abz * acy;
    double ny = abz * acx - abx * acz;
    double nz = abx * acy - aby * acx;
    double approach = nx * ray.dx + ny * ray.dy + nz * ray.dz;
    if (frontOnly && approach > 0) {
      return Float.NaN;
    }
    return (float) ((nx * (ax - ray.x) + ny * (ay - ray.y) + nz * (az - ray.z)) / approach);
  }
}
