package dev.lanelight.internal.image;

import dev.lanelight.Picture;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes a raw depth layer as a 16-bit grey PNG that holds round(scale × depth). */
public final class DepthPng {
  private static final int MAX_VALUE = 0xffff;
  private static final byte FILTER_UP = 2;

  private DepthPng() {}

  /** Refuses, with a scale that would do, depths that are too large or that all round to 0. */
  public static void checkFits(Picture depth, double scale) {
    float farthest = 0;
    for (float value : depth.plane(0)) {
      farthest = value > farthest ? value : farthest;
    }
    long greatest = Math.round(scale * farthest);
    if (greatest > MAX_VALUE || (greatest == 0 && farthest > 0)) {
      BigDecimal suggestion =
          new BigDecimal(MAX_VALUE / (double) farthest, new MathContext(1, RoundingMode.DOWN));
      throw new IllegalArgumentException(
          "the greatest depth, "
              + farthest
              + ", becomes "
              + greatest
              + ", and a 16-bit PNG holds 1 to "
              + MAX_VALUE
              + "; use --depth-scale "
              + suggestion.toPlainString()
              + ", or write .npy or .exr");
    }
  }

  /** Takes depths that {@link #checkFits} has passed. */
  public static void write(Picture depth, double scale, OutputStream out) throws IOException {
    int width = depth.width();
    byte[] rows = new byte[(1 + Short.BYTES * width) * depth.height()];
    int[] above = new int[width];
    for (int y = 0, at = 0; y < depth.height(); y++) {
      rows[at++] = FILTER_UP;
      for (int x = 0; x < width; x++) {
        int value = (int) Math.max(0, Math.round(scale * depth.plane(0)[y * width + x]));
        rows[at++] = (byte) ((value >> 8) - (above[x] >> 8));
        rows[at++] = (byte) (value - above[x]);
        above[x] = value;
      }
    }
    PngWriter png = new PngWriter(out);
    png.header(depth, Short.SIZE, PngWriter.GRAY);
    png.chunk("IDAT", Zlib.compress(rows));
    png.chunk("IEND");
  }
}
