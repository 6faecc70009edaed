package dev.lanelight.internal.light;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.SampleBatch;

/**
 * Lookups in an {@link OctahedralMap}. Arguments of type int name planes, unless they are said not
 * to.
 */
public interface EnvironmentKernels {
  EnvironmentKernels SCALAR = new ScalarEnvironmentKernels();

  /** Returns the twin that a back end runs. */
  static EnvironmentKernels of(Kernels kernels) {
    return kernels.vectorTwin(KernelGroup.ENVIRONMENT) instanceof EnvironmentKernels twin
        ? twin
        : SCALAR;
  }

  /**
   * Writes the direction about which the specular lobe lies: the mirror direction, moved towards N
   * by α². It is not of unit length.
   */
  void lobeDirection(SampleBatch batch, int to, int normal, int view);

  /**
   * Turns a direction of any length by three rows of four, and writes its two coordinates on the
   * unfolded octahedron, from 0 to 1. NaN gives 0.
   */
  void octahedral(SampleBatch batch, int to, int direction, float[] rows);

  /** Writes the level of {@link PrefilteredEnvironment} that {@code ROUGHNESS} lies at. */
  void roughnessLevel(SampleBatch batch, int to);

  /**
   * Writes to {@code upper} the top left texel in a map {@code cells} wide, and to four planes the
   * bilinear weights. They sum to {@code scale} where {@code level} is the map's, and fade out one
   * level away.
   */
  void mapTaps(
      SampleBatch batch, int weights, int uv, int level, float mapLevel, int cells, float scale);

  /**
   * Adds two texels side by side, {@code offset} texels past {@code upper}, by two planes of
   * weights.
   */
  void addRadiance(SampleBatch batch, int to, int[] texels, int offset, int weights);

  /**
   * Takes out of {@code DIFFUSE_LIGHT} the part of a sun's N·L that {@code LIGHT_SCALE} does not
   * let through, and dims {@code SPECULAR_LIGHT} in proportion.
   */
  void subtractShadow(SampleBatch batch, float red, float green, float blue);

  /** Adds each lobe's albedo times its light, times a plane of what occlusion leaves. */
  void addEnvironment(SampleBatch batch, int to, int unoccluded);
}
