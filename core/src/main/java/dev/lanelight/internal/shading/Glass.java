package dev.lanelight.internal.shading;

import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.COLOR;
import static dev.lanelight.internal.kernel.Planes.CUTOUT;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.RESULT;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_ALBEDO;
import static dev.lanelight.internal.kernel.Planes.TRANSMITTANCE;
import static dev.lanelight.internal.kernel.Planes.VECTOR;

import dev.lanelight.internal.kernel.SampleBatch;

/** Turns the transmission of a metal-rough material into the opacity and tint that are blended. */
final class Glass {
  /** The reflections are divided by the opacity, so that must stay above 0. */
  private static final float MAX_TRANSMITTANCE = 0.998f;

  private Glass() {}

  /**
   * Takes {@code SPECULAR_ALBEDO} out of {@code TRANSMITTANCE}. {@code ALPHA} becomes what the
   * clearest channel loses, and {@code RESULT} is scaled so that blending leaves it whole.
   *
   * @param twice whether a ray meets two faces, which then share the tint
   */
  static void finish(SampleBatch batch, boolean twice) {
    float[] p = batch.planes;
    for (int i = 0; i < batch.count; i++) {
      float clearest = 0;
      for (int at = i; at < VECTOR; at += PLANE) {
        float share = p[TRANSMITTANCE + at];
        float color = p[COLOR + at];
        share = twice && color > 0 ? share / (float) Math.sqrt(color) : share;
        share *= 1 - p[SPECULAR_ALBEDO + at];
        share = share > 0 ? Math.min(share, MAX_TRANSMITTANCE) : 0;
        p[TRANSMITTANCE + at] = share;
        clearest = Math.max(clearest, share);
      }
      p[ALPHA + i] = p[CUTOUT + i] * (1 - clearest);
      for (int at = i; at < VECTOR; at += PLANE) {
        p[RESULT + at] /= 1 - clearest;
      }
    }
  }
}
