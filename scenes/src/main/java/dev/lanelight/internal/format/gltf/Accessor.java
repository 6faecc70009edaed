package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.inplace.Column;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;

/**
 * Where the elements of an accessor lie, and how they are stored.
 *
 * @param data from the first byte of the first element to the last byte of the last
 * @param stride the bytes from one element to the next
 */
record Accessor(
    ByteRange data,
    long count,
    int stride,
    ComponentType type,
    int components,
    boolean normalized) {
  /** Returns the first component of every {@code step}th element, in a mapping of the file. */
  Column column(MemorySegment file, int step) {
    return new Column(
        file, data.start(), (long) stride * step, type.scalar(), ByteOrder.LITTLE_ENDIAN);
  }
}
