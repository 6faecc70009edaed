package dev.lanelight.internal.raster;

import dev.lanelight.internal.kernel.SampleBatch;

/**
 * Collects the visible samples of a tile as spans: stretches of a row that show one cluster, or one
 * triangle.
 */
public interface SpanKernels {

  /** A span is its first place, this many bits above its length. */
  int LENGTH_BITS = 8;

  /** The link of the last span in a chain. */
  int END = -1;

  /**
   * Lists the places in a row at which the triangle number differs from the next place's, other
   * than in its {@code lowBits}. Returns how many there are.
   */
  int findEnds(int[] triangles, int row, int width, int lowBits, int[] ends);

  /**
   * Lists the place, and the triangle's number in its cluster, of every sample in a chain of spans,
   * from index {@code at}. Returns the new end of the lists.
   */
  int expand(
      int[] spans, int[] links, int first, int[] triangles, int[] places, int[] numbers, int at);

  /**
   * Looks up the packed triangles of a cluster, which start at {@code first}, for {@code count}
   * numbers from {@code from}.
   */
  void pick(int[] triangles, int first, int[] numbers, int from, int count, int[] packed);

  /**
   * Does what {@link MeshletKernels#fetchCorners} does, for samples that all show one packed
   * triangle.
   */
  void repeatCorners(
      SampleBatch batch,
      int at,
      float[] vertices,
      int first,
      int stride,
      int planes,
      int packed,
      int count);
}
