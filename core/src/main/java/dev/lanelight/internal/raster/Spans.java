package dev.lanelight.internal.raster;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;

/**
 * A tile's visible samples as spans, in one chain for each meshlet or each triangle. A chain's
 * <em>key</em> is the meshlet's rank, or the triangle's number.
 */
final class Spans {
  static final int NO_KEY = -1;

  private static final int PROBE_EVERY = 32;

  private final Tile tile;
  private final int[] ends = new int[Tile.SIZE * Tile.SIZE + SampleBatch.MAX_LANES];
  private final int[] spans = new int[Tile.SIZE * Tile.SIZE + 1];
  private final int[] links = new int[spans.length];

  /** The first span of each key's chain, and a bit for each chain that has yet to be taken. */
  private int[] firstOfKey = new int[0];

  private long[] waiting = new long[0];

  private int word;
  private int words;
  private int first;
  private int[] triangles = new int[0];

  Spans(Tile tile) {
    this.tile = tile;
  }

  /** Returns about how many samples in a row show one triangle, from a few rows of a plane. */
  float meanRun(int[] plane) {
    int samples = 0;
    int runs = 1;
    for (int y = Math.min(PROBE_EVERY, tile.height) / 2; y < tile.height; y += PROBE_EVERY) {
      for (int pixelIndex = y * Tile.STRIDE;
          pixelIndex < y * Tile.STRIDE + tile.width;
          pixelIndex++) {
        int change = plane[pixelIndex] ^ plane[pixelIndex + 1];
        samples += ~plane[pixelIndex] >>> 31;
        runs += (change | -change) >>> 31;
      }
    }
    return (float) samples / runs;
  }

  /**
   * Chains the spans of a plane of triangle numbers.
   *
   * @param lowBits the bits of a number that are not part of its key
   * @param keys a number that every key is below
   */
  void find(int[] plane, int lowBits, int keys, SpanKernels kernels) {
    clear();
    triangles = plane;
    words = Math.ceilDiv(keys, Long.SIZE);
    if (waiting.length < words) {
      waiting = new long[2 * words];
      firstOfKey = new int[Long.SIZE * waiting.length];
    }
    chain(kernels.findEnds(plane, tile.width, tile.height, lowBits, ends), lowBits);
  }

  /** Drops the chains that have not been taken. */
  void clear() {
    for (int key = next(); key != NO_KEY; ) {
      key = next();
    }
    word = 0;
    words = 0;
  }

  /** Takes the chain with the least key that is left, and returns that key or {@link #NO_KEY}. */
  int next() {
    while (word < words && waiting[word] == 0) {
      word++;
    }
    if (word == words) {
      return NO_KEY;
    }
    int key = word * Long.SIZE + Long.numberOfTrailingZeros(waiting[word]);
    waiting[word] &= waiting[word] - 1;
    first = firstOfKey[key];
    firstOfKey[key] = SpanKernels.END;
    return key;
  }

  /** Lists the samples of the chain that was taken last, and counts them. */
  int expand(int[] pixelIndices, int[] numbers, SpanKernels kernels) {
    return kernels.expand(spans, links, first, triangles, pixelIndices, numbers);
  }

  /** Backwards, so that the chains run forwards. */
  private void chain(int count, int lowBits) {
    for (int span = count; span > 0; span--) {
      int end = ends[span - 1];
      int key = triangles[end] >> lowBits;
      if (key >= 0) {
        // Rows start at multiples of the greatest length, so pixel indices round as columns do.
        int start = Math.max(span == 1 ? 0 : ends[span - 2] + 1, end & -SpanKernels.MAX_LENGTH);
        spans[span] = (start << SpanKernels.LENGTH_BITS) | (end + 1 - start);
        links[span] = firstOfKey[key];
        firstOfKey[key] = span;
        waiting[key >> 6] |= 1L << key;
      }
    }
  }
}
