package dev.lanelight.internal.raster;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.B;
import static dev.lanelight.internal.kernel.Planes.C;
import static dev.lanelight.internal.kernel.Planes.CORNER;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.kernel.Rounding;
import dev.lanelight.internal.kernel.SampleBatch;

/** Draws lines by widening each into two triangles that face the screen. */
final class LineExpander {
  private LineExpander() {}

  /** Fills a batch with the first (0) or second (1) triangle of each of a meshlet's lines. */
  static void widen(
      Clipper clipper, int[] packed, int first, float width, int half, SampleBatch corners) {
    for (int i = 0; i < corners.count; i++) {
      corners.pixelIndices[i] = i << CoverageKernels.NUMBER_SHIFT;
      Polygon line = clipper.clipLine(packed[first + i]);
      if (line.count == 0) {
        for (int corner = A; corner <= C; corner += CORNER) {
          corners.planes[corner + Z + i] = Screen.TOO_NEAR;
        }
        continue;
      }
      int from = farthest(line, 0);
      int to = farthest(line, from);
      double length = distance(line, from, to);
      float alongX =
          (float) (length == 0 ? width / 2 : (line.x[to] - line.x[from]) * width / (2 * length));
      float alongY = (float) (length == 0 ? 0 : (line.y[to] - line.y[from]) * width / (2 * length));
      // The second triangle is the first one turned half way round.
      int sign = 1 - 2 * half;
      int start = half == 0 ? from : to;
      int end = half == 0 ? to : from;
      put(corners, A + i, line, start, sign * (-alongX - alongY), sign * (alongX - alongY));
      put(corners, B + i, line, start, sign * (alongY - alongX), sign * (-alongX - alongY));
      put(corners, C + i, line, end, sign * (alongX + alongY), sign * (alongY - alongX));
    }
  }

  private static int farthest(Polygon line, int from) {
    int best = from;
    for (int i = 0; i < line.count; i++) {
      best = distance(line, from, i) > distance(line, from, best) ? i : best;
    }
    return best;
  }

  private static double distance(Polygon line, int from, int to) {
    double x = line.x[to] - line.x[from];
    double y = line.y[to] - line.y[from];
    return Math.sqrt(x * x + y * y);
  }

  private static void put(
      SampleBatch corners, int at, Polygon line, int end, float offsetX, float offsetY) {
    corners.planes[at] = (float) line.x[end] + offsetX + Rounding.MAGIC;
    corners.planes[at + Y] = (float) line.y[end] + offsetY + Rounding.MAGIC;
    corners.planes[at + Z] = line.reversedDepth[end];
  }
}
