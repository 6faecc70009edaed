package dev.lanelight.internal.film;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.SampleBatch;

/**
 * Takes shaded samples to finished pixels. Colours are four planes of {@code p}, {@code step} apart
 * from {@code red}: red, green, blue and alpha.
 */
public interface ResolveKernels {
  ResolveKernels SCALAR = new ScalarResolveKernels();

  /** Returns the twin that a back end runs. */
  static ResolveKernels of(Kernels kernels) {
    return kernels.vectorTwin(KernelGroup.RESOLVE) instanceof ResolveKernels twin ? twin : SCALAR;
  }

  /** Where the linear segment of the sRGB curve ends. */
  float SRGB_KNEE = 0.0031308f;

  float SRGB_SLOPE = 12.92f;

  /** Khronos PBR Neutral takes this much, a dielectric's reflection, off every colour. */
  float NEUTRAL_OFFSET = 0.04f;

  /** It compresses colours whose peak is then above this. */
  float NEUTRAL_KNEE = 0.76f;

  float NEUTRAL_DESATURATION = 0.15f;

  /** Puts one premultiplied channel over an opaque background. */
  void addBackground(float[] p, int count, int plane, int alpha, float background);

  /** Divides one channel by alpha, so that edges keep their colour over any background. */
  void unpremultiply(float[] p, int count, int plane, int alpha);

  /** Applies the sRGB curve, as a polynomial in the fourth root that is within 0.005 of a level. */
  void encodeSrgb(float[] p, int count, int plane);

  /** Clamps and rounds to 8 bits a channel; NaN becomes 0. */
  void pack(float[] p, int count, int red, int step, int alpha, int[] argb, int at);

  /** Gathers a plane of a batch from a plane of a tile, by pixel index. */
  void gather(SampleBatch batch, int plane, float[] tile, int offset);

  /** Scatters consecutive planes of a batch to consecutive planes of a tile, by pixel index. */
  void scatter(SampleBatch batch, int plane, float[] tile, int offset, int planes);

  /** Writes one value for each sample of a batch to its pixel index in a tile. */
  void scatterPixels(SampleBatch batch, int[] values, int[] tile);

  /**
   * Averages 2×2 samples of two rows of a tile into {@code count} samples at {@code to}, which may
   * be the upper row.
   */
  void downsample(float[] p, int count, int upper, int to);

  /** Applies Khronos PBR Neutral to the colour that a premultiplied one stands for. */
  void toneMapNeutral(float[] p, int count, int red, int step, int alpha);
}
