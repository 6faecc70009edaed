package dev.lanelight.internal.inplace;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.geometry.MeshSource;
import dev.lanelight.internal.geometry.PrimitiveBatch;
import dev.lanelight.internal.schedule.Workers;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Counts the distinct keys among a mesh's corners, exactly and in bounded memory. The keys are
 * partitioned by hash, and each partition takes one pass over the mesh, with a set of its own.
 */
public final class DistinctCorners {
  /** Gives corners keys of four ints. Each is used by one thread. */
  @FunctionalInterface
  public interface Keys {
    /** Writes the key of one corner of each entry, as planes. Unwritten planes are zero. */
    void read(PrimitiveBatch batch, int corner, int[] planes);
  }

  private static final long MIX = 0x9e3779b97f4a7c15L;

  /** Enough that the quarter which a full set has free holds a batch of keys. */
  private static final int MIN_SLOTS = 8 * PrimitiveBatch.CAPACITY;

  private static final int MAX_SLOTS = 1 << 28;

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
    int maxSlots = Math.clamp(memory / threads / KeySet.SLOT_BYTES, MIN_SLOTS, MAX_SLOTS);
    long needed = Math.max(threads, Math.ceilDiv(expected * 3 / 2, maxSlots));
    long partitions = Long.highestOneBit(2 * needed - 1);
    int slots = Math.clamp(2 * expected / partitions, MIN_SLOTS, maxSlots);
    AtomicInteger next = new AtomicInteger();
    AtomicLong total = new AtomicLong();
    workers.forEach(
        threads,
        (worker, task) -> {
          for (int i = next.getAndIncrement(); i < partitions; i = next.getAndIncrement()) {
            total.addAndGet(countPartition(i, partitions, slots, maxSlots));
          }
        });
    return total.get();
  }

  /** Counts one of a power of two of partitions. If its set fills up, it grows that or splits. */
  private long countPartition(long partition, long partitions, int slots, int maxSlots) {
    OptionalInt count = new Pass(partition, partitions, slots).count();
    if (count.isPresent()) {
      return count.getAsInt();
    }
    return slots < maxSlots
        ? countPartition(partition, partitions, Math.min(maxSlots, 4 * slots), maxSlots)
        : countPartition(partition, 2 * partitions, slots, maxSlots)
            + countPartition(partition + partitions, 2 * partitions, slots, maxSlots);
  }

  private final class Pass {
    private final long partition;
    private final long partitionMask;
    private final KeySet set;
    private final int[] planes = new int[4 * PLANE];
    private final long[] highs = new long[PLANE];
    private final long[] lows = new long[PLANE];
    private final int[] hashes = new int[PLANE];

    Pass(long partition, long partitions, int slots) {
      this.partition = partition;
      partitionMask = partitions - 1;
      set = new KeySet(slots);
    }

    /** Returns the number of keys in the partition, or nothing if the set cannot hold them. */
    OptionalInt count() {
      Keys reader = keys.get();
      PrimitiveBatch batch = new PrimitiveBatch();
      for (long first = 0; first < mesh.primitiveCount(); first += batch.count) {
        mesh.readRange(first, mesh.primitiveCount(), batch);
        for (int corner = 0; corner < mesh.corners(); corner++) {
          if (set.isFull()) {
            return OptionalInt.empty();
          }
          reader.read(batch, corner, planes);
          set.addAll(highs, lows, hashes, select(batch.count));
        }
      }
      return OptionalInt.of(set.size());
    }

    /** Lists the keys of this partition, without a branch, which would be mispredicted. */
    private int select(int count) {
      int size = 0;
      for (int i = 0; i < count; i++) {
        long high = ((long) planes[i] << 32) + planes[PLANE + i];
        long low = ((long) planes[3 * PLANE + i] << 32) + planes[2 * PLANE + i];
        long hash = (high ^ seed) * MIX;
        hash = (hash ^ (hash >>> 32) ^ low) * MIX;
        hash = (hash ^ (hash >>> 32)) * MIX;
        highs[size] = high;
        lows[size] = low;
        hashes[size] = (int) (hash >>> 32);
        size += (int) (((((hash >>> 12) ^ partition) & partitionMask) - 1) >>> 63);
      }
      return size;
    }
  }
}
