package dev.lanelight.internal.film;

import dev.lanelight.Picture;
import dev.lanelight.internal.camera.DepthRange;
import dev.lanelight.internal.kernel.Tile;

/**
 * Resolves depth. An average would lie on neither surface, so each pixel takes its nearest sample.
 */
final class DepthLayer {
  /** The grey of the farthest depth, which still stands out from the background. */
  private static final int DARKEST = 32;

  private DepthLayer() {}

  static void resolve(float[] planes, Tile tile, Film output) {
    int across = output.samplesAcross();
    Picture picture = output.picture();
    DepthRange range = output.depths();
    for (int y = 0; y < tile.height / across; y++) {
      for (int x = 0; x < tile.width / across; x++) {
        float depth = nearest(planes, across * (y * Tile.STRIDE + x), across);
        boolean covered = depth < Float.POSITIVE_INFINITY;
        int pixel = output.rowStart(tile, y) + x;
        int gray =
            Math.clamp(
                Math.round(
                    255 - (255 - DARKEST) * (depth - range.near()) / (range.far() - range.near())),
                DARKEST,
                255);
        picture.argb()[pixel] = covered ? 0xff000000 | (gray * 0x010101) : output.backgroundPixel();
        if (picture.hasPlanes()) {
          for (int channel = 0; channel < 3; channel++) {
            picture.plane(channel)[pixel] = covered ? depth : 0;
          }
          picture.plane(3)[pixel] = (picture.argb()[pixel] >>> 24) / 255f;
        }
      }
    }
  }

  private static float nearest(float[] planes, int first, int across) {
    float nearest = Float.POSITIVE_INFINITY;
    for (int y = 0; y < across; y++) {
      for (int pixelIndex = first + y * Tile.STRIDE;
          pixelIndex < first + y * Tile.STRIDE + across;
          pixelIndex++) {
        if (planes[FilmTile.COVERAGE + pixelIndex] > 0 && planes[pixelIndex] < nearest) {
          nearest = planes[pixelIndex];
        }
      }
    }
    return nearest;
  }
}
