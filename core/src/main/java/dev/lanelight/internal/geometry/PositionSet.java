package dev.lanelight.internal.geometry;

import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.schedule.Workers;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Points of a triangle soup, in a hash table of their positions' bits that threads fill without
 * locks. A small Bloom filter answers for most positions that are absent, from the cache.
 */
final class PositionSet implements WeldedVertexSet, WeldedVertexSet.Builder {
  private static final VarHandle LONGS = MethodHandles.arrayElementVarHandle(long[].class);

  /** States of an entry; above them, its slot plus {@link #FILLED}. */
  private static final int EMPTY = 0;

  private static final int CLAIMED = 1;
  private static final int FILLED = 2;

  private static final int FILTER_BITS_AN_ENTRY = 2;
  private static final int WORDS_A_TASK = 1024;

  private final MeshSource source;
  private final int capacity;

  /** Two longs an entry: x above y, and z above the state. */
  private final long[] table;

  private final long[] filter;

  /** The entry of each slot that {@link #addCorners} has given out. */
  private final int[] entries;

  private final AtomicInteger size = new AtomicInteger();

  /** Makes room for this many positions. */
  PositionSet(MeshSource source, long most) {
    this.source = source;
    capacity = Math.toIntExact(most + most / 4 + 1);
    table = new long[2 * capacity];
    entries = new int[(int) most];
    filter = new long[capacity / (Long.SIZE / FILTER_BITS_AN_ENTRY) + 1];
  }

  @Override
  public void addCorners(BatchScratch scratch) {
    scratch.readPositions(source);
    for (int corner = 0; corner < 3; corner++) {
      findHomes(scratch, corner);
      prefetch(scratch, scratch.batch.count);
      number(scratch.kept, add(scratch.planes, corner * VECTOR, scratch.batch.count, scratch.kept));
    }
  }

  /** Adds the position that starts at an index of planes, and returns a number of its own. */
  int add(float[] planes, int at) {
    int entry = add(xy(planes, at), z(planes, at), 0);
    return entry < 0 ? ~entry : entry;
  }

  @Override
  public WeldedVertexSet build(Workers workers) {
    return this;
  }

  @Override
  public int size() {
    return size.get();
  }

  @Override
  public void select(BatchScratch scratch) {
    scratch.readPositions(source);
    lookUp(scratch);
    int kept = listTouching(scratch.slots, scratch.batch.count, scratch.kept);
    for (int i = 0; i < kept; i++) {
      scratch.move(scratch.kept[i], i, 3);
    }
    scratch.batch.count = kept;
  }

  @Override
  public void lookUp(BatchScratch scratch) {
    for (int corner = 0; corner < 3; corner++) {
      Arrays.fill(scratch.slots, corner * PLANE, corner * PLANE + scratch.batch.count, ABSENT);
      int candidates = filter(scratch, corner);
      prefetch(scratch, candidates);
      find(scratch, corner, candidates);
    }
  }

  @Override
  public WeldedVertexSet subset(RankedBits slots, Workers workers) {
    // A sparser table has a filter that lets fewer absent positions through.
    PositionSet subset = new PositionSet(source, Math.min(4L * slots.size(), size()));
    workers.forEach(
        Math.ceilDiv(slots.wordCount(), WORDS_A_TASK), (worker, task) -> copy(task, slots, subset));
    subset.size.set(slots.size());
    return subset;
  }

  /** Lists the entries that are new, and returns their number. */
  private int add(float[] planes, int from, int count, int[] added) {
    int end = 0;
    for (int at = from; at < from + count; at++) {
      added[end] = add(xy(planes, at), z(planes, at), 0);
      end += ~added[end] >>> 31;
    }
    return end;
  }

  /** Points that show side by side get neighbouring slots, so their normals share cache lines. */
  private void number(int[] added, int count) {
    int first = size.getAndAdd(count);
    for (int i = 0; i < count; i++) {
      entries[first + i] = added[i];
      LONGS.setRelease(table, 2 * added[i] + 1, table[2 * added[i] + 1] + first + i);
    }
  }

  /** Returns the position's entry, with its bits inverted if it was there before. */
  private int add(long xy, int z, int slot) {
    long hash = hash(xy, z);
    long upper = (long) z << Integer.SIZE;
    for (int entry = home(hash); ; ) {
      long tail = (long) LONGS.getAcquire(table, 2 * entry + 1);
      if (tail == EMPTY && LONGS.compareAndSet(table, 2 * entry + 1, 0L, (long) CLAIMED)) {
        table[2 * entry] = xy;
        LONGS.setRelease(table, 2 * entry + 1, upper | (slot + FILLED));
        long _ = (long) LONGS.getAndBitwiseOr(filter, filterWord(hash), filterBits(hash));
        return entry;
      } else if ((int) tail < FILLED) {
        Thread.onSpinWait();
      } else if ((int) (tail >> Integer.SIZE) == z && table[2 * entry] == xy) {
        return ~entry;
      } else {
        entry = next(entry);
      }
    }
  }

  /** Lists the triangles that have a corner with a slot. */
  private static int listTouching(int[] slots, int count, int[] kept) {
    int end = 0;
    for (int i = 0; i < count; i++) {
      kept[end] = i;
      end += ~(slots[i] & slots[PLANE + i] & slots[2 * PLANE + i]) >>> 31;
    }
    return end;
  }

  /** Lists the triangles whose corner passes the filter, with its home, and counts them. */
  private int filter(BatchScratch scratch, int corner) {
    float[] planes = scratch.planes;
    int end = 0;
    for (int i = 0, count = scratch.batch.count; i < count; i++) {
      long hash = hash(xy(planes, corner * VECTOR + i), z(planes, corner * VECTOR + i));
      long missing = filterBits(hash) & ~filter[filterWord(hash)];
      scratch.kept[end] = i;
      scratch.homes[end] = home(hash);
      end += (int) (~(missing | -missing) >>> 63);
    }
    return end;
  }

  private void findHomes(BatchScratch scratch, int corner) {
    float[] planes = scratch.planes;
    for (int i = 0, count = scratch.batch.count; i < count; i++) {
      scratch.homes[i] =
          home(hash(xy(planes, corner * VECTOR + i), z(planes, corner * VECTOR + i)));
    }
  }

  /** Reads the homes in a loop that does nothing else, so that the misses overlap. */
  private void prefetch(BatchScratch scratch, int count) {
    int[] homes = scratch.homes;
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += table[2 * homes[i] + 1];
    }
    // The store keeps the loads from being optimised away.
    homes[count] = (int) sum;
  }

  private void find(BatchScratch scratch, int corner, int candidates) {
    for (int k = 0; k < candidates; k++) {
      int at = corner * VECTOR + scratch.kept[k];
      scratch.slots[corner * PLANE + scratch.kept[k]] =
          find(scratch.homes[k], xy(scratch.planes, at), z(scratch.planes, at));
    }
  }

  private int find(int home, long xy, int z) {
    for (int entry = home; ; entry = next(entry)) {
      long tail = table[2 * entry + 1];
      if (tail == EMPTY) {
        return ABSENT;
      }
      if (table[2 * entry] == xy && (int) (tail >> Integer.SIZE) == z) {
        return (int) tail - FILLED;
      }
    }
  }

  private void copy(int task, RankedBits slots, PositionSet subset) {
    int end = Math.min(slots.wordCount(), (task + 1) * WORDS_A_TASK);
    for (int word = task * WORDS_A_TASK; word < end; word++) {
      for (int bits = slots.word(word); bits != 0; bits &= bits - 1) {
        int slot = word * Integer.SIZE + Integer.numberOfTrailingZeros(bits);
        int at = 2 * entries[slot];
        subset.add(table[at], (int) (table[at + 1] >> Integer.SIZE), slots.rank(slot));
      }
    }
  }

  private int next(int entry) {
    return entry + 1 == capacity ? 0 : entry + 1;
  }

  /** Returns a position's three bits of the Bloom filter, which all lie in one word. */
  private static long filterBits(long hash) {
    return (1L << hash) | (1L << (hash >>> 6)) | (1L << (hash >>> 12));
  }

  /** Returns the entry at which probing starts. */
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
