package dev.lanelight.internal.sampling;

import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.GREEN;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.kernel.SampleBatch;

/** The reference for {@link SamplingKernels}. */
final class ScalarSamplingKernels implements SamplingKernels {
  @Override
  public void hash(SampleBatch batch, int[] seeds, int number) {
    for (int i = 0; i < batch.count; i++) {
      int x = (seeds[i] + number * SCRAMBLE_A) * MIX;
      x = (x ^ (x >>> 15)) * MIX;
      x = (x ^ (x >>> 13)) * MIX;
      batch.upper[i] = x ^ (x >>> 16);
    }
  }

  @Override
  public void scramble(SampleBatch batch, int[] to, int[] reversed) {
    for (int i = 0; i < batch.count; i++) {
      int key = batch.upper[i];
      int x = reversed[i] + key;
      x ^= x * SCRAMBLE_A;
      x ^= x * SCRAMBLE_B;
      x ^= x * SCRAMBLE_C;
      x ^= x * SCRAMBLE_D;
      to[i] = Integer.reverse(x);
      batch.upper[i] = (key ^ (key >>> 15)) * MIX;
    }
  }

  @Override
  public void secondDimension(SampleBatch batch, int[] indices) {
    for (int i = 0; i < batch.count; i++) {
      int x = indices[i];
      x ^= (x >>> 1) & 0x55555555;
      x ^= (x >>> 2) & 0x33333333;
      x ^= (x >>> 4) & 0x0f0f0f0f;
      x ^= (x >>> 8) & 0x00ff00ff;
      indices[i] = x ^ (x >>> 16);
    }
  }

  @Override
  public void toFraction(SampleBatch batch, int to, int[] bits) {
    for (int i = 0; i < batch.count; i++) {
      batch.planes[to + i] = (float) (bits[i] >>> 8) * 0x1p-24f;
    }
  }

  @Override
  public void bisect(SampleBatch batch, int u, float[] cdf, int step) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      // Neither is negative, so their bits order them, and no branch is needed.
      int difference =
          Float.floatToRawIntBits(p[u + i]) - Float.floatToRawIntBits(cdf[batch.lower[i] + step]);
      batch.lower[i] += step & ~(difference >> 31);
    }
  }

  @Override
  public void remainder(SampleBatch batch, int u, float[] cdf) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float low = cdf[batch.lower[i]];
      float rest = (p[u + i] - low) / (cdf[batch.lower[i] + 1] - low);
      p[u + i] = rest < BELOW_ONE ? rest : BELOW_ONE;
    }
  }

  @Override
  public void unitCircle(SampleBatch batch, int to, int u) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float a = (p[u + i] - 0.5f) * 3.1415927f;
      float a2 = a * a;
      float sine =
          ((((a2 * (1f / 362880f) - 1f / 5040f) * a2 + 1f / 120f) * a2 - 1f / 6f) * a2 + 1f) * a;
      float cosine = (((a2 * (1f / 40320f) - 1f / 720f) * a2 + 1f / 24f) * a2 - 0.5f) * a2 + 1f;
      float scale = 1f / (sine * sine + cosine * cosine);
      p[to + i] = (cosine * cosine - sine * sine) * scale;
      p[to + Y + i] = sine * cosine * 2f * scale;
    }
  }

  @Override
  public void unfoldOctahedron(SampleBatch batch, int to, int factor, int uv) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float u = p[uv + i] * 2f - 1f;
      float v = p[uv + Y + i] * 2f - 1f;
      float y = 1f - Math.abs(u) - Math.abs(v);
      float fold = y < 0f ? y : 0f;
      float x = u < 0f ? u - fold : u + fold;
      float z = v < 0f ? v - fold : v + fold;
      float length = (float) Math.sqrt(x * x + y * y + z * z);
      float inverse = 1f / length;
      p[to + i] = x * inverse;
      p[to + Y + i] = y * inverse;
      p[to + Z + i] = z * inverse;
      p[factor + i] = length * length * length * 0.25f;
    }
  }

  @Override
  public void toSolidAngle(SampleBatch batch, int density, int vector, int normal) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float x = p[vector + i];
      float y = p[vector + Y + i];
      float z = p[vector + Z + i];
      float squared = x * x + y * y + z * z;
      float facing = -(x * p[normal + i] + y * p[normal + Y + i] + z * p[normal + Z + i]);
      p[density + i] =
          facing > 0f ? p[density + i] * squared * ((float) Math.sqrt(squared) / facing) : 0f;
    }
  }

  @Override
  public void powerHeuristic(SampleBatch batch, int to, int own, int other) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float ratio = p[other + i] / p[own + i];
      float weight = 1f / (ratio * ratio + 1f);
      p[to + i] = weight > 0f ? weight : 0f;
    }
  }

  @Override
  public void divide(SampleBatch batch, int to, int a, int b) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float divisor = p[b + i];
      p[to + i] = divisor > 0f ? p[a + i] / divisor : 0f;
    }
  }

  @Override
  public void roulette(SampleBatch batch, int color, int u, float gain) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float red = p[color + i];
      float green = p[color + GREEN + i];
      float blue = p[color + BLUE + i];
      float chance = red > green ? red : green;
      chance = (blue > chance ? blue : chance) * gain;
      chance = chance < 1f ? chance : 1f;
      float scale = p[u + i] < chance ? 1f / chance : 0f;
      p[color + i] = red * scale;
      p[color + GREEN + i] = green * scale;
      p[color + BLUE + i] = blue * scale;
    }
  }
}
