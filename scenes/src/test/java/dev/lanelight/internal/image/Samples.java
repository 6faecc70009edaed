package dev.lanelight.internal.image;

import dev.lanelight.Picture;
import dev.lanelight.internal.schedule.Workers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.function.IntBinaryOperator;

/** Pictures to write, and ways to compare what comes back. */
final class Samples {
  static final int BACKGROUND = 0xff1f2229;

  private Samples() {}

  static Picture of(int width, int height, IntBinaryOperator pixel) {
    int[] argb = new int[width * height];
    for (int i = 0; i < argb.length; i++) {
      argb[i] = pixel.applyAsInt(i % width, i / width);
    }
    return Picture.of(width, height, argb);
  }

  static Picture noise(int width, int height, boolean opaque) {
    Random random = new Random(width * 31L + height);
    return of(width, height, (x, y) -> random.nextInt() | (opaque ? Pixels.OPAQUE : 0));
  }

  /** A disc of radius 40, smoothly shaded in thousands of colours, in a picture of 200x100. */
  static Picture disc(int centreX, int background) {
    return of(
        200,
        100,
        (x, y) ->
            Math.hypot(x - centreX, y - 50) > 40
                ? background
                : Pixels.pack(255, 140 + 2 * (x - centreX), 2 * y, 90 + x - centreX));
  }

  static byte[] encode(PictureFormat format, Picture picture, int threads) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workers workers = new Workers(threads)) {
      format.write(picture, out, workers);
    }
    return out.toByteArray();
  }

  static int maxDifference(int[] a, int[] b) {
    int max = 0;
    for (int i = 0; i < a.length; i++) {
      for (int shift = 0; shift < 32; shift += 8) {
        max = Math.max(max, Math.abs(((a[i] >> shift) & 255) - ((b[i] >> shift) & 255)));
      }
    }
    return max;
  }
}
