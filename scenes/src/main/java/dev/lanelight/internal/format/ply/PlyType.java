package dev.lanelight.internal.format.ply;

import java.nio.ByteBuffer;
import java.util.Optional;

/** The scalar types of PLY. */
enum PlyType {
  INT8(1, 127),
  UINT8(1, 255),
  INT16(2, 32767),
  UINT16(2, 65535),
  INT32(4, 255),
  UINT32(4, 255),
  INT64(8, 255),
  FLOAT32(4, 1),
  FLOAT64(8, 1);

  private final int bytes;
  private final double fullColor;

  PlyType(int bytes, double fullColor) {
    this.bytes = bytes;
    this.fullColor = fullColor;
  }

  static Optional<PlyType> named(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "char", "int8" -> INT8;
          case "uchar", "uint8", "byte" -> UINT8;
          case "short", "int16" -> INT16;
          case "ushort", "uint16" -> UINT16;
          case "int", "int32" -> INT32;
          case "uint", "uint32" -> UINT32;
          case "int64", "uint64" -> INT64;
          case "float", "float32" -> FLOAT32;
          case "double", "float64" -> FLOAT64;
          default -> null;
        });
  }

  int bytes() {
    return bytes;
  }

  /** Scales a colour value of this type to 1 for full brightness. */
  double fraction(double value) {
    // Writers that declare a colour as char mean its bits as uchar.
    return this == INT8 ? ((int) value & 0xff) / 255.0 : value / fullColor;
  }

  double read(ByteBuffer buffer, int at) {
    return switch (this) {
      case INT8 -> buffer.get(at);
      case UINT8 -> buffer.get(at) & 0xff;
      case INT16 -> buffer.getShort(at);
      case UINT16 -> buffer.getShort(at) & 0xffff;
      case INT32 -> buffer.getInt(at);
      case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt(at));
      case INT64 -> (double) buffer.getLong(at);
      case FLOAT32 -> buffer.getFloat(at);
      case FLOAT64 -> buffer.getDouble(at);
    };
  }
}
