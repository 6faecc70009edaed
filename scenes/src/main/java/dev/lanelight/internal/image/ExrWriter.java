package dev.lanelight.internal.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.lanelight.internal.schedule.Workers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Writes an OpenEXR file of scan lines, with ZIP compression. Channels are R, G, B and A, or Y
 * alone, which every viewer shows. They are 32-bit floats, unless numbers are too large for those.
 */
final class ExrWriter {
  private static final int MAGIC = 20000630;
  private static final int VERSION = 2;
  private static final int UINT = 0;
  private static final int FLOAT = 2;
  private static final byte ZIP = 3;
  private static final int ROWS_A_CHUNK = 16;
  private static final int MAX_EXACT_FLOAT = 1 << 24;

  private final RawValues values;
  private final boolean unsigned;

  private ExrWriter(RawValues values) {
    this.values = values;
    boolean large = false;
    for (int i = 0; values.areNumbers() && i < values.width() * values.height(); i++) {
      large |= values.number(i) > MAX_EXACT_FLOAT || values.number(i) < -1;
    }
    unsigned = large;
  }

  static void write(RawValues values, OutputStream out, Workers workers) throws IOException {
    ExrWriter exr = new ExrWriter(values);
    byte[] header = exr.header();
    byte[][] chunks = new byte[Math.ceilDiv(values.height(), ROWS_A_CHUNK)][];
    workers.forEach(chunks.length, (worker, i) -> chunks[i] = compress(exr.rows(i * ROWS_A_CHUNK)));
    byte[] table = new byte[Long.BYTES * chunks.length];
    ByteBuffer offsets = littleEndian(table);
    long offset = (long) header.length + table.length;
    for (byte[] chunk : chunks) {
      offsets.putLong(offset);
      offset += 2L * Integer.BYTES + chunk.length;
    }
    out.write(header);
    out.write(table);
    for (int i = 0; i < chunks.length; i++) {
      out.write(ints(i * ROWS_A_CHUNK, chunks[i].length));
      out.write(chunks[i]);
    }
  }

  private byte[] header() {
    // Channels are stored in alphabetical order, which is the reverse of RGBA.
    String names = values.channels() == 1 ? "Y" : "ABGR".substring(4 - values.channels());
    ByteArrayOutputStream channels = new ByteArrayOutputStream();
    for (int i = 0; i < names.length(); i++) {
      channels.writeBytes((names.charAt(i) + "\0").getBytes(US_ASCII));
      channels.writeBytes(ints(unsigned ? UINT : FLOAT, 0, 1, 1));
    }
    channels.write(0);
    byte[] window = ints(0, 0, values.width() - 1, values.height() - 1);
    byte[] one = ints(Float.floatToRawIntBits(1));
    ByteArrayOutputStream header = new ByteArrayOutputStream();
    header.writeBytes(ints(MAGIC, VERSION));
    attribute(header, "channels", "chlist", channels.toByteArray());
    attribute(header, "compression", "compression", new byte[] {ZIP});
    attribute(header, "dataWindow", "box2i", window);
    attribute(header, "displayWindow", "box2i", window);
    attribute(header, "lineOrder", "lineOrder", new byte[1]);
    attribute(header, "pixelAspectRatio", "float", one);
    attribute(header, "screenWindowCenter", "v2f", ints(0, 0));
    attribute(header, "screenWindowWidth", "float", one);
    header.write(0);
    return header.toByteArray();
  }

  /** Colours are premultiplied, as the format asks. */
  private byte[] rows(int top) {
    int width = values.width();
    int count = Math.min(ROWS_A_CHUNK, values.height() - top);
    byte[] bytes = new byte[Float.BYTES * values.channels() * width * count];
    ByteBuffer rows = littleEndian(bytes);
    for (int y = top; y < top + count; y++) {
      for (int channel = values.channels() - 1; channel >= 0; channel--) {
        boolean premultiplied = values.channels() == 4 && channel < 3;
        for (int i = y * width; i < (y + 1) * width; i++) {
          float value = values.get(channel, i) * (premultiplied ? values.get(3, i) : 1);
          rows.putInt(unsigned ? values.number(i) : Float.floatToRawIntBits(value));
        }
      }
    }
    return bytes;
  }

  /** Even bytes go before odd ones, and each is stored as its difference from the one before. */
  private static byte[] compress(byte[] rows) {
    byte[] bytes = new byte[rows.length];
    for (int i = 0; i < rows.length; i++) {
      bytes[i / 2 + i % 2 * (rows.length / 2)] = rows[i];
    }
    for (int i = bytes.length - 1; i > 0; i--) {
      bytes[i] = (byte) (bytes[i] - bytes[i - 1] + 128);
    }
    byte[] packed = Zlib.compress(bytes);
    return packed.length < rows.length ? packed : rows;
  }

  private static void attribute(
      ByteArrayOutputStream header, String name, String type, byte[] value) {
    header.writeBytes((name + "\0" + type + "\0").getBytes(US_ASCII));
    header.writeBytes(ints(value.length));
    header.writeBytes(value);
  }

  private static byte[] ints(int... numbers) {
    byte[] bytes = new byte[Integer.BYTES * numbers.length];
    littleEndian(bytes).asIntBuffer().put(numbers);
    return bytes;
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
