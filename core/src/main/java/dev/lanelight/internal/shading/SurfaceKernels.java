package dev.lanelight.internal.shading;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.Planes;
import dev.lanelight.internal.kernel.SampleBatch;

/**
 * Finds each sample's point on its triangle, and what varies there. Arguments of type int name
 * {@link Planes}.
 */
public interface SurfaceKernels {
  SurfaceKernels SCALAR = new ScalarSurfaceKernels();

  /** Returns the twin that a back end runs. */
  static SurfaceKernels of(Kernels kernels) {
    return kernels.vectorTwin(KernelGroup.SURFACE) instanceof SurfaceKernels twin ? twin : SCALAR;
  }

  /**
   * How far weights may lie outside 0..1. Coverage uses snapped corners, so a sample can lie just
   * off the true triangle; on an edge-on sliver that would be any distance.
   */
  float MAX_EXTRAPOLATION = 0.125f;

  /** A stored tangent whose part across the normal has a smaller squared length is ignored. */
  float MIN_TANGENT_SQUARED = 1e-10f;

  /**
   * Copies the first planes of each run's corners to its samples. A <em>run</em> is consecutive
   * samples on one triangle. Runs are the entries of a batch of their own, whose pixel indices say
   * where each ends.
   */
  void repeatCorners(SampleBatch batch, SampleBatch runs, int planes);

  /**
   * For runs that are seen from one {@code ORIGIN}, writes {@code VIEW}, {@code BARYCENTRICS},
   * {@code SIDE}, {@code HIT} and the smooth {@code NORMAL}. The bits are those of the separate
   * kernels, but what a triangle's samples share is worked out once.
   */
  void interpolateRuns(SampleBatch batch, SampleBatch runs, float[] rayRows, float front);

  /** Transforms each sample's (x, y, 0) in its tile by three rows of four. */
  void transformPixels(SampleBatch batch, int to, float[] rows);

  /**
   * Intersects each ray with its triangle's plane, which gives perspective-correct {@code
   * BARYCENTRICS} however the triangle was clipped. {@code SIDE} is {@code front} where the corners
   * run counter-clockwise.
   */
  void triangleBarycentrics(SampleBatch batch, float front);

  /**
   * Finds the {@code BARYCENTRICS} of the point on the line from A to B that is nearest to each
   * ray.
   */
  void lineBarycentrics(SampleBatch batch);

  /** Clamps the weights of B and C, also from NaN, and gives A the rest. */
  void clampBarycentrics(SampleBatch batch);

  /** Interpolates a value at the three corners, whose planes lie {@code step} apart. */
  void interpolate(SampleBatch batch, int to, int atA, int step);

  /** Interpolates a vector or a colour at the three corners. */
  void interpolateVector(SampleBatch batch, int to, int atA);

  /** Takes the mean of a value at the three corners. */
  void average(SampleBatch batch, int to, int atA);

  /** to = a - b, for vectors. */
  void subtract(SampleBatch batch, int to, int a, int b);

  /** Writes {@code GEOMETRIC_NORMAL}. */
  void faceNormal(SampleBatch batch);

  /**
   * Replaces {@code tangent} with the unit part of {@code stored} across {@code NORMAL}, and {@code
   * bitangent} with N × T, negated where {@code sign} is negative. A stored tangent with no such
   * part leaves both as they are.
   */
  void applyStoredTangent(SampleBatch batch, int tangent, int bitangent, int stored, int sign);

  /** Subtracts one edge's quadratic term λi·λj·bij from {@code NORMAL}. */
  void subtractQuadraticTerm(SampleBatch batch, int cornerI, int cornerJ, int weightI, int weightJ);
}
