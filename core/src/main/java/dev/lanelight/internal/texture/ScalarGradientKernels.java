package dev.lanelight.internal.texture;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.B;
import static dev.lanelight.internal.kernel.Planes.C;
import static dev.lanelight.internal.kernel.Planes.GEOMETRIC_NORMAL;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.HIT_WIDTH;
import static dev.lanelight.internal.kernel.Planes.ORIGIN;
import static dev.lanelight.internal.kernel.Planes.ORIGIN_WIDTH;
import static dev.lanelight.internal.kernel.Planes.TINY;
import static dev.lanelight.internal.kernel.Planes.VIEW;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.kernel.SampleBatch;

/** The reference for {@link GradientKernels}. */
final class ScalarGradientKernels implements GradientKernels {
  @Override
  public void gradient(SampleBatch batch, int to, int atA, int atB, int atC) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float abx = p[B + i] - p[A + i];
      float aby = p[B + Y + i] - p[A + Y + i];
      float abz = p[B + Z + i] - p[A + Z + i];
      float acx = p[C + i] - p[A + i];
      float acy = p[C + Y + i] - p[A + Y + i];
      float acz = p[C + Z + i] - p[A + Z + i];
      float nx = aby * acz - abz * acy;
      float ny = abz * acx - abx * acz;
      float nz = abx * acy - aby * acx;
      float inverse = 1f / (nx * nx + ny * ny + nz * nz + TINY);
      float toB = (p[atB + i] - p[atA + i]) * inverse;
      float toC = (p[atC + i] - p[atA + i]) * inverse;
      // The gradient is n × (toC·ab - toB·ac).
      float ex = abx * toC - acx * toB;
      float ey = aby * toC - acy * toB;
      float ez = abz * toC - acz * toB;
      p[to + i] = ny * ez - nz * ey;
      p[to + Y + i] = nz * ex - nx * ez;
      p[to + Z + i] = nx * ey - ny * ex;
    }
  }

  @Override
  public void projectOntoPlane(SampleBatch batch, int vector, int normal) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float nx = p[normal + i];
      float ny = p[normal + Y + i];
      float nz = p[normal + Z + i];
      float along = p[vector + i] * nx + p[vector + Y + i] * ny + p[vector + Z + i] * nz;
      p[vector + i] -= nx * along;
      p[vector + Y + i] -= ny * along;
      p[vector + Z + i] -= nz * along;
    }
  }

  @Override
  public void widenCone(SampleBatch batch, float spread) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float x = p[HIT + i] - p[ORIGIN + i];
      float y = p[HIT + Y + i] - p[ORIGIN + Y + i];
      float z = p[HIT + Z + i] - p[ORIGIN + Z + i];
      p[HIT_WIDTH + i] = p[ORIGIN_WIDTH + i] + (float) Math.sqrt(x * x + y * y + z * z) * spread;
    }
  }

  @Override
  public void footprint(SampleBatch batch, int to, int gradient) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float gx = p[gradient + i];
      float gy = p[gradient + Y + i];
      float gz = p[gradient + Z + i];
      float along = gx * p[VIEW + i] + gy * p[VIEW + Y + i] + gz * p[VIEW + Z + i];
      float cosine =
          p[GEOMETRIC_NORMAL + i] * p[VIEW + i]
              + p[GEOMETRIC_NORMAL + Y + i] * p[VIEW + Y + i]
              + p[GEOMETRIC_NORMAL + Z + i] * p[VIEW + Z + i];
      p[to + i] =
          (float)
                  Math.sqrt(
                      gx * gx
                          + gy * gy
                          + gz * gz
                          + along * along / (cosine * cosine + MIN_COSINE_SQUARED))
              * p[HIT_WIDTH + i];
    }
  }

  @Override
  public void edgeCoverage(SampleBatch batch, int to, int weight, int footprint, float radius) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float coverage = radius - p[weight + i] / p[footprint + i];
      p[to + i] = coverage > p[to + i] ? coverage : p[to + i];
    }
  }
}
