package dev.lanelight.internal.material;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.Planes;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.model.Color;
import dev.lanelight.model.Vec3;

/**
 * The terms of the reflectance models. Every highlight follows from N·L, N·V and L·V, so L itself
 * is never stored. Arguments of type int name {@link Planes}.
 */
public interface BrdfKernels {
  BrdfKernels SCALAR = new ScalarBrdfKernels();

  /** Returns the twin that a back end runs. */
  static BrdfKernels of(Kernels kernels) {
    return kernels.vectorTwin(KernelGroup.BRDF) instanceof BrdfKernels twin ? twin : SCALAR;
  }

  /** The least N·V that the Torrance-Sparrow model divides by. */
  float MIN_N_DOT_V = 1e-6f;

  /** Writes R·V to {@code SPECULAR_LOBE}, or 0 where the light is behind the surface. */
  void reflectionCosine(SampleBatch batch);

  /** Writes N·H to {@code SPECULAR_LOBE}, or 0 where the light is behind the surface. */
  void halfwayCosine(SampleBatch batch);

  /** Given N·H in {@code SPECULAR_LOBE}, writes G/(N·V) and V·H. */
  void microfacetGeometry(SampleBatch batch, int geometry, int viewDotHalf);

  /**
   * Replaces a cosine from 0 to 1 with its angle squared, by a fitted polynomial good to 1e-5 of
   * its size.
   */
  void squaredAngle(SampleBatch batch, int plane);

  /** Replaces the cosine of incidence with Fresnel's reflectance for unpolarised light. */
  void fresnel(SampleBatch batch, int plane, float ior);

  /** Schlick's approximation, to = ks + (1 - ks)(1 - N·L)^5, for one channel. */
  void schlick(SampleBatch batch, int to, int ks);

  /** Adds Ii·(kd·c·(N·L) + ks·S) where N·L is above 0. */
  void addLight(SampleBatch batch, int to, int ks, float red, float green, float blue);

  /**
   * Does in one pass, with the same bits, what the light's cosines, {@link #reflectionCosine}, a
   * power and {@link #addLight} do. The light lies at the homogeneous position ({@code light}, w),
   * with w 0 or 1. Samples that face away from it end before the square root.
   */
  void addPhongLight(
      SampleBatch batch,
      int to,
      int position,
      int normal,
      int view,
      Vec3 light,
      float w,
      Color intensity,
      int shininess,
      float cutoff);

  /** to = base + gain·(1 - N·V)^5, with N·V held above 0. */
  void grazingGain(SampleBatch batch, int to, float base, float gain);

  /**
   * Writes {@code SPECULAR_ALBEDO} = f0·scale + bias and {@code DIFFUSE_ALBEDO} = {@code
   * DIFFUSE}·diffuseScale, but together no more than {@code limit}.
   */
  void albedos(SampleBatch batch, int f0, int scale, int bias, int diffuseScale, float limit);
}
