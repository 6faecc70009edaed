package dev.lanelight.internal.light;

import dev.lanelight.internal.kernel.SampleBatch;

/** Finds how much of a light reaches the samples of a batch: by shadow maps, or by rays. */
@FunctionalInterface
public interface VisibilityTester {
  /**
   * Writes to {@code LIGHT_SCALE} the fraction of a light, by its index in the frame's list, that
   * reaches each {@code HIT}. {@code GEOMETRIC_NORMAL} is ready. Samples whose {@code N_DOT_L} is
   * not above 0 may get any finite value. Only {@code SCRATCH} and the index arrays may be
   * overwritten.
   */
  void transmittance(SampleBatch batch, int light);
}
