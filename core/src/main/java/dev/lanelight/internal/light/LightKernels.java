package dev.lanelight.internal.light;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.SampleBatch;

/** What reaches a batch from a punctual light. Arguments of type int name planes. */
public interface LightKernels {
  LightKernels SCALAR = new ScalarLightKernels();

  /** Returns the twin that a back end runs. */
  static LightKernels of(Kernels kernels) {
    return kernels.vectorTwin(KernelGroup.LIGHT) instanceof LightKernels twin ? twin : SCALAR;
  }

  /** Writes N·L and L·V for a light at (x, y, z) if w is 1, or in that direction if w is 0. */
  void lightCosines(
      SampleBatch batch, int position, int normal, int view, float x, float y, float z, float w);

  /** Writes f(d) to {@code LIGHT_SCALE}. */
  void attenuate(
      SampleBatch batch, int position, float x, float y, float z, float c0, float c1, float c2);
}
