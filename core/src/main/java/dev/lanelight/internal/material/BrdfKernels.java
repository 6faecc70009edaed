package dev.lanelight.internal.material;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.Planes;
import dev.lanelight.internal.kernel.SampleBatch;

/**
 * The terms of the lighting model. Every highlight follows from N·L, N·V and L·V, so L itself is
 * never stored. Arguments of type int name {@link Planes}.
 */
public interface BrdfKernels {
  BrdfKernels SCALAR = new ScalarBrdfKernels();

  /** Returns the twin that a back end runs. */
  static BrdfKernels of(Kernels kernels) {
    return kernels.vectorTwin(KernelGroup.LIGHT) instanceof BrdfKernels twin ? twin : SCALAR;
  }

  /** The least N·V that the Torrance-Sparrow model divides by. */
  float GRAZING = 1e-6f;

  /** Writes N·L and L·V for a light at (x, y, z) if w is 1, or in that direction if w is 0. */
  void aim(
      SampleBatch batch, int position, int normal, int view, float x, float y, float z, float w);

  /** Writes f(d) to {@code STRENGTH}. */
  void attenuate(
      SampleBatch batch, int position, float x, float y, float z, float c0, float c1, float c2);

  /** Writes R·V to {@code HIGHLIGHT}, or 0 where the light is behind the surface. */
  void reflectionCosine(SampleBatch batch);

  /** Writes N·H to {@code HIGHLIGHT}, or 0 where the light is behind the surface. */
  void halfwayCosine(SampleBatch batch);

  /** Given N·H in {@code HIGHLIGHT}, writes G/(N·V) and V·H. */
  void facetGeometry(SampleBatch batch, int geometry, int viewDotHalf);

  /**
   * Replaces a cosine from 0 to 1 with its angle squared, by a fitted polynomial good to 1e-5 of
   * its size.
   */
  void squaredAngle(SampleBatch batch, int plane);

  /** Replaces the cosine of incidence with Fresnel's reflectance for unpolarised light. */
  void fresnel(SampleBatch batch, int plane, float ior);

  /** to = ks + (1 - ks)(1 - N·L)^5, for one channel. */
  void growAtGrazing(SampleBatch batch, int to, int ks);

  /** Adds Ii·(kd·c·(N·L) + ks·S) where N·L is above 0. */
  void addLight(SampleBatch batch, int to, int ks, float red, float green, float blue);
}
