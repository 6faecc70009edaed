package dev.lanelight.internal.ray;

import static dev.lanelight.internal.geometry.MeshletMesh.MAX_TRIANGLES;
import static dev.lanelight.internal.geometry.MeshletMesh.MAX_VERTICES;
import static dev.lanelight.internal.geometry.MeshletMesh.TRIANGLE_BITS;
import static dev.lanelight.internal.ray.TraceKernels.BOX_PLANES;
import static dev.lanelight.internal.ray.TraceKernels.WIDTH;

import dev.lanelight.internal.geometry.MeshletMesh;
import java.util.Arrays;

/**
 * Splits a mesh's meshlets into the items of a BVH's build. Small triangles go in groups that fill
 * a leaf or a node, since the meshlets are compact already. Large ones, which many rays pass, go
 * one by one.
 */
final class MeshletSplitter {
  /** The bins into which centres are sorted. */
  private static final int BINS = 32;

  private final MeshletMesh mesh;
  private final double[] meshToBvh;
  private final double maxGroupArea;
  private final int[] primitives;
  private final BuildItems items = new BuildItems();

  // The current meshlet.
  private final float[] vertices = new float[3 * MAX_VERTICES];
  private final float[] boxes = new float[BOX_PLANES * MAX_TRIANGLES];
  private final int[] order = new int[MAX_TRIANGLES];
  private final int[] keys = new int[MAX_TRIANGLES];
  private final int[] starts = new int[BINS + 1];

  private final Aabb box = new Aabb();
  private final Aabb part = new Aabb();
  private int meshlet;

  /**
   * Takes the rows that move the vertices, and an array to fill with the items' primitives.
   *
   * @param maxGroupArea the area of a box beyond which its triangles are items of their own
   */
  MeshletSplitter(MeshletMesh mesh, double[] meshToBvh, int[] primitives, double maxGroupArea) {
    this.mesh = mesh;
    this.meshToBvh = meshToBvh;
    this.primitives = primitives;
    this.maxGroupArea = maxGroupArea;
  }

  BuildItems split(int from, int to) {
    for (meshlet = from; meshlet < to; meshlet++) {
      transformVertices();
      int count = boundTriangles();
      if (count > 0) {
        divide(0, count);
      }
    }
    return items;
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
        boxes[BOX_PLANES * i + 2 * axis] = Aabb.min(a, Aabb.min(b, c));
        boxes[BOX_PLANES * i + 2 * axis + 1] = Aabb.max(a, Aabb.max(b, c));
        finite &= Float.isFinite(a + b + c);
      }
      if (finite) {
        order[count++] = i;
      }
    }
    return count;
  }

  private void divide(int from, int to) {
    computeBounds(from, to);
    if (to - from > WIDTH
        && to - from <= WIDTH * WIDTH
        && box.area() <= WIDTH / 2.0 * maxGroupArea) {
      arrange(from, to);
      addItem(from, to);
    } else if (to - from > WIDTH) {
      int middle = halve(from, to, box);
      divide(from, middle);
      divide(middle, to);
    } else if (box.area() <= maxGroupArea) {
      addItem(from, to);
    } else {
      for (int i = from; i < to; i++) {
        computeBounds(i, i + 1);
        addItem(i, i + 1);
      }
    }
  }

  /** Orders triangles so that each 8 lie close together. */
  private void arrange(int from, int to) {
    if (to - from > WIDTH) {
      part.clear();
      // A few triangles tell the longest axis well enough.
      for (int i = from; i < to; i += 3) {
        part.add(boxes, order[i]);
      }
      int middle = halve(from, to, part);
      arrange(from, middle);
      arrange(middle, to);
    }
  }

  /**
   * Sorts along a box's longest axis. Returns a middle with whole leaves on one side, so that all
   * but one are full.
   */
  private int halve(int from, int to, Aabb around) {
    sort(from, to, around);
    return from + WIDTH * (Math.ceilDiv(to - from, WIDTH) / 2);
  }

  private void addItem(int from, int to) {
    int first = mesh.firstTriangle(meshlet);
    for (int i = from; i < to; i++) {
      primitives[first + i] = (meshlet << TRIANGLE_BITS) | order[i];
    }
    box.expand(0);
    items.add(box, first + from, to - from);
  }

  private void computeBounds(int from, int to) {
    box.clear();
    for (int i = from; i < to; i++) {
      box.add(boxes, order[i]);
    }
  }

  /** A counting sort by the triangles' centres. */
  private void sort(int from, int to, Aabb around) {
    int axis = around.longestAxis();
    float low = around.low(axis);
    float perUnit = (float) (BINS / around.size(axis));
    Arrays.fill(starts, 0);
    for (int i = from; i < to; i++) {
      int bin =
          Math.max(
              0, Math.min(BINS - 1, (int) ((Aabb.center(boxes, order[i], axis) - low) * perUnit)));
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

  private float coordinate(int packed, int corner, int axis) {
    return vertices[3 * MeshletMesh.corner(packed, corner) + axis];
  }
}
