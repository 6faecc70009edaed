package dev.lanelight.internal.light;

import static dev.lanelight.internal.kernel.Planes.LIGHT_SCALE;
import static dev.lanelight.internal.kernel.Planes.L_DOT_V;
import static dev.lanelight.internal.kernel.Planes.N_DOT_L;
import static dev.lanelight.internal.kernel.Planes.TINY;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.kernel.SampleBatch;

/** The reference for {@link LightKernels}. */
final class ScalarLightKernels implements LightKernels {
  @Override
  public void lightCosines(
      SampleBatch batch, int position, int normal, int view, float x, float y, float z, float w) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float lx = x - p[position + i] * w;
      float ly = y - p[position + Y + i] * w;
      float lz = z - p[position + Z + i] * w;
      float scale = 1f / (float) Math.sqrt(lx * lx + ly * ly + lz * lz + TINY);
      p[N_DOT_L + i] =
          (lx * p[normal + i] + ly * p[normal + Y + i] + lz * p[normal + Z + i]) * scale;
      p[L_DOT_V + i] = (lx * p[view + i] + ly * p[view + Y + i] + lz * p[view + Z + i]) * scale;
    }
  }

  @Override
  public void attenuate(
      SampleBatch batch, int position, float x, float y, float z, float c0, float c1, float c2) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float lx = x - p[position + i];
      float ly = y - p[position + Y + i];
      float lz = z - p[position + Z + i];
      float squared = lx * lx + ly * ly + lz * lz;
      float divisor = (float) Math.sqrt(squared) * c1 + squared * c2 + c0;
      p[LIGHT_SCALE + i] = divisor > 1f ? 1f / divisor : 1f;
    }
  }
}
