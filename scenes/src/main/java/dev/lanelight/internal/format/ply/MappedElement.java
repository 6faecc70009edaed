package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.inplace.Column;
import dev.lanelight.internal.inplace.VectorReader;
import dev.lanelight.internal.parse.ScalarType;
import dev.lanelight.model.Vec3;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;

/**
 * An element's records in a mapped file, taking every list to have three entries.
 *
 * @param start the offset of the first record
 */
record MappedElement(PlyElement element, MemorySegment segment, long start, ByteOrder order) {
  static final int LIST_LENGTH = 3;

  long count() {
    return element.count();
  }

  int stride() {
    return element.stride(LIST_LENGTH);
  }

  PlyProperty property(int index) {
    return element.properties().get(index);
  }

  /** Returns whether the file is long enough for the records. */
  boolean fits() {
    return count() <= (segment.byteSize() - start) / stride();
  }

  /** Returns the values of a scalar property, or zeros for the index -1. */
  Column column(int index) {
    return index < 0
        ? new Column(MemorySegment.ofArray(new byte[1]), 0, 0, ScalarType.UINT8, order)
        : column(index, 0, property(index).type());
  }

  /** Returns the numbers that lie some bytes into a property. */
  Column column(int index, int skipped, ScalarType type) {
    long offset = start + element.offsetOf(index, LIST_LENGTH) + skipped;
    return new Column(segment, offset, stride(), type, order);
  }

  VectorReader vectors(int x, int y, int z, Vec3 origin) {
    return new VectorReader(column(x), column(y), column(z), origin);
  }
}
