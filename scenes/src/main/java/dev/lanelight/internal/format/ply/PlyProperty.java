package dev.lanelight.internal.format.ply;

import org.jspecify.annotations.Nullable;

/**
 * One field of a record.
 *
 * @param lengthType the type of a list's length, or null for a scalar
 */
record PlyProperty(String name, PlyType type, @Nullable PlyType lengthType) {
  boolean isList() {
    return lengthType != null;
  }

  /** Reads the number of values that follow, which is 1 for a scalar. */
  int readLength(PlyValues values) {
    if (lengthType == null) {
      return 1;
    }
    int length = values.integer(lengthType);
    if (length < 0) {
      throw values.damage("a list has " + length + " entries");
    }
    return length;
  }

  void skip(PlyValues values) {
    values.skip(type, readLength(values));
  }
}
