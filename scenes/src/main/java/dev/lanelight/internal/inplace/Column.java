package dev.lanelight.internal.inplace;

import dev.lanelight.internal.parse.ScalarType;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;

/**
 * One number in each of a run of records of equal size, at any alignment.
 *
 * @param offset where the first record's number is in the segment
 * @param stride the bytes from one record to the next
 */
public record Column(
    MemorySegment segment, long offset, long stride, ScalarType type, ByteOrder order) {
  static final ValueLayout.OfShort SHORT =
      ValueLayout.JAVA_SHORT_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);
  static final ValueLayout.OfInt INT =
      ValueLayout.JAVA_INT_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);
  static final ValueLayout.OfLong LONG =
      ValueLayout.JAVA_LONG_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);

  /** Returns the column that lies this many numbers further on in the same records. */
  public Column component(int index) {
    return new Column(segment, offset + (long) index * type.bytes(), stride, type, order);
  }

  /** Returns where a record's number is in the segment. The record's own number is unsigned. */
  public long offsetOf(int record) {
    return offset + Integer.toUnsignedLong(record) * stride;
  }

  public double get(int record) {
    return type.valueOf(bits(record));
  }

  /** Returns a record's number as it is stored, extended by its sign. */
  public long bits(int record) {
    long at = offsetOf(record);
    boolean little = isLittleEndian();
    return switch (type.bytes()) {
      case 1 -> segment.get(ValueLayout.JAVA_BYTE, at);
      case 2 -> little ? segment.get(SHORT, at) : Short.reverseBytes(segment.get(SHORT, at));
      case 4 -> little ? segment.get(INT, at) : Integer.reverseBytes(segment.get(INT, at));
      default -> little ? segment.get(LONG, at) : Long.reverseBytes(segment.get(LONG, at));
    };
  }

  /** Writes the numbers of the records that {@code records} lists from {@code from} on. */
  public void gather(int[] records, int from, int count, float[] target, int to) {
    if (type == ScalarType.FLOAT32 && isLittleEndian()) {
      gatherFloats(records, from, count, target, to);
      return;
    }
    for (int i = 0; i < count; i++) {
      target[to + i] = (float) get(records[from + i]);
    }
  }

  /** Does the same for a column of bytes, each of which picks one of a table's 256 values. */
  public void gather(int[] records, int from, int count, float[] table, float[] target, int to) {
    for (int i = 0; i < count; i++) {
      target[to + i] = table[segment.get(ValueLayout.JAVA_BYTE, offsetOf(records[from + i])) & 255];
    }
  }

  boolean isLittleEndian() {
    return order.equals(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns whether this is {@code first.component(index)}. */
  boolean isComponent(Column first, int index) {
    return offset == first.offset + (long) index * type.bytes()
        && stride == first.stride
        && type == first.type
        && order.equals(first.order)
        && segment.equals(first.segment);
  }

  private void gatherFloats(int[] records, int from, int count, float[] target, int to) {
    for (int i = 0; i < count; i++) {
      target[to + i] = Float.intBitsToFloat(segment.get(INT, offsetOf(records[from + i])));
    }
  }
}
