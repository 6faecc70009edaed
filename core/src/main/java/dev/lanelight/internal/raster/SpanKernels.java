package dev.lanelight.internal.raster;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.SampleBatch;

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

  /**
   * Spans also end at every multiple of this many columns. A vector kernel can then take any span
   * without a loop, whose end the processor would mispredict.
   */
  int MAX_LENGTH = SampleBatch.MAX_LANES;

  /** The link of the last span in a chain. Spans are numbered from 1. */
  int END = 0;

  /**
   * Lists the last pixel index of each span in a tile, and returns how many there are. Triangle
   * numbers count as equal if only their {@code lowBits} differ. A stretch of negative numbers is
   * listed only if another span follows it within the same {@link #MAX_LENGTH} columns.
   */
  int findEnds(int[] triangles, int width, int height, int lowBits, int[] ends);

  /**
   * Lists the pixel index, and the triangle's number in its meshlet, of every sample in a chain of
   * spans. Returns how many there are.
   */
  int expand(
      int[] spans, int[] links, int first, int[] triangles, int[] pixelIndices, int[] numbers);

  /**
   * Looks up the packed triangles of a meshlet, which start at {@code first}, for {@code count}
   * numbers from {@code from}.
   */
  void pick(int[] triangles, int first, int[] numbers, int from, int count, int[] packed);
}
