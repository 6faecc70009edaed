package dev.lanelight.internal.image;

import dev.lanelight.Picture;

/** Arithmetic on {@code 0xaarrggbb} pixels. */
final class Pixels {
  static final int OPAQUE = 0xff000000;

  private Pixels() {}

  static int pack(int alpha, int red, int green, int blue) {
    return alpha << 24 | red << 16 | green << 8 | blue;
  }

  /** Returns red (0), green (1) or blue (2). */
  static int channel(int pixel, int channel) {
    return (pixel >> (16 - 8 * channel)) & 255;
  }

  /** Rounds a sample of 0 to {@code max}, which is below 2²³, to the nearest of 0 to 255. */
  static int toByte(int sample, int max) {
    return max == 255 ? sample : (sample * 255 + max / 2) / max;
  }

  /** Converts premultiplied alpha to straight alpha. */
  static int unpremultiply(int pixel) {
    int alpha = pixel >>> 24;
    int straight = alpha;
    for (int c = 0; c < 3; c++) {
      straight = straight << 8 | (alpha == 0 ? 0 : Math.min(255, toByte(channel(pixel, c), alpha)));
    }
    return straight;
  }

  /** Returns {@code (a - origin) · (b - origin)}, taking colours for points in the RGB cube. */
  static int dot(int origin, int a, int b) {
    int sum = 0;
    for (int c = 0; c < 3; c++) {
      sum += (channel(a, c) - channel(origin, c)) * (channel(b, c) - channel(origin, c));
    }
    return sum;
  }

  static boolean isOpaque(Picture picture) {
    int all = OPAQUE;
    for (int pixel : picture.argb()) {
      all &= pixel;
    }
    return all == OPAQUE;
  }

  /** Fills {@code rgb} with one row as it would look over white, three bytes a pixel. */
  static void rowOverWhite(Picture picture, int y, byte[] rgb) {
    int[] argb = picture.argb();
    int width = picture.width();
    for (int x = 0; x < width; x++) {
      int pixel = argb[y * width + x];
      int alpha = pixel >>> 24;
      for (int c = 0; c < 3; c++) {
        rgb[3 * x + c] = (byte) (255 - ((255 - channel(pixel, c)) * alpha + 127) / 255);
      }
    }
  }
}
