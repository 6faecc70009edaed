package dev.lanelight.internal.film;

import dev.lanelight.Picture;
import dev.lanelight.internal.camera.DepthRange;
import dev.lanelight.internal.kernel.Tile;

/**
 * Resolves depth. An average would lie on neither surface, so each pixel takes its nearest sample.
 */
final class DepthResolver {
  /** The grey of the farthest depth, which still stands out from the background. */
  private static final int DARKEST = 32;

  private DepthResolver() {}

  static void resolve(float[] planes, Tile tile, Film film) {
    int perAxis = film.samplesPerAxis();
    Picture picture = film.picture();
    DepthRange range = film.depths();
    for (int y = 0; y < tile.height / perAxis; y++) {
      for (int x = 0; x < tile.width / perAxis; x++) {
        float depth = nearest(planes, perAxis * (y * Tile.STRIDE + x), perAxis);
        boolean covered = depth < Float.POSITIVE_INFINITY;
        int pixel = film.rowStart(tile, y) + x;
        int gray =
            Math.clamp(
                Math.round(
                    255 - (255 - DARKEST) * (depth - range.near()) / (range.far() - range.near())),
                DARKEST,
                255);
        picture.argb()[pixel] = covered ? 0xff000000 | (gray * 0x010101) : film.backgroundPixel();
        if (picture.hasPlanes()) {
          for (int component = 0; component < 3; component++) {
            picture.plane(component)[pixel] = covered ? depth : 0;
          }
          picture.plane(3)[pixel] = (picture.argb()[pixel] >>> 24) / 255f;
        }
      }
    }
  }

  private static float nearest(float[] planes, int first, int perAxis) {
    float nearest = Float.POSITIVE_INFINITY;
    for (int y = 0; y < perAxis; y++) {
      for (int pixelIndex = first + y * Tile.STRIDE;
          pixelIndex < first + y * Tile.STRIDE + perAxis;
          pixelIndex++) {
        if (planes[FilmTile.ALPHA_PLANE + pixelIndex] > 0 && planes[pixelIndex] < nearest) {
          nearest = planes[pixelIndex];
        }
      }
    }
    return nearest;
  }
}
