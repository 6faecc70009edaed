package dev.lanelight.internal.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.lanelight.Picture;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes binary PPM, and its floating-point relative PFM. */
final class NetpbmWriter {
  private NetpbmWriter() {}

  static void writePpm(Picture picture, OutputStream out) throws IOException {
    out.write(header("P6", picture, "255"));
    byte[] row = new byte[3 * picture.width()];
    for (int y = 0; y < picture.height(); y++) {
      Pixels.rowOverWhite(picture, y, row);
      out.write(row);
    }
  }

  /** The rows go from the bottom up, and the negative scale says little-endian. */
  static void writePfm(Picture picture, OutputStream out) throws IOException {
    out.write(header("PF", picture, "-1.0"));
    RawValues values = new RawValues(picture);
    int width = picture.width();
    ByteBuffer row = ByteBuffer.allocate(3 * Float.BYTES * width).order(ByteOrder.LITTLE_ENDIAN);
    for (int y = picture.height() - 1; y >= 0; y--) {
      row.clear();
      for (int i = y * width; i < (y + 1) * width; i++) {
        for (int c = 0; c < 3; c++) {
          row.putFloat(values.get(Math.min(c, values.channels() - 1), i));
        }
      }
      out.write(row.array());
    }
  }

  private static byte[] header(String magic, Picture picture, String range) {
    return (magic + "\n" + picture.width() + " " + picture.height() + "\n" + range + "\n")
        .getBytes(US_ASCII);
  }
}
