package dev.lanelight.internal.ray;

import static dev.lanelight.internal.ray.TraceKernels.TRIANGLE_PLANES;
import static dev.lanelight.internal.ray.TraceKernels.WIDTH;

import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import org.jspecify.annotations.Nullable;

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

  /** Triangles stay in groups whose boxes have at most this fraction of the area of the mesh's. */
  private static final double MAX_GROUP_AREA = 1.0 / 8192;

  /** Of two faces back to back, the one that faces the ray is hit first. */
  private static final double BACK_FACE_BIAS = 0x1p-22;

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
    Bounds box = meshToBvh.bounds(mesh.source().bounds());
    Vec3 size = box.max().minus(box.min());
    double maxGroupArea =
        MAX_GROUP_AREA * (size.x() * size.y() + size.y() * size.z() + size.z() * size.x());
    int[] ofItems = new int[count];
    BuildItems[] partial = new BuildItems[Math.ceilDiv(mesh.meshletCount(), MESHLETS_PER_TASK)];
    workers.forEach(
        partial.length,
        (worker, task) ->
            partial[task] =
                new MeshletSplitter(mesh, rows, ofItems, maxGroupArea)
                    .split(
                        task * MESHLETS_PER_TASK,
                        Math.min((task + 1) * MESHLETS_PER_TASK, mesh.meshletCount())));
    BuildItems items = new BuildItems();
    for (BuildItems some : partial) {
      items.addAll(some);
    }
    bvh =
        BvhBuilder.build(
            items,
            new Leaves(items, ofItems, mesh, meshToBvh.equals(Transform.IDENTITY) ? null : rows),
            workers);
  }

  /** Copies the triangles of items out to leaves. */
  private final class Leaves implements BvhBuilder.LeafWriter {
    private final BuildItems items;
    private final int[] ofItems;
    private final MeshletMesh mesh;

    /** Moves the corners, unless it is null. */
    private final double @Nullable [] rows;

    Leaves(BuildItems items, int[] ofItems, MeshletMesh mesh, double @Nullable [] rows) {
      this.items = items;
      this.ofItems = ofItems;
      this.mesh = mesh;
      this.rows = rows;
    }

    @Override
    public int write(SahSplitter.Range range) {
      for (int item = range.from(), to = range.firstMember();
          item < range.to();
          to += items.members[item++]) {
        System.arraycopy(ofItems, items.links[item], primitives, to, items.members[item]);
      }
      return fill(range.firstMember(), range.members());
    }

    @Override
    public int writePart(SahSplitter.Range range, int from, int count, Aabb box) {
      int first = range.firstMember() + from;
      System.arraycopy(ofItems, items.links[range.from()] + from, primitives, first, count);
      int leaf = fill(first, count);
      box.clear();
      for (int at = TRIANGLE_PLANES * first, end = at + 3 * count; at != end; at++) {
        box.add(corners[at], corners[at + 3 * count], corners[at + 6 * count]);
      }
      box.expand(0);
      return leaf;
    }

    private int fill(int first, int count) {
      for (int i = 0; i != count; i++) {
        copyCorners(mesh, primitives[first + i], TRIANGLE_PLANES * first + i, count, rows);
      }
      return Bvh.leaf(first, count);
    }
  }

  private void copyCorners(
      MeshletMesh mesh, int primitive, int to, int count, double @Nullable [] rows) {
    int meshlet = primitive >> MeshletMesh.TRIANGLE_BITS;
    int packed =
        mesh.triangles()[
            mesh.firstTriangle(meshlet) + (primitive & (MeshletMesh.MAX_TRIANGLES - 1))];
    float[] vertices = mesh.vertices(meshlet);
    int stride = mesh.vertexCount(meshlet);
    for (int corner = 0, at = to; corner < 3; corner++, at += count) {
      int from = mesh.firstVertex(meshlet) + MeshletMesh.corner(packed, corner);
      float x = vertices[from];
      float y = vertices[from + stride];
      float z = vertices[from + 2 * stride];
      corners[at] = rows == null ? x : (float) Matrix3x4.point(rows, 0, x, y, z);
      corners[at + 3 * count] = rows == null ? y : (float) Matrix3x4.point(rows, 1, x, y, z);
      corners[at + 6 * count] = rows == null ? z : (float) Matrix3x4.point(rows, 2, x, y, z);
    }
  }

  /**
   * Returns the distance at which a ray crosses the plane of one of a leaf's triangles, or NaN for
   * a back face if only fronts count.
   *
   * <p>This is done in doubles, for the few triangles that pass the kernel. In floats the error
   * grows with a triangle's slenderness, and a long thin one would shadow itself.
   */
  float distance(
      int leaf,
      int lane,
      float x,
      float y,
      float z,
      float dx,
      float dy,
      float dz,
      boolean frontOnly) {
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
    double facing = nx * dx + ny * dy + nz * dz;
    if (frontOnly && facing > 0) {
      return Float.NaN;
    }
    double distance = (nx * (ax - x) + ny * (ay - y) + nz * (az - z)) / facing;
    // Which side is hit cannot be predicted, so it is not a branch.
    long isBack = ~Double.doubleToRawLongBits(facing) >>> (Long.SIZE - 1);
    return (float) (distance * (1 + BACK_FACE_BIAS * isBack));
  }
}
