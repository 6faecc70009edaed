package dev.lanelight.internal.texture;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.Planes;
import dev.lanelight.internal.kernel.SampleBatch;

/**
 * How fast values change along a surface and from sample to sample, for mip levels, bump maps and
 * edges. Arguments of type int name {@link Planes}.
 */
public interface GradientKernels {
  GradientKernels SCALAR = new ScalarGradientKernels();

  /** Returns the twin that a back end runs. */
  static GradientKernels of(Kernels kernels) {
    return kernels.vectorTwin(KernelGroup.GRADIENT) instanceof GradientKernels twin ? twin : SCALAR;
  }

  /** Limits how far a ray's footprint stretches at a grazing angle. */
  float MIN_COSINE_SQUARED = 1e-8f;

  /** Finds the gradient, in the triangle's plane, of a value at the corners. */
  void gradient(SampleBatch batch, int to, int atA, int atB, int atC);

  /** Removes from a vector its part along a unit normal. */
  void projectOntoPlane(SampleBatch batch, int vector, int normal);

  /** Writes {@code HIT_WIDTH}, for rays that widen by {@code spread} in each unit of length. */
  void widenCone(SampleBatch batch, float spread);

  /** Finds the most that a value with this gradient changes across the ray's width. */
  void footprint(SampleBatch batch, int to, int gradient);

  /**
   * Raises {@code to} to the coverage of a line along the edge where a weight is 0, which fades out
   * {@code radius} samples away.
   */
  void edgeCoverage(SampleBatch batch, int to, int weight, int footprint, float radius);
}
