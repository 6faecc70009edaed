package dev.lanelight.internal.film;

import dev.lanelight.Picture;
import dev.lanelight.internal.kernel.Tile;

/**
 * Resolves depth. An average would lie on neither surface, so each pixel takes its nearest sample.
 */
final class DepthResolver {
  /** The grey of the farthest depth, which still stands out from the background. */
  private static final int DARKEST = 32;

  private DepthResolver() {}

  /** Takes a plane of depths, with infinity where nothing is, and overwrites it. */
  static void resolve(float[] depths, Tile tile, Film film) {
    int perAxis = film.samplesPerAxis();
    for (int y = 0; y < tile.height / perAxis; y++) {
      int row = perAxis * y * Tile.STRIDE;
      for (int below = 1; below < perAxis; below++) {
        takeNearer(depths, row, row + below * Tile.STRIDE, tile.width);
      }
      for (int factor = 2; factor <= perAxis; factor *= 2) {
        halve(depths, row, tile.width / factor);
      }
      writeRow(depths, row, tile.width / perAxis, film, film.rowStart(tile, y));
    }
  }

  private static void takeNearer(float[] depths, int row, int other, int count) {
    for (int x = 0; x < count; x++) {
      depths[row + x] = nearer(depths[row + x], depths[other + x]);
    }
  }

  private static void halve(float[] depths, int row, int count) {
    for (int x = 0; x < count; x++) {
      depths[row + x] = nearer(depths[row + 2 * x], depths[row + 2 * x + 1]);
    }
  }

  /** Depths are not negative, so their bits order them, and integers compare without a branch. */
  private static float nearer(float a, float b) {
    return Float.intBitsToFloat(Math.min(Float.floatToRawIntBits(a), Float.floatToRawIntBits(b)));
  }

  private static void writeRow(float[] depths, int row, int count, Film film, int to) {
    Picture picture = film.picture();
    int[] argb = picture.argb();
    double near = film.depths().near();
    double span = film.depths().far() - near;
    for (int x = 0; x < count; x++) {
      float depth = depths[row + x];
      boolean covered = depth < Float.POSITIVE_INFINITY;
      argb[to + x] =
          covered
              ? 0xff000000
                  | (Math.clamp(
                          Math.round(255 - (255 - DARKEST) * (depth - near) / span), DARKEST, 255)
                      * 0x010101)
              : film.backgroundPixel();
      if (picture.hasPlanes()) {
        for (int component = 0; component < 3; component++) {
          picture.plane(component)[to + x] = covered ? depth : 0;
        }
        picture.plane(3)[to + x] = (argb[to + x] >>> 24) / 255f;
      }
    }
  }
}
