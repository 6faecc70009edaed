package dev.lanelight.internal.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.lanelight.Picture;
import dev.lanelight.internal.schedule.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** The chunks of a PNG file, still or animated. */
final class PngWriter {
  static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  static final byte GRAY = 0;
  private static final byte RGB = 2;
  private static final byte RGBA = 6;

  private final OutputStream out;

  PngWriter(OutputStream out) {
    this.out = out;
  }

  static void write(Picture picture, OutputStream out, Workers workers, byte[]... texts)
      throws IOException {
    boolean alpha = !Pixels.isOpaque(picture);
    PngWriter png = new PngWriter(out);
    png.header(picture, alpha);
    for (byte[] text : texts) {
      png.chunk("tEXt", text);
    }
    for (byte[] band : PngBands.compress(picture, alpha, workers)) {
      png.chunk("IDAT", band);
    }
    png.chunk("IEND");
  }

  void header(Picture picture, boolean alpha) throws IOException {
    header(picture, Byte.SIZE, alpha ? RGBA : RGB);
  }

  void header(Picture picture, int bits, byte colorType) throws IOException {
    out.write(SIGNATURE);
    // The three bytes left at zero choose deflate, the standard filters and no interlacing.
    ByteBuffer header = ByteBuffer.allocate(13).putInt(picture.width()).putInt(picture.height());
    chunk("IHDR", header.put((byte) bits).put(colorType).array());
    chunk("tEXt", PictureRevision.text());
  }

  /** Writes one chunk that holds these parts in a row. */
  void chunk(String type, byte[]... parts) throws IOException {
    byte[] name = type.getBytes(US_ASCII);
    CRC32 crc = new CRC32();
    crc.update(name);
    int length = 0;
    for (byte[] part : parts) {
      crc.update(part);
      length += part.length;
    }
    out.write(bigEndian(length));
    out.write(name);
    for (byte[] part : parts) {
      out.write(part);
    }
    out.write(bigEndian((int) crc.getValue()));
  }

  static byte[] bigEndian(int value) {
    return ByteBuffer.allocate(Integer.BYTES).putInt(value).array();
  }
}
