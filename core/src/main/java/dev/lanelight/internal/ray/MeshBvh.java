package dev.lanelight.internal.ray;

import static dev.lanelight.internal.ray.TraceKernels.TRIANGLE_PLANES;
import static dev.lanelight.internal.ray.TraceKernels.WIDTH;

import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Transform;

/**
 * A mesh's triangles in the leaves of a BVH. Immutable.
 *
 * <pre>
 * corners   from 9 times a leaf's first member: its triangles, as a group for the kernels
 * numbers   from its first member: each triangle's meshlet, above its number in the meshlet
 * </pre>
 */
final class MeshBvh implements Shape {
  private static final int MESHLETS_PER_TASK = 256;

  /** Of two faces back to back, the one that faces the ray is hit first. */
  private static final double BACK_FACE_BIAS = 1 + 0x1p-22;

  final Bvh bvh;
  final float[] corners;
  final int[] primitives;

  /** Takes the meshlets' coordinates to the BVH's. */
  final Transform meshToBvh;

  MeshBvh(MeshletMesh mesh, Transform meshToBvh, Workers workers) {
    int count = mesh.source().primitiveCount();
    if (count > Bvh.MAX_PRIMITIVES) {
      throw new IllegalArgumentException(
          "a mesh of "
              + count
              + " triangles is too large to ray trace; split it into meshes of at most "
              + Bvh.MAX_PRIMITIVES
              + ", or use the rasterizer");
    }
    this.meshToBvh = meshToBvh;
    corners = new float[TRIANGLE_PLANES * count + WIDTH];
    primitives = new int[count];
    double[] rows = Matrix3x4.of(meshToBvh);
    LeafList[] partial = new LeafList[Math.ceilDiv(mesh.meshletCount(), MESHLETS_PER_TASK)];
    workers.forEach(
        partial.length,
        (worker, task) ->
            partial[task] =
                new LeafBuilder(mesh, rows, corners, primitives)
                    .buildLeaves(
                        task * MESHLETS_PER_TASK,
                        Math.min((task + 1) * MESHLETS_PER_TASK, mesh.meshletCount())));
    LeafList leaves = new LeafList();
    for (LeafList list : partial) {
      leaves.addAll(list);
    }
    bvh = BvhBuilder.build(leaves, workers);
  }

  /**
   * Returns the distance at which a ray crosses the plane of one of a leaf's triangles, or NaN for
   * a back face if only fronts count.
   *
   * <p>This is done in doubles, for the few triangles that pass the kernel. In floats the error
   * grows with a triangle's slenderness, and a long thin one would shadow itself.
   */
  float distance(int leaf, int lane, Ray ray, boolean frontOnly) {
    int count = Bvh.count(leaf);
    int at = TRIANGLE_PLANES * Bvh.first(leaf) + lane;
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
    double facing = nx * ray.dx + ny * ray.dy + nz * ray.dz;
    if (frontOnly && facing > 0) {
      return Float.NaN;
    }
    double distance = (nx * (ax - ray.x) + ny * (ay - ray.y) + nz * (az - ray.z)) / facing;
    return (float) (facing > 0 ? distance * BACK_FACE_BIAS : distance);
  }
}
