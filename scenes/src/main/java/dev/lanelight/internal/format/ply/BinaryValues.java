package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.internal.parse.ScalarType;
import java.nio.ByteBuffer;

/** Binary values, read through a small window that slides along the file. */
final class BinaryValues implements PlyValues {
  private final FileBytes bytes;
  private final ByteBuffer window;
  private long windowStart;
  private int windowLength;
  private long position;

  BinaryValues(FileBytes bytes, ByteBuffer window, long position) {
    this.bytes = bytes;
    this.window = window;
    this.position = position;
    windowStart = position;
  }

  long position() {
    return position;
  }

  @Override
  public double number(ScalarType type) {
    if (position + type.bytes() > windowStart + windowLength) {
      slide(type.bytes());
    }
    double value = type.read(window, (int) (position - windowStart));
    position += type.bytes();
    return value;
  }

  @Override
  public int integer(ScalarType type) {
    double value = number(type);
    if (value != (int) value) {
      // Strips end with -1, which some programs store unsigned.
      if (type == ScalarType.UINT32 && value == 0xffffffffL) {
        return -1;
      }
      throw error(value + " cannot be a count or a vertex number");
    }
    return (int) value;
  }

  @Override
  public void skip(ScalarType type, int count) {
    skipBytes((long) count * type.bytes());
  }

  void skipBytes(long count) {
    require(count);
    position += count;
  }

  @Override
  public void endRecord() {}

  @Override
  public MeshParseException error(String cause) {
    return MeshParseException.atOffset(position, cause);
  }

  private void slide(int needed) {
    require(needed);
    windowStart = position;
    windowLength = (int) Math.min(window.capacity(), bytes.size() - position);
    bytes.read(position, window, windowLength);
  }

  private void require(long needed) {
    if (needed > bytes.size() - position) {
      throw MeshParseException.atOffset(
          bytes.size(), "the file is cut off in the middle of a record");
    }
  }
}
