package dev.lanelight.internal.inplace;

import dev.lanelight.internal.assembly.StoredColors;
import dev.lanelight.internal.geometry.PrimitiveBatch;
import dev.lanelight.internal.schedule.Workers;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleUnaryOperator;

/** One float for each record, such as a vertex's red, worked out from the file at each read. */
@FunctionalInterface
public interface AttributeReader {
  /** The records that one task of a scan reads. */
  int SCAN_RECORDS = 1 << 16;

  /** Writes the values of the records that {@code records} lists from {@code from} on. */
  void gather(int[] records, int from, int count, float[] target, int to);

  /** Returns a function of a column's numbers. For bytes it is evaluated once, into a table. */
  static AttributeReader of(Column column, DoubleUnaryOperator function) {
    if (column.type().bytes() > 1) {
      return (records, from, count, target, to) -> {
        for (int i = 0; i < count; i++) {
          target[to + i] = (float) function.applyAsDouble(column.get(records[from + i]));
        }
      };
    }
    float[] table = new float[256];
    for (int bits = 0; bits < table.length; bits++) {
      table[bits] = (float) function.applyAsDouble(column.type().valueOf((byte) bits));
    }
    return (records, from, count, target, to) ->
        column.gather(records, from, count, table, target, to);
  }

  /** Returns the values of the first records, for the tests that decide how colours are read. */
  default StoredColors.Values values(long records, Workers workers) {
    return (low, high) -> anyWithin(records, low, high, workers);
  }

  /** Returns whether any value is from low to high. It stops reading when it has found one. */
  default boolean anyWithin(long records, float low, float high, Workers workers) {
    AtomicBoolean found = new AtomicBoolean();
    workers.forEach(
        (int) Math.ceilDiv(records, SCAN_RECORDS),
        (worker, task) -> {
          long first = (long) task * SCAN_RECORDS;
          if (!found.get() && scan(first, Math.min(records, first + SCAN_RECORDS), low, high)) {
            found.set(true);
          }
        });
    return found.get();
  }

  private boolean scan(long first, long end, float low, float high) {
    PrimitiveBatch batch = new PrimitiveBatch();
    float[] values = new float[PrimitiveBatch.CAPACITY];
    for (long next = first; next < end; next += batch.count) {
      batch.setRange(next, end);
      gather(batch.primitives, 0, batch.count, values, 0);
      if (StoredColors.anyWithin(values, batch.count, low, high)) {
        return true;
      }
    }
    return false;
  }
}
