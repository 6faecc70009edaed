package dev.lanelight.internal.ray;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.B;
import static dev.lanelight.internal.kernel.Planes.C;
import static dev.lanelight.internal.kernel.Planes.ORIGIN;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.kernel.SampleBatch;

/**
 * How far off the surface a new ray starts, so that it cannot meet the surface that it leaves.
 *
 * <p>A hit is a weighted sum of corners, which were transformed, with weights found from the ray's
 * origin. Each step rounds by 2⁻²⁴ of the coordinates involved. The clearance is a few times that,
 * so it follows the scale of the scene and needs no setting.
 */
public final class RayOffset {
  private static final float ROUNDINGS = 0x1p-21f;

  private final float[] lengths = new float[SampleBatch.CAPACITY];

  /** Works out the clearance of each sample in a batch. */
  public void compute(SampleBatch batch, BvhInstance target) {
    float[] p = batch.planes;
    for (int i = 0; i < batch.count; i++) {
      float sizes = size(p, A + i) + size(p, B + i) + size(p, C + i);
      lengths[i] = ROUNDINGS * (sizes / 2 + size(p, ORIGIN + i) + target.reach);
    }
  }

  public float of(int sample) {
    return lengths[sample];
  }

  private static float size(float[] planes, int vector) {
    return Math.abs(planes[vector]) + Math.abs(planes[vector + Y]) + Math.abs(planes[vector + Z]);
  }
}
