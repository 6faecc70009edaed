package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.parse.ScalarType;
import org.jspecify.annotations.Nullable;

/**
 * One field of a record.
 *
 * @param lengthType the type of a list's length, or null for a scalar
 */
record PlyProperty(String name, ScalarType type, @Nullable ScalarType lengthType) {
  boolean isList() {
    return lengthType != null;
  }

  /** Scales a colour value of this type to 1 for full brightness. */
  double fraction(double value) {
    return switch (type) {
      // Writers that declare a colour as char mean its bits as uchar.
      case INT8 -> ((int) value & 0xff) / 255.0;
      case INT16 -> value / 32767;
      case UINT16 -> value / 65535;
      case UINT8, INT32, UINT32, INT64 -> value / 255;
      case FLOAT32, FLOAT64 -> value;
    };
  }

  /** Reads the number of values that follow, which is 1 for a scalar. */
  int readLength(PlyValues values) {
    if (lengthType == null) {
      return 1;
    }
    int length = values.integer(lengthType);
    if (length < 0) {
      throw values.error("a list has " + length + " entries");
    }
    return length;
  }

  void skip(PlyValues values) {
    values.skip(type, readLength(values));
  }
}
