package dev.lanelight.internal.inplace;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.assembly.TupleTable;
import dev.lanelight.internal.geometry.MeshSource;
import dev.lanelight.internal.geometry.PrimitiveBatch;
import dev.lanelight.internal.schedule.Workers;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Counts the distinct keys among a mesh's corners, exactly and in bounded memory. The keys are
 * partitioned by hash, and each partition takes one pass over the mesh, with a table of its own.
 */
public final class DistinctCorners {
  /** Gives corners keys of four ints. Each is used by one thread. */
  @FunctionalInterface
  public interface Keys {
    /** Writes the key of one corner of each entry, as planes. Unwritten planes are zero. */
    void read(PrimitiveBatch batch, int corner, int[] planes);
  }

  private static final long MIX = 0x9e3779b97f4a7c15L;

  /** What a key takes in a table that has just doubled, with the arrays that it has outgrown. */
  private static final int KEY_BYTES = 64;

  private static final int MAX_TABLE_KEYS = 1 << 26;

  /** More passes at once than this only compete for memory bandwidth. */
  private static final int MAX_THREADS = 8;

  /** Varies between runs, so that no file can be made to fill one partition. */
  private final long seed = System.nanoTime() * MIX;

  private final MeshSource mesh;
  private final Supplier<Keys> keys;

  DistinctCorners(MeshSource mesh, Supplier<Keys> keys) {
    this.mesh = mesh;
    this.keys = keys;
  }

  /** Counts within so many bytes. A wrong guess at the result costs only time. */
  long count(long expected, long memory, Workers workers) {
    int threads = Integer.highestOneBit(Math.min(workers.threads(), MAX_THREADS));
    int capacity = Math.clamp(memory / threads / KEY_BYTES, 1, MAX_TABLE_KEYS);
    long needed = Math.max(threads, Math.ceilDiv(expected + expected / 8, capacity));
    long partitions = Long.highestOneBit(2 * needed - 1);
    AtomicInteger next = new AtomicInteger();
    AtomicLong total = new AtomicLong();
    workers.forEach(
        threads,
        (worker, task) -> {
          for (int i = next.getAndIncrement(); i < partitions; i = next.getAndIncrement()) {
            total.addAndGet(countOrSplit(i, partitions, capacity));
          }
        });
    return total.get();
  }

  private long countOrSplit(long partition, long partitions, int capacity) {
    long count = countPartition(partition, partitions, capacity);
    return count <= capacity
        ? count
        : countOrSplit(partition, 2 * partitions, capacity)
            + countOrSplit(partition + partitions, 2 * partitions, capacity);
  }

  /** Returns the keys in one of a power of two of partitions, or any number above the capacity. */
  private int countPartition(long partition, long partitions, int capacity) {
    Keys reader = keys.get();
    TupleTable table = new TupleTable();
    PrimitiveBatch batch = new PrimitiveBatch();
    int[] planes = new int[4 * PLANE];
    int[] selected = new int[PLANE];
    long end = mesh.primitiveCount();
    for (long first = 0; first < end && table.size() <= capacity; first += batch.count) {
      mesh.readRange(first, end, batch);
      for (int corner = 0; corner < mesh.corners(); corner++) {
        reader.read(batch, corner, planes);
        insert(
            planes, selected, select(planes, batch.count, partition, partitions, selected), table);
      }
    }
    return table.size();
  }

  /** Lists the entries of a partition, without a branch, which would be mispredicted. */
  private int select(int[] planes, int count, long partition, long partitions, int[] selected) {
    int size = 0;
    for (int i = 0; i < count; i++) {
      long hash = (((long) planes[i] << 32) + planes[PLANE + i] + seed) * MIX;
      hash = (hash ^ (hash >>> 32)) + ((long) planes[2 * PLANE + i] << 32) + planes[3 * PLANE + i];
      hash = (hash ^ (hash >>> 32)) * MIX;
      long difference = ((hash >>> 32) ^ partition) & (partitions - 1);
      selected[size] = i;
      size += (int) ((difference - 1) >>> 63);
    }
    return size;
  }

  private static void insert(int[] planes, int[] selected, int count, TupleTable table) {
    for (int k = 0; k < count; k++) {
      int i = selected[k];
      table.intern(planes[i], planes[PLANE + i], planes[2 * PLANE + i], planes[3 * PLANE + i]);
    }
  }
}
