package dev.lanelight.internal.parse;

import java.nio.ByteBuffer;

/** The types of number in binary files. */
public enum ScalarType {
  INT8(1),
  UINT8(1),
  INT16(2),
  UINT16(2),
  INT32(4),
  UINT32(4),
  INT64(8),
  FLOAT32(4),
  FLOAT64(8);

  private final int bytes;

  ScalarType(int bytes) {
    this.bytes = bytes;
  }

  public int bytes() {
    return bytes;
  }

  /** Reads one value, in the buffer's byte order. */
  public double read(ByteBuffer buffer, int at) {
    return valueOf(
        switch (bytes) {
          case 1 -> buffer.get(at);
          case 2 -> buffer.getShort(at);
          case 4 -> buffer.getInt(at);
          default -> buffer.getLong(at);
        });
  }

  /** Returns the value that these bits, extended by their sign, stand for. */
  public double valueOf(long bits) {
    return switch (this) {
      case INT8, INT16, INT32, INT64 -> (double) bits;
      case UINT8 -> (double) (bits & 0xff);
      case UINT16 -> (double) (bits & 0xffff);
      case UINT32 -> (double) (bits & 0xffff_ffffL);
      case FLOAT32 -> Float.intBitsToFloat((int) bits);
      case FLOAT64 -> Double.longBitsToDouble(bits);
    };
  }
}
