package dev.lanelight.cli.compare;

import dev.lanelight.Picture;

/**
 * Where two pictures differ, over a dim grey copy of the first: blue within the tolerance, and
 * beyond it from red (one level) through yellow (16) to white (255). The scale is logarithmic and
 * fixed, so that one level stands out and two maps can be compared.
 */
final class HeatMap {
  private static final int OPAQUE = 0xff000000;
  private static final int TOLERATED = 0xff2060ff;
  private static final int RED = 0xffff0000;
  private static final int WHITE = 0xffffffff;

  private HeatMap() {}

  static Picture of(Picture a, Picture b, int levels) {
    int width = Math.max(a.width(), b.width());
    int height = Math.max(a.height(), b.height());
    boolean floats = levels == 0 && Difference.sameSize(a, b);
    int[] map = new int[width * height];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int at = y * width + x;
        if (x >= Math.min(a.width(), b.width()) || y >= Math.min(a.height(), b.height())) {
          map[at] = WHITE;
          continue;
        }
        int first = a.argb()[y * a.width() + x];
        int distance = Difference.distance(first, b.argb()[y * b.width() + x]);
        if (distance > levels || (floats && Difference.floatsDiffer(a, b, at))) {
          map[at] = heat(Math.max(1, distance));
        } else {
          map[at] = distance > 0 ? TOLERATED : dim(first);
        }
      }
    }
    return Picture.of(width, height, map);
  }

  private static int heat(int distance) {
    int ramp = (int) Math.round(510 * StrictMath.log(distance) / StrictMath.log(255));
    return RED | (Math.min(ramp, 255) << 8) | Math.max(0, ramp - 255);
  }

  private static int dim(int argb) {
    int sum = ((argb >> 16) & 255) + ((argb >> 8) & 255) + (argb & 255);
    return OPAQUE | (sum * (argb >>> 24) / (9 * 255) * 0x010101);
  }
}
