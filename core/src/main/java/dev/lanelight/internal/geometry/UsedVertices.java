package dev.lanelight.internal.geometry;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.schedule.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The vertices of an indexed mesh that its primitives use, a bit each. Immutable. */
final class UsedVertices {
  /** Threads mark bit sets of their own, as many as fit in this fraction of the heap. */
  private static final int HEAP_SHARE = 4;

  private final MeshSource source;
  private final long[] bits;
  private final IndexRanges ranges;

  /**
   * Reads all indices.
   *
   * @param finiteOnly whether to leave out primitives with a corner that is not finite
   * @throws VertexIndexException for the first index that is out of range
   */
  UsedVertices(MeshSource source, boolean finiteOnly, Workers workers) {
    this.source = source;
    ranges = new IndexRanges(source.primitiveCount());
    int words = (int) Math.ceilDiv(source.vertexCount(), Long.SIZE);
    long fitting = Runtime.getRuntime().maxMemory() / HEAP_SHARE / (Long.BYTES * (words + 1L));
    long[] @Nullable [] sets = new long[Math.clamp(fitting, 1, workers.threads())][];
    Object[] locks = new Object[sets.length];
    Arrays.setAll(locks, i -> new Object());
    BatchLoop.forEachRun(
        source.primitiveCount(),
        workers,
        (worker, scratch, from, to) -> {
          int own = worker % sets.length;
          synchronized (locks[own]) {
            long[] set = sets[own] == null ? new long[words] : sets[own];
            sets[own] = set;
            for (long first = from; first < to; first += PrimitiveBatch.CAPACITY) {
              source.readRange(first, to, scratch.batch);
              if (ranges.add(from, scratch.batch, source.corners()) >= source.vertexCount()) {
                throw firstBadIndex(scratch.batch);
              }
              if (finiteOnly) {
                scratch.readPositions(source);
                scratch.keepFinite(source.corners());
              }
              mark(scratch.batch, set);
            }
          }
        });
    bits = union(sets, words);
  }

  IndexRanges ranges() {
    return ranges;
  }

  boolean isEmpty() {
    for (long word : bits) {
      if (word != 0) {
        return false;
      }
    }
    return true;
  }

  /** Removes the unused from consecutive vertices, which start at a multiple of 64. */
  void filter(PrimitiveBatch batch) {
    int first = batch.vertices[0];
    if (batch.count == PrimitiveBatch.CAPACITY && allUsed(first >>> 6)) {
      return;
    }
    int kept = 0;
    for (int i = 0; i < batch.count; i++) {
      int vertex = first + i;
      batch.vertices[kept] = vertex;
      kept += (int) (bits[vertex >>> 6] >>> vertex) & 1;
    }
    batch.count = kept;
  }

  private boolean allUsed(int firstWord) {
    long all = -1;
    for (int word = 0; word < PrimitiveBatch.CAPACITY / Long.SIZE; word++) {
      all &= bits[firstWord + word];
    }
    return all == -1;
  }

  /** Lines and points repeat their last corner. */
  private void mark(PrimitiveBatch batch, long[] set) {
    int[] vertices = batch.vertices;
    int second = Math.min(1, source.corners() - 1) * PLANE;
    int last = (source.corners() - 1) * PLANE;
    for (int i = 0; i < batch.count; i++) {
      set[vertices[i] >>> 6] |= 1L << vertices[i];
      set[vertices[second + i] >>> 6] |= 1L << vertices[second + i];
      set[vertices[last + i] >>> 6] |= 1L << vertices[last + i];
    }
  }

  private VertexIndexException firstBadIndex(PrimitiveBatch batch) {
    for (int i = 0; ; i++) {
      for (int corner = 0; corner < source.corners(); corner++) {
        int vertex = batch.vertices[corner * PLANE + i];
        if (Integer.toUnsignedLong(vertex) >= source.vertexCount()) {
          return new VertexIndexException(
              Integer.toUnsignedLong(batch.primitives[i]), corner, vertex, source.vertexCount());
        }
      }
    }
  }

  private static long[] union(long[] @Nullable [] sets, int words) {
    long[] union = null;
    for (long[] set : sets) {
      if (union == null) {
        union = set;
      } else if (set != null) {
        for (int word = 0; word < words; word++) {
          union[word] |= set[word];
        }
      }
    }
    return union == null ? new long[words] : union;
  }
}
