package dev.lanelight.bench;

import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.schedule.VectorLoader;

/**
 * Gives a benchmark the kernels of one vector width. JMH starts a JVM for each, so the width is a
 * constant.
 */
final class VectorWidths {
  private VectorWidths() {}

  /** Returns the scalar kernels for 1 lane, and fails if the processor lacks the width. */
  static Kernels kernels(int lanes) {
    if (lanes == 1) {
      return Kernels.SCALAR;
    }
    System.setProperty("lanelight.lanes", Integer.toString(lanes));
    Kernels kernels = VectorLoader.kernels();
    if (kernels.lanes() != lanes) {
      throw new IllegalStateException(
          "asked for " + lanes + " lanes, but the kernels have " + kernels.lanes());
    }
    return kernels;
  }
}
