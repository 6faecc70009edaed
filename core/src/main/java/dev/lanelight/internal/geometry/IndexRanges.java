package dev.lanelight.internal.geometry;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import java.util.Arrays;

/**
 * The least and the greatest vertex that each {@linkplain BatchLoop#RUN run} of primitives uses.
 */
public final class IndexRanges {
  /**
   * Consecutive primitives, and consecutive vertices that include all of theirs.
   *
   * @param to the end of the primitives
   * @param endVertex the end of the vertices
   */
  public record Window(long from, long to, long firstVertex, long endVertex) {
    public long primitiveCount() {
      return to - from;
    }

    public long vertexCount() {
      return endVertex - firstVertex;
    }
  }

  private final long[] least;
  private final long[] greatest;

  IndexRanges(long primitives) {
    least = new long[BatchLoop.runs(primitives)];
    greatest = new long[least.length];
    Arrays.fill(least, Long.MAX_VALUE);
  }

  /**
   * Returns the longest window that starts at a primitive, and has at most this many vertices. It
   * has more if the first run alone needs them.
   */
  public Window window(long from, long end, long maxVertices) {
    int run = (int) (from / BatchLoop.RUN);
    long low = least[run];
    long high = greatest[run];
    for (run++; (long) run * BatchLoop.RUN < end; run++) {
      if (Math.max(high, greatest[run]) - Math.min(low, least[run]) >= maxVertices) {
        break;
      }
      low = Math.min(low, least[run]);
      high = Math.max(high, greatest[run]);
    }
    return new Window(from, Math.min(end, (long) run * BatchLoop.RUN), low, high + 1);
  }

  /**
   * Takes a batch of the run that starts at a primitive, and returns the greatest vertex so far.
   */
  long add(long runStart, PrimitiveBatch batch, int corners) {
    int run = (int) (runStart / BatchLoop.RUN);
    add(run, batch.vertices, Math.min(1, corners - 1) * PLANE, (corners - 1) * PLANE, batch.count);
    return greatest[run];
  }

  /** With the sign bit flipped, unsigned numbers sort as signed ones do. */
  private void add(int run, int[] vertices, int second, int last, int count) {
    int low = Integer.MAX_VALUE;
    int high = Integer.MIN_VALUE;
    for (int i = 0; i < count; i++) {
      int a = vertices[i] ^ Integer.MIN_VALUE;
      int b = vertices[second + i] ^ Integer.MIN_VALUE;
      int c = vertices[last + i] ^ Integer.MIN_VALUE;
      low = Math.min(low, Math.min(a, Math.min(b, c)));
      high = Math.max(high, Math.max(a, Math.max(b, c)));
    }
    least[run] = Math.min(least[run], Integer.toUnsignedLong(low ^ Integer.MIN_VALUE));
    greatest[run] = Math.max(greatest[run], Integer.toUnsignedLong(high ^ Integer.MIN_VALUE));
  }
}
