package dev.lanelight.internal.kernel;

import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.GREEN;
import static dev.lanelight.internal.kernel.Planes.TINY;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

/** The reference for {@link PlaneKernels}. */
final class ScalarPlaneKernels implements PlaneKernels {

  @Override
  public void scale(SampleBatch batch, int to, int source, float factor, float offset) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      p[to + i] = p[source + i] * factor + offset;
    }
  }

  @Override
  public void multiply(SampleBatch batch, int to, int a, int b) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      p[to + i] = p[a + i] * p[b + i];
    }
  }

  @Override
  public void addProduct(SampleBatch batch, int to, int a, int b) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      p[to + i] += p[a + i] * p[b + i];
    }
  }

  @Override
  public void saturate(SampleBatch batch, int plane) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float value = p[plane + i];
      float positive = value > 0f ? value : 0f;
      p[plane + i] = positive > 1f ? 1f : positive;
    }
  }

  @Override
  public void threshold(SampleBatch batch, int plane, float limit) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      p[plane + i] = p[plane + i] >= limit ? 1f : 0f;
    }
  }

  @Override
  public void tint(SampleBatch batch, int to, int source, float red, float green, float blue) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      p[to + i] = p[source + i] * red;
      p[to + GREEN + i] = p[source + GREEN + i] * green;
      p[to + BLUE + i] = p[source + BLUE + i] * blue;
    }
  }

  @Override
  public void lerp(SampleBatch batch, int plane, float target, int t) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      p[plane + i] = p[plane + i] * (1f - p[t + i]) + p[t + i] * target;
    }
  }

  @Override
  public void dot(SampleBatch batch, int to, int a, int b) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      p[to + i] = p[a + i] * p[b + i] + p[a + Y + i] * p[b + Y + i] + p[a + Z + i] * p[b + Z + i];
    }
  }

  @Override
  public void normalize(SampleBatch batch, int to, int source, int length) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float x = p[source + i];
      float y = p[source + Y + i];
      float z = p[source + Z + i];
      float scale = p[length + i] / (float) Math.sqrt(x * x + y * y + z * z + TINY);
      p[to + i] = x * scale;
      p[to + Y + i] = y * scale;
      p[to + Z + i] = z * scale;
    }
  }

  @Override
  public void transform(SampleBatch batch, int to, int source, float[] rows) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float x = p[source + i];
      float y = p[source + Y + i];
      float z = p[source + Z + i];
      p[to + i] = x * rows[0] + y * rows[1] + z * rows[2] + rows[3];
      p[to + Y + i] = x * rows[4] + y * rows[5] + z * rows[6] + rows[7];
      p[to + Z + i] = x * rows[8] + y * rows[9] + z * rows[10] + rows[11];
    }
  }

  @Override
  public void log2(SampleBatch batch, int to, int source) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float x = p[source + i];
      int exponent = (Float.floatToRawIntBits(x) - SQRT_HALF_BITS) >> MANTISSA_BITS;
      float mantissa =
          Float.intBitsToFloat(Float.floatToRawIntBits(x) - (exponent << MANTISSA_BITS));
      float s = (mantissa - 1f) / (mantissa + 1f);
      float s2 = s * s;
      float series = ((s2 * 0.4321986f + 0.5767143f) * s2 + 0.9617988f) * s2 + 2.88539f;
      p[to + i] = x > 0f ? s * series + (float) exponent : LOG_OF_ZERO;
    }
  }

  @Override
  public void exp2(SampleBatch batch, int to, int source, float factor) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float exponent = p[source + i] * factor;
      float rounded = exponent + Rounding.MAGIC;
      float r = exponent - (rounded - Rounding.MAGIC);
      float tail = ((r * 0.0001540353f + 0.0013333558f) * r + 0.009618129f) * r + 0.05550411f;
      float series = ((tail * r + 0.2402265f) * r + 0.6931472f) * r + 1f;
      float power =
          Float.intBitsToFloat(
              Float.floatToRawIntBits(series)
                  + (Float.floatToRawIntBits(rounded) << MANTISSA_BITS));
      p[to + i] = exponent > MIN_EXPONENT ? power : 0f;
    }
  }

  @Override
  public void power(SampleBatch batch, int plane, int exponent, float cutoff) {
    float[] p = batch.planes;
    int count = batch.count;
    int topBit = Integer.highestOneBit(exponent);
    for (int i = 0; i < count; i++) {
      float base = p[plane + i];
      float power = 0;
      if (base > cutoff) {
        power = base;
        for (int bit = topBit >> 1; bit != 0; bit >>= 1) {
          power *= power;
          if ((exponent & bit) != 0) {
            power *= base;
          }
        }
      }
      p[plane + i] = power;
    }
  }
}
