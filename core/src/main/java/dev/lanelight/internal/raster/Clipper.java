package dev.lanelight.internal.raster;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.CORNER;
import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;

/**
 * Cuts the rare triangle or line that crosses the near plane or the guard band, in double
 * precision.
 *
 * <p>Neighbours stay watertight for two reasons. A corner that needs no clipping keeps exactly its
 * snapped position, and an edge is always cut from its inner end, whichever triangle asks.
 */
final class Clipper {
  private static final int X = 0;
  private static final int Y = 1;
  private static final int Z = 2;
  private static final int W = 3;

  /** Far more subsamples than cutting and snapping can move a corner. */
  private static final int SLACK = 2 * Screen.SUBSAMPLES;

  private final Polygon result = new Polygon();
  private double[] points = new double[4 * Polygon.MAX_CORNERS];
  private double[] spare = new double[points.length];
  private int count;
  private float[] screen = new float[0];
  private float[] matrix = screen;
  private float[] vertices = screen;
  private int firstVertex;
  private int stride;
  private int matrixAt;
  private float axisX;
  private float axisY;

  /** Takes up a meshlet that has been projected to {@code screen} with this matrix and axis. */
  void begin(
      float[] screen,
      float[] vertices,
      int firstVertex,
      int stride,
      float[] matrix,
      int matrixAt,
      float axisX,
      float axisY) {
    this.screen = screen;
    this.vertices = vertices;
    this.firstVertex = firstVertex;
    this.stride = stride;
    this.matrix = matrix;
    this.matrixAt = matrixAt;
    this.axisX = axisX;
    this.axisY = axisY;
  }

  /** Returns what is left of the triangle whose screen corners are at an index of a batch. */
  Polygon clipTriangle(SampleBatch corners, int index) {
    boolean whole = true;
    for (int corner = 0; corner < 3; corner++) {
      whole &= copyIfInside(corners.planes, A + corner * CORNER + index, PLANE, corner);
    }
    result.count = 3;
    if (whole) {
      return result;
    }
    loadCorners(corners.pixelIndices[index]);
    if (isBesideTile(X) || isBesideTile(Y)) {
      result.count = 0;
      return result;
    }
    return clip(Screen.GUARD);
  }

  /** Returns a polygon whose corners lie on what is left of a line, leaving room to widen it. */
  Polygon clipLine(int packed) {
    loadCorners(packed);
    return clip(Screen.GUARD / 2);
  }

  /** Returns one row of a matrix, from {@code at}, times a vertex. */
  static double transform(float[] matrix, int at, float[] vertices, int from, int stride) {
    return (double) matrix[at] * vertices[from]
        + (double) matrix[at + 1] * vertices[from + stride]
        + (double) matrix[at + 2] * vertices[from + 2 * stride]
        + matrix[at + 3];
  }

  private void loadCorners(int packed) {
    for (count = 0; count < 3; count++) {
      load(MeshletMesh.corner(packed, count));
    }
  }

  /**
   * A meshlet that crosses the near plane meets most tiles, but each of its triangles meets few.
   * This tells, ahead of any cut, that all corners lie well to one side of the tile.
   */
  private boolean isBesideTile(int axis) {
    boolean before = true;
    boolean after = true;
    for (int at = 0; at < 4 * count; at += 4) {
      before &= points[at + axis] < -SLACK * points[at + W];
      after &= points[at + axis] > (Tile.SIZE * Screen.SUBSAMPLES + SLACK) * points[at + W];
    }
    return before || after;
  }

  private Polygon clip(int guard) {
    cut(Z, 1, 1);
    for (int axis = X; axis <= Y; axis++) {
      cut(axis, 1, guard);
      cut(axis, -1, guard);
    }
    result.count = count;
    for (int i = 0; i < count; i++) {
      double w = points[4 * i + W];
      result.reversedDepth[i] = (float) (points[4 * i + Z] / w);
      if (!(result.reversedDepth[i] > 0)) {
        result.count = 0;
      }
      result.x[i] = Math.clamp(Math.round(points[4 * i + X] / w), -guard, guard);
      result.y[i] = Math.clamp(Math.round(points[4 * i + Y] / w), -guard, guard);
    }
    return result;
  }

  private boolean copyIfInside(float[] planes, int at, int stride, int corner) {
    result.x[corner] = Screen.coordinate(planes[at]);
    result.y[corner] = Screen.coordinate(planes[at + stride]);
    result.reversedDepth[corner] = planes[at + 2 * stride];
    return Math.max(Math.abs(result.x[corner]), Math.abs(result.y[corner])) < Screen.GUARD
        && result.reversedDepth[corner] > 0;
  }

  private void load(int vertex) {
    int to = 4 * count;
    for (int row = X; row <= W; row++) {
      points[to + row] =
          transform(matrix, matrixAt + 4 * row, vertices, firstVertex + vertex, stride);
    }
    double w = points[to + W];
    if (w > 0 && copyIfInside(screen, vertex, Screen.STRIDE, 0)) {
      points[to + X] = result.x[0] * w;
      points[to + Y] = result.y[0] * w;
      points[to + Z] = Math.min(result.reversedDepth[0], 1) * w;
    } else {
      points[to + X] += axisX * w;
      points[to + Y] += axisY * w;
    }
  }

  /** Keeps the part where sign · axis ≤ limit · W (Sutherland and Hodgman). */
  private void cut(int axis, int sign, int limit) {
    if (isAllInside(axis, sign, limit)) {
      return;
    }
    int kept = 0;
    for (int i = 0; i < count && kept + 2 <= Polygon.MAX_CORNERS; i++) {
      int here = 4 * i;
      int next = i + 1 < count ? here + 4 : 0;
      double roomHere = limit * points[here + W] - sign * points[here + axis];
      double roomNext = limit * points[next + W] - sign * points[next + axis];
      if (roomHere >= 0) {
        System.arraycopy(points, here, spare, 4 * kept++, 4);
      }
      if ((roomHere >= 0) != (roomNext >= 0)) {
        int to = 4 * kept++;
        if (roomHere >= 0) {
          cross(here, next, roomHere, roomNext, to);
        } else {
          cross(next, here, roomNext, roomHere, to);
        }
        // Exactly on the plane, however far away the ends are.
        if (axis == Z && points[here + W] != points[next + W]) {
          spare[to + W] = spare[to + Z];
        }
        spare[to + axis] = sign * limit * spare[to + W];
      }
    }
    double[] swap = points;
    points = spare;
    spare = swap;
    count = kept;
  }

  private boolean isAllInside(int axis, int sign, int limit) {
    boolean inside = true;
    for (int at = 0; at < 4 * count; at += 4) {
      inside &= limit * points[at + W] - sign * points[at + axis] >= 0;
    }
    return inside;
  }

  private void cross(int inner, int outer, double innerRoom, double outerRoom, int to) {
    double innerShare = outerRoom / (outerRoom - innerRoom);
    double outerShare = innerRoom / (innerRoom - outerRoom);
    for (int i = X; i <= W; i++) {
      spare[to + i] = points[inner + i] * innerShare + points[outer + i] * outerShare;
    }
  }
}
