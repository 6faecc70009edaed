package dev.lanelight.internal.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes NumPy's format 1.0: height × width, with a last axis if there are several channels. */
final class NpyWriter {
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};
  private static final int ALIGNMENT = 64;

  private NpyWriter() {}

  static void write(RawValues values, OutputStream out) throws IOException {
    int width = values.width();
    int channels = values.channels();
    String header =
        "{'descr': '<"
            + (values.areNumbers() ? "i4" : "f4")
            + "', 'fortran_order': False, 'shape': ("
            + values.height()
            + ", "
            + width
            + (channels == 1 ? "" : ", " + channels)
            + "), }";
    int padding = Math.floorMod(-(MAGIC.length + Short.BYTES + header.length() + 1), ALIGNMENT);
    byte[] text = (header + " ".repeat(padding) + "\n").getBytes(US_ASCII);
    out.write(MAGIC);
    out.write(new byte[] {(byte) text.length, (byte) (text.length >> 8)});
    out.write(text);
    ByteBuffer row =
        ByteBuffer.allocate(Float.BYTES * channels * width).order(ByteOrder.LITTLE_ENDIAN);
    for (int y = 0; y < values.height(); y++) {
      row.clear();
      for (int i = y * width; i < (y + 1) * width; i++) {
        for (int channel = 0; channel < channels; channel++) {
          row.putInt(
              values.areNumbers()
                  ? values.number(i)
                  : Float.floatToRawIntBits(values.get(channel, i)));
        }
      }
      out.write(row.array());
    }
  }
}
