package dev.lanelight.internal.image;

import static dev.lanelight.internal.image.Pixels.dot;

import dev.lanelight.Picture;
import dev.lanelight.internal.schedule.Workers;

/**
 * Bayer dithering between the two palette colours on either side of each colour. Unlike error
 * diffusion, the pattern does not crawl from frame to frame, and a colour in the palette stays
 * flat.
 */
final class OrderedDither {
  private static final int[] BAYER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};
  private static final int CACHE_BITS = 15;

  /** A second colour further off would show as specks, unless the nearest is about as far. */
  private static final int MAX_MIX_DISTANCE = 14;

  private final Palette palette;

  /** For each worker, recent answers of {@link #mix} as {@code opaque colour << 32 | mix}. */
  private final long[][] caches;

  OrderedDither(Palette palette, int threads) {
    this.palette = palette;
    caches = new long[threads][1 << CACHE_BITS];
  }

  /** Returns the palette index of every pixel. */
  byte[] apply(Picture picture, Workers workers) {
    byte[] indices = new byte[picture.argb().length];
    workers.forEach(picture.height(), (worker, y) -> row(picture, y, caches[worker], indices));
    return indices;
  }

  private void row(Picture picture, int y, long[] cache, byte[] indices) {
    int[] argb = picture.argb();
    int width = picture.width();
    for (int x = 0; x < width; x++) {
      int color = argb[y * width + x] | Pixels.OPAQUE;
      int slot = (color * 0x9e3779b1) >>> (Integer.SIZE - CACHE_BITS);
      if ((int) (cache[slot] >> 32) != color) {
        cache[slot] = (long) color << 32 | mix(color);
      }
      int mix = (int) cache[slot];
      indices[y * width + x] = (byte) (BAYER[(y & 3) * 4 + (x & 3)] < mix >> 16 ? mix >> 8 : mix);
    }
  }

  /** Returns {@code sixteenths of the far colour << 16 | far index << 8 | near index}. */
  private int mix(int color) {
    int near = palette.nearest(color);
    int from = palette.color(near);
    int far = near;
    int farDistance = Math.max(MAX_MIX_DISTANCE * MAX_MIX_DISTANCE, 2 * dot(color, from, from));
    for (int index = 0; index < palette.size(); index++) {
      int other = palette.color(index);
      if (dot(color, other, other) < farDistance && liesBetween(color, from, other)) {
        far = index;
        farDistance = dot(color, other, other);
      }
    }
    if (far == near) {
      return near;
    }
    int to = palette.color(far);
    int share = Math.round((float) BAYER.length * dot(from, color, to) / dot(from, to, to));
    return share << 16 | far << 8 | near;
  }

  /** Asks for an angle above 120° at the colour: a flatter mix would add specks and gain little. */
  private static boolean liesBetween(int color, int a, int b) {
    long along = dot(color, a, b);
    return along < 0 && 4 * along * along > (long) dot(color, a, a) * dot(color, b, b);
  }
}
