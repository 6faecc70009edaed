package dev.lanelight.internal.format.off;

import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.MeshParseException;
import java.nio.ByteBuffer;

/**
 * Big-endian 32-bit integers and floats, in which a face's colour follows a count of its values.
 */
final class BinaryOffValues implements OffValues {
  private static final int BUFFER_BYTES = 1 << 16;

  private final FileBytes bytes;
  private ByteBuffer buffer = ByteBuffer.allocate(0);
  private long position;

  BinaryOffValues(FileBytes bytes, long position) {
    this.bytes = bytes;
    this.position = position;
  }

  @Override
  public double number() {
    return Float.intBitsToFloat(integer());
  }

  @Override
  public int integer() {
    if (buffer.remaining() < Integer.BYTES) {
      if (bytes.size() - position < Integer.BYTES) {
        throw MeshParseException.atOffset(bytes.size(), "the file is cut off");
      }
      buffer = ByteBuffer.wrap(bytes.copy(position, BUFFER_BYTES));
    }
    position += Integer.BYTES;
    return buffer.getInt();
  }

  @Override
  public void startRecord() {}

  @Override
  public void endFace(FaceColor color) {
    int count = integer();
    if (count < 0 || count > FaceColor.MAX_VALUES) {
      throw error("a face's colour has " + count + " values");
    }
    for (int i = 0; i < count; i++) {
      color.add(number(), false);
    }
  }

  @Override
  public MeshParseException error(String cause) {
    return MeshParseException.atOffset(position - Integer.BYTES, cause);
  }
}
