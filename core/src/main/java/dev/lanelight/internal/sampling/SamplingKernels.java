package dev.lanelight.internal.sampling;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.SampleBatch;

/**
 * Random numbers, the warps that make samples of them, and their weights. Arguments of type int
 * name planes, unless they are said not to.
 */
public interface SamplingKernels {
  SamplingKernels SCALAR = new ScalarSamplingKernels();

  /** Returns the twin that a back end runs. */
  static SamplingKernels of(Kernels kernels) {
    return kernels.vectorTwin(KernelGroup.SAMPLING) instanceof SamplingKernels twin ? twin : SCALAR;
  }

  /**
   * Burley's constants for the hash of Laine and Karras, in which a bit changes only higher ones.
   */
  int SCRAMBLE_A = 0x6c50b47c;

  int SCRAMBLE_B = 0xb82f1e52;
  int SCRAMBLE_C = 0xc7afe638;
  int SCRAMBLE_D = 0x8d22f6e6;

  /** An odd multiplier that mixes well. */
  int MIX = 0x9e3779b1;

  /** The greatest float below 1. */
  float BELOW_ONE = 1 - 0x1p-24f;

  /** Writes to {@code upper} a hash of each seed and a number, which keys a scramble. */
  void hash(SampleBatch batch, int[] seeds, int number);

  /**
   * Writes Owen's scramble, keyed by {@code upper}, of numbers whose bits are reversed. The
   * result's bits are in order. Each key is then replaced with another.
   */
  void scramble(SampleBatch batch, int[] to, int[] reversed);

  /**
   * Replaces indices with the reversed bits of Sobol's second dimension: Pascal's matrix, modulo 2.
   */
  void secondDimension(SampleBatch batch, int[] indices);

  /** Writes the top 24 bits of integers as a fraction below 1. */
  void toFraction(SampleBatch batch, int to, int[] bits);

  /**
   * One step of a binary search: advances {@code lower} by {@code step} entries of a cumulative
   * distribution, unless that passes u. Every lane of {@code lower} must be an index, past the
   * count too.
   */
  void bisect(SampleBatch batch, int u, float[] cdf, int step);

  /** Replaces u with where it lies in the entry that {@link #bisect} found, from 0 to below 1. */
  void remainder(SampleBatch batch, int u, float[] cdf);

  /** Writes the x and y of a point on the unit circle, from the Taylor series of half its angle. */
  void unitCircle(SampleBatch batch, int to, int u);

  /**
   * Writes the unit direction at two coordinates of the unfolded octahedron, and the factor that
   * turns a density over that square into one over solid angle.
   */
  void unfoldOctahedron(SampleBatch batch, int to, int factor, int uv);

  /**
   * Turns a density over a surface into one over solid angle, given the vector to that surface and
   * its unit normal. It is 0 unless the normal faces against the vector.
   */
  void toSolidAngle(SampleBatch batch, int density, int vector, int normal);

  /** Writes Veach's weight for a sample of one density that could also have come from another. */
  void powerHeuristic(SampleBatch batch, int to, int own, int other);

  /** to = a / b, or 0 unless b is above 0. */
  void divide(SampleBatch batch, int to, int a, int b);

  /**
   * Russian roulette: a colour survives with its greatest channel times a gain, and is then scaled
   * to keep its mean. Otherwise it becomes black.
   */
  void roulette(SampleBatch batch, int color, int u, float gain);
}
