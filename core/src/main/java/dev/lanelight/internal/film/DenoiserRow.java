package dev.lanelight.internal.film;

import java.util.Arrays;

/**
 * The planes that one pass of the {@link Denoiser} reads, and the sums of a run of pixels in a row.
 */
public final class DenoiserRow {
  public static final int CAPACITY = 256;

  /** Neighbours that differ by more get no weight, so that a bright one cannot leak. */
  public static final float MAX_DISTANCE = 24;

  // Whole padded frames.
  public float[] red = new float[0];
  public float[] green = red;
  public float[] blue = red;
  public float[] variance = red;
  public float[] coverage = red;
  public float[] normalX = red;
  public float[] normalY = red;
  public float[] normalZ = red;
  public float[] depth = red;
  public float[] depthGain = red;

  // The run.
  public final float[] distance = new float[CAPACITY];
  public final float[] sumRed = new float[CAPACITY];
  public final float[] sumGreen = new float[CAPACITY];
  public final float[] sumBlue = new float[CAPACITY];
  public final float[] sumVariance = new float[CAPACITY];
  public final float[] sumWeight = new float[CAPACITY];
  public int count;

  /** The factors on squared differences. */
  public float normalGain;

  public float colorGain;

  void clearSums() {
    for (float[] sums : new float[][] {sumRed, sumGreen, sumBlue, sumVariance, sumWeight}) {
      Arrays.fill(sums, 0);
    }
  }
}
