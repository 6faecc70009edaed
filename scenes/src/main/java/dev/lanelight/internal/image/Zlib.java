package dev.lanelight.internal.image;

import java.io.ByteArrayOutputStream;
import java.util.zip.Deflater;

/** Compresses data layers, whose low bits are noise that no greater effort would shrink. */
final class Zlib {
  private Zlib() {}

  static byte[] compress(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (Deflater deflater = new Deflater(Deflater.BEST_SPEED)) {
      deflater.setInput(bytes);
      deflater.finish();
      for (byte[] buffer = new byte[1 << 15]; !deflater.finished(); ) {
        packed.write(buffer, 0, deflater.deflate(buffer));
      }
    }
    return packed.toByteArray();
  }
}
