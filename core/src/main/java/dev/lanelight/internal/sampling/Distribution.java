package dev.lanelight.internal.sampling;

import dev.lanelight.internal.kernel.SampleBatch;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Rows of discrete distributions, which are sampled by inverting their sums. */
public final class Distribution {
  private final int span;
  private final float[] cdf;

  /** Makes rows of this many entries, each to be {@linkplain #setRow set}. */
  public Distribution(int rows, int entries) {
    span = Math.max(1, Integer.highestOneBit(entries - 1) << 1);
    cdf = new float[rows * stride()];
  }

  /** Sets a row from weights that are not negative, and returns their sum. */
  public double setRow(int row, float[] weights) {
    double total = 0;
    for (float weight : weights) {
      total += weight;
    }
    int first = row * stride();
    Arrays.fill(cdf, first + 1, first + stride(), 1);
    double sum = 0;
    for (int i = 0; total > 0 && i < weights.length; i++) {
      sum += weights[i];
      cdf[first + i + 1] = (float) (sum / total);
    }
    return total;
  }

  public float probability(int row, int entry) {
    return cdf[row * stride() + entry + 1] - cdf[row * stride() + entry];
  }

  /**
   * Writes an entry for each sample to {@code lower}, and replaces u with a fresh random number.
   *
   * @param rows each sample's row, or null for row 0
   */
  public void sample(SampleBatch batch, int u, int @Nullable [] rows) {
    SamplingKernels kernels = SamplingKernels.of(batch.kernels);
    Arrays.fill(batch.lower, 0);
    for (int i = 0; rows != null && i < batch.count; i++) {
      batch.lower[i] = rows[i] * stride();
    }
    for (int step = span / 2; step > 0; step /= 2) {
      kernels.bisect(batch, u, cdf, step);
    }
    kernels.remainder(batch, u, cdf);
    for (int i = 0; rows != null && i < batch.count; i++) {
      batch.lower[i] -= rows[i] * stride();
    }
  }

  private int stride() {
    return span + 1;
  }
}
