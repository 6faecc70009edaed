package dev.lanelight.internal.sampling;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.kernel.SampleBatch;

/**
 * Random numbers for a batch of paths, as a function of pixel, sample, dimension and seed alone.
 *
 * <p>Each pair of dimensions is the first two of Sobol's sequence, with an Owen scramble and a
 * shuffle of its own (Burley, 2020). Any power of two of a pixel's samples is then stratified.
 */
public final class Sampler {
  /** For each path: a hash of its pixel, the frame's seed and the surfaces that it has met. */
  public final int[] seeds = new int[PLANE];

  /** For each path: its number among its pixel's samples, with the bits reversed. */
  public final int[] reversedIndices = new int[PLANE];

  private final SampleBatch batch;
  private final int[] shuffled = new int[PLANE];

  public Sampler(SampleBatch batch) {
    this.batch = batch;
  }

  /** Returns the seed of a pixel's camera rays. This is the finaliser of SplitMix64. */
  public static int seedOf(long pixel, long frameSeed) {
    long x = (frameSeed * 0x9e3779b97f4a7c15L) ^ pixel;
    x = (x ^ (x >>> 30)) * 0xbf58476d1ce4e5b9L;
    x = (x ^ (x >>> 27)) * 0x94d049bb133111ebL;
    return (int) (x >>> 32);
  }

  /** Returns a path's seed at its next surface. */
  public static int nextSeed(int seed) {
    return seed * SamplingKernels.MIX + 1;
  }

  /** Writes one of a surface's pairs of numbers to two planes. */
  public void draw(int to, int pair) {
    SamplingKernels kernels = SamplingKernels.of(batch.kernels);
    kernels.hash(batch, seeds, pair);
    kernels.scramble(batch, shuffled, reversedIndices);
    kernels.scramble(batch, batch.lower, shuffled);
    kernels.toFraction(batch, to, batch.lower);
    kernels.secondDimension(batch, shuffled);
    kernels.scramble(batch, batch.lower, shuffled);
    kernels.toFraction(batch, to + PLANE, batch.lower);
  }
}
