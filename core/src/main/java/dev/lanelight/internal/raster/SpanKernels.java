package dev.lanelight.internal.raster;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;

/**
 * Collects the visible samples of a tile as spans: stretches of a row that show one meshlet, or one
 * triangle.
 */
public interface SpanKernels {
  SpanKernels SCALAR = new ScalarSpanKernels();

  /** Returns the twin that a back end runs. */
  static SpanKernels of(Kernels kernels) {
    return kernels.vectorTwin(KernelGroup.SPAN) instanceof SpanKernels twin ? twin : SCALAR;
  }

  /** A span is its first pixel index, this many bits above its length. */
  int LENGTH_BITS = 8;

  /** The link of the last span in a chain. */
  int END = -1;

  /**
   * Lists the pixel indices in a row at which the triangle number differs from the next pixel
   * index's, other than in its {@code lowBits}. Returns how many there are.
   */
  int findEnds(int[] triangles, int row, int width, int lowBits, int[] ends);

  /**
   * Lists the pixel index, and the triangle's number in its meshlet, of every sample in a chain of
   * spans, from index {@code at}. Returns the new end of the lists.
   */
  int expand(
      int[] spans,
      int[] links,
      int first,
      int[] triangles,
      int[] pixelIndices,
      int[] numbers,
      int at);

  /**
   * Looks up the packed triangles of a meshlet, which start at {@code first}, for {@code count}
   * numbers from {@code from}.
   */
  void pick(int[] triangles, int first, int[] numbers, int from, int count, int[] packed);
}
