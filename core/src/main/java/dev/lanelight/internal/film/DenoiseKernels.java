package dev.lanelight.internal.film;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;

/**
 * One row of an edge-avoiding filter. Its planes are those of {@link DenoiserRow}; {@code at} and
 * {@code other} are the first pixel and its neighbour.
 */
public interface DenoiseKernels {
  DenoiseKernels SCALAR = new ScalarDenoiseKernels();

  /** Returns the twin that a back end runs. */
  static DenoiseKernels of(Kernels kernels) {
    return kernels.vectorTwin(KernelGroup.DENOISE) instanceof DenoiseKernels twin ? twin : SCALAR;
  }

  /**
   * Writes how much the guides differ, as a sum of squares over their tolerances. The neighbour is
   * this many pixels away, squared.
   */
  void guideDistance(DenoiserRow row, int at, int other, float squaredPixels);

  /**
   * Adds the colours' difference over their variance, and turns the sum into a weight of up to
   * {@code tap}.
   */
  void tapWeight(DenoiserRow row, int at, int other, float tap);

  /** Adds the neighbour to the sums, by that weight. */
  void addTap(DenoiserRow row, int other);
}
