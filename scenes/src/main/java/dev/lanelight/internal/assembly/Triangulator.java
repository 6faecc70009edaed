package dev.lanelight.internal.assembly;

import java.util.Arrays;

/** Splits polygons of n corners into n - 2 triangles that keep their winding. */
final class Triangulator {
  private final float[][] positions;
  private final int[] target;
  private int written;

  Triangulator(float[][] positions, int[] target, int offset) {
    this.positions = positions;
    this.target = target;
    written = offset;
  }

  void add(IntList corners, int start, int count) {
    int a = corners.get(start);
    int b = corners.get(start + 1);
    int c = corners.get(start + 2);
    if (count == 3) {
      emit(a, b, c);
    } else if (count == 4) {
      addQuad(a, b, c, corners.get(start + 3));
    } else {
      int[] polygon = new int[count];
      Arrays.setAll(polygon, i -> corners.get(start + i));
      for (int corner : project(polygon).triangulate()) {
        target[written++] = polygon[corner];
      }
    }
  }

  /** The diagonal from a to c lies outside if the halves that it makes face opposite ways. */
  private void addQuad(int a, int b, int c, int d) {
    double normalsDot = 0;
    for (int axis = 0; axis < 3; axis++) {
      normalsDot += area(axis, a, b, c) * area(axis, a, c, d);
    }
    if (normalsDot < 0) {
      emit(a, b, d);
      emit(b, c, d);
    } else {
      emit(a, b, c);
      emit(a, c, d);
    }
  }

  /**
   * Projects the polygon along the dominant axis of its normal, so that it runs counter-clockwise.
   */
  private EarClipper project(int[] polygon) {
    int dominantAxis = 0;
    double largest = 0;
    for (int axis = 0; axis < 3; axis++) {
      double area = 0;
      for (int i = 2; i < polygon.length; i++) {
        area += area(axis, polygon[0], polygon[i - 1], polygon[i]);
      }
      if (Math.abs(area) > Math.abs(largest)) {
        largest = area;
        dominantAxis = axis;
      }
    }
    float[] uValues = positions[(dominantAxis + (largest < 0 ? 2 : 1)) % 3];
    float[] vValues = positions[(dominantAxis + (largest < 0 ? 1 : 2)) % 3];
    double[] u = new double[polygon.length];
    double[] v = new double[polygon.length];
    for (int i = 0; i < polygon.length; i++) {
      u[i] = uValues[polygon[i]];
      v[i] = vValues[polygon[i]];
    }
    return new EarClipper(new Polygon2d(u, v));
  }

  /** Returns twice the signed area of a triangle, seen along an axis. */
  private double area(int axis, int a, int b, int c) {
    float[] u = positions[(axis + 1) % 3];
    float[] v = positions[(axis + 2) % 3];
    return ((double) u[b] - u[a]) * ((double) v[c] - v[a])
        - ((double) v[b] - v[a]) * ((double) u[c] - u[a]);
  }

  private void emit(int a, int b, int c) {
    target[written++] = a;
    target[written++] = b;
    target[written++] = c;
  }
}
