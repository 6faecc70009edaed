package dev.lanelight.internal.film;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.kernel.Rounding;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;

/** The reference for {@link ResolveKernels}. */
final class ScalarResolveKernels implements ResolveKernels {

  @Override
  public void addBackground(float[] p, int count, int plane, int alpha, float background) {
    for (int i = 0; i < count; i++) {
      p[plane + i] += (1f - p[alpha + i]) * background;
    }
  }

  @Override
  public void unpremultiply(float[] p, int count, int plane, int alpha) {
    for (int i = 0; i < count; i++) {
      p[plane + i] = p[alpha + i] > 0f ? p[plane + i] / p[alpha + i] : 0f;
    }
  }

  @Override
  public void encodeSrgb(float[] p, int count, int plane) {
    for (int i = 0; i < count; i++) {
      float x = p[plane + i];
      x = x > 1f ? 1f : x;
      float t = (float) Math.sqrt((float) Math.sqrt(Math.abs(x)));
      float tail = (t * -0.063957f + 0.27527118f) * t - 0.5589503f;
      float curve = ((tail * t + 1.2439883f) * t + 0.16533586f) * t - 0.06169903f;
      p[plane + i] = x > SRGB_KNEE ? curve : x * SRGB_SLOPE;
    }
  }

  @Override
  public void pack(float[] p, int count, int red, int step, int alpha, int[] argb, int at) {
    for (int i = 0; i < count; i++) {
      float r = p[red + i];
      r = r > 0f ? r : 0f;
      r = r < 1f ? r : 1f;
      float g = p[red + step + i];
      g = g > 0f ? g : 0f;
      g = g < 1f ? g : 1f;
      float b = p[red + 2 * step + i];
      b = b > 0f ? b : 0f;
      b = b < 1f ? b : 1f;
      int packed = Float.floatToRawIntBits(p[alpha + i] * 255f + Rounding.MAGIC) << 24;
      packed = packed | ((Float.floatToRawIntBits(r * 255f + Rounding.MAGIC) & 255) << 16);
      packed = packed | ((Float.floatToRawIntBits(g * 255f + Rounding.MAGIC) & 255) << 8);
      argb[at + i] = packed | (Float.floatToRawIntBits(b * 255f + Rounding.MAGIC) & 255);
    }
  }

  @Override
  public void gather(SampleBatch batch, int plane, float[] tile, int offset) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      p[plane + i] = tile[batch.pixelIndices[i] + offset];
    }
  }

  @Override
  public void scatter(SampleBatch batch, int plane, float[] tile, int offset, int planes) {
    for (int k = 0; k != planes; k++) {
      scatterPlane(batch, plane + k * PLANE, tile, offset + k * Tile.AREA);
    }
  }

  private static void scatterPlane(SampleBatch batch, int plane, float[] tile, int offset) {
    int[] pixelIndices = batch.pixelIndices;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      tile[offset + pixelIndices[i]] = batch.planes[plane + i];
    }
  }

  @Override
  public void scatterPixels(SampleBatch batch, int[] values, int[] tile) {
    int[] pixelIndices = batch.pixelIndices;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      tile[pixelIndices[i]] = values[i];
    }
  }

  @Override
  public void downsample(float[] p, int count, int upper, int to) {
    int lower = upper + Tile.STRIDE;
    for (int i = 0; i < count; i++) {
      float even = p[upper + 2 * i] + p[lower + 2 * i];
      float odd = p[upper + 2 * i + 1] + p[lower + 2 * i + 1];
      p[to + i] = (even + odd) * 0.25f;
    }
  }

  @Override
  public void toneMapNeutral(float[] p, int count, int red, int step, int alpha) {
    float headroom = 1 - NEUTRAL_KNEE;
    for (int i = 0; i < count; i++) {
      float coverage = p[alpha + i];
      boolean covered = coverage > 0f;
      if (!covered) {
        continue;
      }
      float inverse = 1f / coverage;
      float r = p[red + i] * inverse;
      float g = p[red + step + i] * inverse;
      float b = p[red + 2 * step + i] * inverse;
      float least = r < g ? r : g;
      least = b < least ? b : least;
      float most = r > g ? r : g;
      most = b > most ? b : most;
      float offset =
          least < 2 * NEUTRAL_OFFSET
              ? least - least * least * (0.25f / NEUTRAL_OFFSET)
              : NEUTRAL_OFFSET;
      float peak = most - offset;
      float newPeak = 1f - headroom * headroom / (peak + (headroom - NEUTRAL_KNEE));
      float kept = 1f / ((peak - newPeak) * NEUTRAL_DESATURATION + 1f);
      boolean compressed = peak > NEUTRAL_KNEE;
      float scale = (compressed ? newPeak / peak * kept : 1f) * coverage;
      float white = compressed ? newPeak * (1f - kept) * coverage : 0f;
      p[red + i] = covered ? (r - offset) * scale + white : p[red + i];
      p[red + step + i] = covered ? (g - offset) * scale + white : p[red + step + i];
      p[red + 2 * step + i] = covered ? (b - offset) * scale + white : p[red + 2 * step + i];
    }
  }
}
