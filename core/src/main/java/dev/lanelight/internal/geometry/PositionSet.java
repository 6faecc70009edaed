package dev.lanelight.internal.geometry;

import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.schedule.Workers;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Points of a triangle soup, in a hash table of their positions' bits that threads fill without
 * locks. A small bit filter answers for most positions that are absent, from the cache.
 */
final class PositionSet implements PointSet, PointSet.Builder {
  private static final VarHandle LONGS = MethodHandles.arrayElementVarHandle(long[].class);

  /** States of an entry; above them, its slot plus {@link #FILLED}. */
  private static final int EMPTY = 0;

  private static final int CLAIMED = 1;
  private static final int FILLED = 2;

  private static final int FILTER_BITS_AN_ENTRY = 4;
  private static final int ENTRIES_A_TASK = 1 << 12;

  private final MeshSource source;
  private final int capacity;

  /** Two longs an entry: x above y, and z above the state. */
  private final long[] table;

  private final long[] filter;
  private int size;

  /** Makes room for this many positions. */
  PositionSet(MeshSource source, long most) {
    this.source = source;
    capacity = Math.toIntExact(most + most / 4 + 1);
    table = new long[2 * capacity];
    filter = new long[capacity / (Long.SIZE / FILTER_BITS_AN_ENTRY) + 1];
  }

  @Override
  public void addCorners(BatchScratch scratch) {
    scratch.readPositions(source);
    for (int corner = 0; corner < 3; corner++) {
      prefetch(scratch, corner);
      add(scratch.planes, corner * VECTOR, scratch.batch.count);
    }
  }

  /** Adds the position that starts at an index of planes, and returns a number of its own. */
  int add(float[] planes, int at) {
    return add(xy(planes, at), z(planes, at), 0);
  }

  /** Numbers the entries in the table's order. */
  @Override
  public PointSet build(Workers workers) {
    int[] firstSlots = new int[tasks() + 1];
    workers.forEach(tasks(), (worker, task) -> firstSlots[task + 1] = count(task));
    for (int task = 0; task < tasks(); task++) {
      firstSlots[task + 1] += firstSlots[task];
    }
    workers.forEach(tasks(), (worker, task) -> number(task, firstSlots[task]));
    size = firstSlots[tasks()];
    return this;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public void select(BatchScratch scratch) {
    scratch.readPositions(source);
    int kept = list(scratch.planes, scratch.batch.count, scratch.kept);
    for (int i = 0; i < kept; i++) {
      scratch.move(scratch.kept[i], i, 3);
    }
    scratch.batch.count = kept;
    lookUp(scratch);
  }

  @Override
  public void lookUp(BatchScratch scratch) {
    for (int corner = 0; corner < 3; corner++) {
      prefetch(scratch, corner);
      find(scratch, corner);
    }
  }

  @Override
  public PointSet subset(RankedBits slots, Workers workers) {
    // A sparser table has a filter that lets fewer absent positions through.
    PositionSet subset = new PositionSet(source, Math.min(4L * slots.size(), size));
    workers.forEach(tasks(), (worker, task) -> copy(task, slots, subset));
    subset.size = slots.size();
    return subset;
  }

  private void add(float[] planes, int from, int count) {
    for (int at = from; at < from + count; at++) {
      add(planes, at);
    }
  }

  private int add(long xy, int z, int slot) {
    long hash = hash(xy, z);
    long upper = (long) z << Integer.SIZE;
    for (int entry = home(hash); ; ) {
      long tail = (long) LONGS.getAcquire(table, 2 * entry + 1);
      if (tail == EMPTY && LONGS.compareAndSet(table, 2 * entry + 1, 0L, (long) CLAIMED)) {
        table[2 * entry] = xy;
        LONGS.setRelease(table, 2 * entry + 1, upper | (slot + FILLED));
        long _ = (long) LONGS.getAndBitwiseOr(filter, filterWord(hash), 1L << hash);
        return entry;
      } else if ((int) tail < FILLED) {
        Thread.onSpinWait();
      } else if ((int) (tail >> Integer.SIZE) == z && table[2 * entry] == xy) {
        return entry;
      } else {
        entry = next(entry);
      }
    }
  }

  private int list(float[] planes, int count, int[] kept) {
    int end = 0;
    for (int i = 0; i < count; i++) {
      kept[end] = i;
      end +=
          filterBit(planes, i) | filterBit(planes, VECTOR + i) | filterBit(planes, 2 * VECTOR + i);
    }
    return end;
  }

  private int filterBit(float[] planes, int at) {
    long hash = hash(xy(planes, at), z(planes, at));
    return (int) (filter[filterWord(hash)] >>> hash) & 1;
  }

  /** Reads each corner's first entry in a loop without branches, so that the misses overlap. */
  private void prefetch(BatchScratch scratch, int corner) {
    float[] planes = scratch.planes;
    for (int i = 0; i < scratch.batch.count; i++) {
      int at = corner * VECTOR + i;
      scratch.kept[i] = (int) table[2 * home(hash(xy(planes, at), z(planes, at))) + 1];
    }
  }

  private void find(BatchScratch scratch, int corner) {
    for (int i = 0; i < scratch.batch.count; i++) {
      int at = corner * VECTOR + i;
      scratch.slots[corner * PLANE + i] = find(xy(scratch.planes, at), z(scratch.planes, at));
    }
  }

  private int find(long xy, int z) {
    for (int entry = home(hash(xy, z)); ; entry = next(entry)) {
      long tail = table[2 * entry + 1];
      if (tail == EMPTY) {
        return ABSENT;
      }
      if (table[2 * entry] == xy && (int) (tail >> Integer.SIZE) == z) {
        return (int) tail - FILLED;
      }
    }
  }

  private int count(int task) {
    int count = 0;
    for (int entry = task * ENTRIES_A_TASK; entry < end(task); entry++) {
      count += -(int) table[2 * entry + 1] >>> 31;
    }
    return count;
  }

  private void number(int task, int firstSlot) {
    int slot = firstSlot;
    for (int entry = task * ENTRIES_A_TASK; entry < end(task); entry++) {
      int filled = -(int) table[2 * entry + 1] >> 31;
      table[2 * entry + 1] += slot & filled;
      slot -= filled;
    }
  }

  private void copy(int task, RankedBits slots, PositionSet subset) {
    for (int entry = task * ENTRIES_A_TASK; entry < end(task); entry++) {
      long tail = table[2 * entry + 1];
      int slot = (int) tail - FILLED;
      if ((slots.bit(Math.max(slot, 0)) & (~slot >>> 31)) != 0) {
        subset.add(table[2 * entry], (int) (tail >> Integer.SIZE), slots.rank(slot));
      }
    }
  }

  private int tasks() {
    return Math.ceilDiv(capacity, ENTRIES_A_TASK);
  }

  private int end(int task) {
    return Math.min(capacity, (task + 1) * ENTRIES_A_TASK);
  }

  private int next(int entry) {
    return entry + 1 == capacity ? 0 : entry + 1;
  }

  private int home(long hash) {
    return (int) (((hash >>> Integer.SIZE) * capacity) >>> Integer.SIZE);
  }

  private int filterWord(long hash) {
    return (int) (((hash >>> Integer.SIZE) * filter.length) >>> Integer.SIZE);
  }

  /** Coordinates on a grid differ only in their high bits, so those are folded down twice. */
  private static long hash(long xy, int z) {
    long mixed = xy * 0x9E3779B97F4A7C15L + z * 0xC2B2AE3D27D4EB4FL;
    mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
    return mixed ^ (mixed >>> 32);
  }

  private static long xy(float[] planes, int at) {
    return ((long) Float.floatToRawIntBits(planes[at]) << Integer.SIZE)
        | Integer.toUnsignedLong(Float.floatToRawIntBits(planes[at + Y]));
  }

  private static int z(float[] planes, int at) {
    return Float.floatToRawIntBits(planes[at + Z]);
  }
}
