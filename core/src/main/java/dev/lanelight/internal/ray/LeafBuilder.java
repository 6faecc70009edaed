package dev.lanelight.internal.ray;

import static dev.lanelight.internal.geometry.MeshletMesh.MAX_TRIANGLES;
import static dev.lanelight.internal.geometry.MeshletMesh.MAX_VERTICES;
import static dev.lanelight.internal.geometry.MeshletMesh.TRIANGLE_BITS;
import static dev.lanelight.internal.ray.TraceKernels.BOX_PLANES;
import static dev.lanelight.internal.ray.TraceKernels.TRIANGLE_PLANES;
import static dev.lanelight.internal.ray.TraceKernels.WIDTH;

import dev.lanelight.internal.geometry.MeshletMesh;
import java.util.Arrays;

/**
 * Splits a mesh's meshlets into BVH leaves, and copies out their corners. The meshlets are compact
 * already, so the levels above are built from a tenth as many items as there are triangles.
 */
final class LeafBuilder {
  /** The bins into which centres are sorted. */
  private static final int BINS = 64;

  private final MeshletMesh mesh;
  private final double[] meshToBvh;
  private final float[] corners;
  private final int[] primitives;
  private final LeafList leaves = new LeafList();

  // The current meshlet.
  private final float[] vertices = new float[3 * MAX_VERTICES];
  private final float[] boxes = new float[BOX_PLANES * MAX_TRIANGLES];
  private final int[] order = new int[MAX_TRIANGLES];
  private final int[] keys = new int[MAX_TRIANGLES];
  private final int[] starts = new int[BINS + 1];
  private final double[] upperCosts = new double[MAX_TRIANGLES];
  private final Aabb box = new Aabb();
  private int meshlet;

  /** Takes the rows that move the vertices, and the arrays of a {@link MeshBvh} to fill. */
  LeafBuilder(MeshletMesh mesh, double[] meshToBvh, float[] corners, int[] primitives) {
    this.mesh = mesh;
    this.meshToBvh = meshToBvh;
    this.corners = corners;
    this.primitives = primitives;
  }

  LeafList buildLeaves(int from, int to) {
    for (meshlet = from; meshlet < to; meshlet++) {
      transformVertices();
      int count = boundTriangles();
      if (count > 0) {
        split(0, count);
      }
    }
    return leaves;
  }

  private void transformVertices() {
    float[] source = mesh.vertices(meshlet);
    int first = mesh.firstVertex(meshlet);
    int count = mesh.vertexCount(meshlet);
    for (int i = 0; i < count; i++) {
      double x = source[first + i];
      double y = source[first + count + i];
      double z = source[first + 2 * count + i];
      for (int axis = 0; axis < 3; axis++) {
        vertices[3 * i + axis] = (float) Matrix3x4.point(meshToBvh, axis, x, y, z);
      }
    }
  }

  /** Lists the triangles whose corners are finite, and counts them. */
  private int boundTriangles() {
    int first = mesh.firstTriangle(meshlet);
    int count = 0;
    for (int i = 0; i < mesh.triangleCount(meshlet); i++) {
      int packed = mesh.triangles()[first + i];
      boolean finite = true;
      for (int axis = 0; axis < 3; axis++) {
        float a = coordinate(packed, 0, axis);
        float b = coordinate(packed, 1, axis);
        float c = coordinate(packed, 2, axis);
        boxes[BOX_PLANES * i + 2 * axis] = Math.min(a, Math.min(b, c));
        boxes[BOX_PLANES * i + 2 * axis + 1] = Math.max(a, Math.max(b, c));
        finite &= Float.isFinite(a + b + c);
      }
      if (finite) {
        order[count++] = i;
      }
    }
    return count;
  }

  private void split(int from, int to) {
    computeBounds(from, to);
    if (to - from <= WIDTH) {
      box.expand(0);
      leaves.add(box, Bvh.leaf(mesh.firstTriangle(meshlet) + from, to - from));
      copyCorners(from, to - from);
    } else {
      sort(from, to, box.longestAxis());
      int middle = bestSplit(from, to);
      split(from, middle);
      split(middle, to);
    }
  }

  private void computeBounds(int from, int to) {
    box.clear();
    for (int i = from; i < to; i++) {
      box.add(boxes, order[i]);
    }
  }

  /** A counting sort by the triangles' centres. */
  private void sort(int from, int to, int axis) {
    float low = box.low(axis);
    float perUnit = (float) (BINS / box.size(axis));
    Arrays.fill(starts, 0);
    for (int i = from; i < to; i++) {
      int bin =
          Math.clamp((int) ((Aabb.center(boxes, order[i], axis) - low) * perUnit), 0, BINS - 1);
      keys[i] = (bin << TRIANGLE_BITS) | order[i];
      starts[bin + 1]++;
    }
    for (int bin = 1; bin < BINS; bin++) {
      starts[bin] += starts[bin - 1];
    }
    for (int i = from; i < to; i++) {
      order[from + starts[keys[i] >> TRIANGLE_BITS]++] = keys[i] & (MAX_TRIANGLES - 1);
    }
  }

  /** The surface area heuristic, where a leaf costs the same however full it is. */
  private int bestSplit(int from, int to) {
    box.clear();
    for (int middle = to - 1; middle > from; middle--) {
      box.add(boxes, order[middle]);
      upperCosts[middle] = box.area() * Math.ceilDiv(to - middle, WIDTH);
    }
    box.clear();
    int best = from + WIDTH;
    double bestCost = Double.POSITIVE_INFINITY;
    for (int middle = from + 1; middle < to; middle++) {
      box.add(boxes, order[middle - 1]);
      double cost = box.area() * Math.ceilDiv(middle - from, WIDTH) + upperCosts[middle];
      if (cost > 0 && cost < bestCost) {
        best = middle;
        bestCost = cost;
      }
    }
    return best;
  }

  private void copyCorners(int from, int count) {
    int firstOfMeshlet = mesh.firstTriangle(meshlet);
    int first = firstOfMeshlet + from;
    for (int i = 0; i < count; i++) {
      int packed = mesh.triangles()[firstOfMeshlet + order[from + i]];
      primitives[first + i] = (meshlet << TRIANGLE_BITS) | order[from + i];
      for (int axis = 0; axis < 3; axis++) {
        int at = TRIANGLE_PLANES * first + 3 * axis * count + i;
        corners[at] = coordinate(packed, 0, axis);
        corners[at + count] = coordinate(packed, 1, axis);
        corners[at + 2 * count] = coordinate(packed, 2, axis);
      }
    }
  }

  private float coordinate(int packed, int corner, int axis) {
    return vertices[3 * MeshletMesh.corner(packed, corner) + axis];
  }
}
