package dev.lanelight.internal.light;

import static dev.lanelight.internal.kernel.Planes.GEOMETRIC_NORMAL;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.LIGHT_SCALE;
import static dev.lanelight.internal.kernel.Planes.N_DOT_L;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.kernel.Rounding;
import dev.lanelight.internal.kernel.SampleBatch;

/** The reference for {@link ShadowKernels}. */
final class ScalarShadowKernels implements ShadowKernels {

  @Override
  public void offsetAlongNormal(SampleBatch batch, int to, float[] rows, float texel) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float w =
          p[HIT + i] * rows[12] + p[HIT + Y + i] * rows[13] + p[HIT + Z + i] * rows[14] + rows[15];
      float slopeX =
          p[GEOMETRIC_NORMAL + i] * rows[16]
              + p[GEOMETRIC_NORMAL + Y + i] * rows[17]
              + p[GEOMETRIC_NORMAL + Z + i] * rows[18];
      float slopeY =
          p[GEOMETRIC_NORMAL + i] * rows[19]
              + p[GEOMETRIC_NORMAL + Y + i] * rows[20]
              + p[GEOMETRIC_NORMAL + Z + i] * rows[21];
      float height =
          ((Math.abs(slopeX) + Math.abs(slopeY)) * FILTER_RADIUS + MIN_OFFSET) * w * texel;
      p[to + i] = p[HIT + i] + p[GEOMETRIC_NORMAL + i] * height;
      p[to + Y + i] = p[HIT + Y + i] + p[GEOMETRIC_NORMAL + Y + i] * height;
      p[to + Z + i] = p[HIT + Z + i] + p[GEOMETRIC_NORMAL + Z + i] * height;
    }
  }

  @Override
  public void project(
      SampleBatch batch, int to, int position, float[] rows, float width, float height, float top) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float x = p[position + i];
      float y = p[position + Y + i];
      float z = p[position + Z + i];
      float w = x * rows[12] + y * rows[13] + z * rows[14] + rows[15];
      float inverse = 1f / w;
      float column = (x * rows[0] + y * rows[1] + z * rows[2] + rows[3]) * inverse;
      float row = (x * rows[4] + y * rows[5] + z * rows[6] + rows[7]) * inverse;
      boolean inside = w > 0f && column > 1f && column < width - 2 && row > 1f && row < height - 2;
      if (!inside) {
        continue;
      }
      float reversedDepth = (x * rows[8] + y * rows[9] + z * rows[10] + rows[11]) * inverse;
      p[to + i] = inside ? column : p[to + i];
      p[to + Y + i] = inside ? row + top : p[to + Y + i];
      p[to + Z + i] = inside ? (reversedDepth > 0f ? reversedDepth : 0f) : p[to + Z + i];
    }
  }

  @Override
  public void filterTaps(SampleBatch batch, int projected, int stride, int last) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float column = p[projected + i] + Rounding.MAGIC;
      float row = p[projected + Y + i] + Rounding.MAGIC;
      int topLeft =
          (Float.floatToRawIntBits(row) - (Rounding.MAGIC_BITS + 1)) * stride
              + (Float.floatToRawIntBits(column) - (Rounding.MAGIC_BITS + 1));
      batch.upper[i] = Math.max(Math.min(topLeft, last), 0);
      p[projected + i] -= column - Rounding.MAGIC;
      p[projected + Y + i] -= row - Rounding.MAGIC;
    }
  }

  @Override
  public void filterRow(
      SampleBatch batch, int projected, float[] map, int offset, float base, float slope) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      if (!(p[N_DOT_L + i] > 0f)) {
        continue;
      }
      float reversedDepth = p[projected + Z + i];
      float shift = p[projected + i] * 0.5f;
      float left = reversedDepth >= map[batch.upper[i] + offset] ? 0.25f - shift : 0f;
      float middle = reversedDepth >= map[batch.upper[i] + offset + 1] ? 0.5f : 0f;
      float right = reversedDepth >= map[batch.upper[i] + offset + 2] ? shift + 0.25f : 0f;
      p[LIGHT_SCALE + i] += (left + middle + right) * (p[projected + Y + i] * slope + base);
    }
  }
}
