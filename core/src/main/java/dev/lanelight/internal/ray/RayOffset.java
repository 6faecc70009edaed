package dev.lanelight.internal.ray;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.B;
import static dev.lanelight.internal.kernel.Planes.C;
import static dev.lanelight.internal.kernel.Planes.ORIGIN;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.kernel.SampleBatch;

/**
 * How far off the surface a new ray starts, so that it cannot hit the surface that it leaves.
 *
 * <p>A hit is a weighted sum of corners, which were transformed, with weights found from the ray's
 * origin. Each step rounds by 2⁻²⁴ of the coordinates involved. The offset is a few times that, so
 * it follows the scale of the scene and needs no tuning.
 */
public final class RayOffset {
  private static final float RELATIVE_OFFSET = 0x1p-21f;

  private final float[] offsets = new float[SampleBatch.CAPACITY];

  /** Computes the offset of each sample in a batch. */
  public void compute(SampleBatch batch, BvhInstance instance) {
    float[] p = batch.planes;
    for (int i = 0; i < batch.count; i++) {
      float cornerNorms = l1Norm(p, A + i) + l1Norm(p, B + i) + l1Norm(p, C + i);
      offsets[i] =
          RELATIVE_OFFSET * (cornerNorms / 2 + l1Norm(p, ORIGIN + i) + instance.errorScale);
    }
  }

  public float of(int sample) {
    return offsets[sample];
  }

  private static float l1Norm(float[] planes, int vector) {
    return Math.abs(planes[vector]) + Math.abs(planes[vector + Y]) + Math.abs(planes[vector + Z]);
  }
}
