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
 * Cuts a mesh's meshlets into leaves, and copies out their corners. The meshlets are compact
 * already, so the tree above is built from a tenth as many things as there are triangles.
 */
final class LeafBuilder {
  /** The steps to which centres are rounded for sorting. */
  private static final int STEPS = 64;

  private final MeshletMesh mesh;
  private final double[] placement;
  private final float[] corners;
  private final int[] numbers;
  private final LeafList leaves = new LeafList();

  // The meshlet that is being cut.
  private final float[] vertices = new float[3 * MAX_VERTICES];
  private final float[] boxes = new float[BOX_PLANES * MAX_TRIANGLES];
  private final int[] order = new int[MAX_TRIANGLES];
  private final int[] keys = new int[MAX_TRIANGLES];
  private final int[] starts = new int[STEPS + 1];
  private final double[] upperCosts = new double[MAX_TRIANGLES];
  private final Aabb box = new Aabb();
  private int meshlet;

  /** Takes the rows that move the vertices, and the arrays of a {@link MeshBvh} to fill. */
  LeafBuilder(MeshletMesh mesh, double[] placement, float[] corners, int[] numbers) {
    this.mesh = mesh;
    this.placement = placement;
    this.corners = corners;
    this.numbers = numbers;
  }

  LeafList cutMeshlets(int from, int to) {
    for (meshlet = from; meshlet < to; meshlet++) {
      placeVertices();
      int count = measureTriangles();
      if (count > 0) {
        cut(0, count);
      }
    }
    return leaves;
  }

  private void placeVertices() {
    float[] source = mesh.vertices(meshlet);
    int first = mesh.firstVertex(meshlet);
    int count = mesh.vertexCount(meshlet);
    for (int i = 0; i < count; i++) {
      double x = source[first + i];
      double y = source[first + count + i];
      double z = source[first + 2 * count + i];
      for (int axis = 0; axis < 3; axis++) {
        vertices[3 * i + axis] = (float) Matrix3x4.point(placement, axis, x, y, z);
      }
    }
  }

  /** Lists the triangles whose corners are finite, and counts them. */
  private int measureTriangles() {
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

  private void cut(int from, int to) {
    enclose(from, to);
    if (to - from <= WIDTH) {
      box.loosen(0);
      leaves.add(box, Bvh.leaf(mesh.firstTriangle(meshlet) + from, to - from));
      copyCorners(from, to - from);
    } else {
      sort(from, to, box.longestAxis());
      int middle = cheapestCut(from, to);
      cut(from, middle);
      cut(middle, to);
    }
  }

  private void enclose(int from, int to) {
    box.clear();
    for (int i = from; i < to; i++) {
      box.add(boxes, order[i]);
    }
  }

  /** A counting sort by the triangles' centres. */
  private void sort(int from, int to, int axis) {
    float low = box.low(axis);
    float perUnit = (float) (STEPS / box.size(axis));
    Arrays.fill(starts, 0);
    for (int i = from; i < to; i++) {
      int step =
          Math.clamp((int) ((Aabb.center(boxes, order[i], axis) - low) * perUnit), 0, STEPS - 1);
      keys[i] = (step << TRIANGLE_BITS) | order[i];
      starts[step + 1]++;
    }
    for (int step = 1; step < STEPS; step++) {
      starts[step] += starts[step - 1];
    }
    for (int i = from; i < to; i++) {
      order[from + starts[keys[i] >> TRIANGLE_BITS]++] = keys[i] & (MAX_TRIANGLES - 1);
    }
  }

  /** The surface area heuristic, where a leaf costs the same however full it is. */
  private int cheapestCut(int from, int to) {
    box.clear();
    for (int cut = to - 1; cut > from; cut--) {
      box.add(boxes, order[cut]);
      upperCosts[cut] = box.area() * Math.ceilDiv(to - cut, WIDTH);
    }
    box.clear();
    int best = from + WIDTH;
    double least = Double.POSITIVE_INFINITY;
    for (int cut = from + 1; cut < to; cut++) {
      box.add(boxes, order[cut - 1]);
      double cost = box.area() * Math.ceilDiv(cut - from, WIDTH) + upperCosts[cut];
      if (cost > 0 && cost < least) {
        best = cut;
        least = cost;
      }
    }
    return best;
  }

  private void copyCorners(int from, int count) {
    int firstOfMeshlet = mesh.firstTriangle(meshlet);
    int first = firstOfMeshlet + from;
    for (int i = 0; i < count; i++) {
      int packed = mesh.triangles()[firstOfMeshlet + order[from + i]];
      numbers[first + i] = (meshlet << TRIANGLE_BITS) | order[from + i];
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
