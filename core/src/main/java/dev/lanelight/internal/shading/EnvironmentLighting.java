package dev.lanelight.internal.shading;

import static dev.lanelight.internal.kernel.Planes.MAY_REFLECT;
import static dev.lanelight.internal.kernel.Planes.NORMAL;
import static dev.lanelight.internal.kernel.Planes.N_DOT_V;
import static dev.lanelight.internal.kernel.Planes.REFLECTANCE;
import static dev.lanelight.internal.kernel.Planes.ROUGHNESS;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_ALBEDO;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_LIGHT;
import static dev.lanelight.internal.kernel.Planes.VIEW;
import static dev.lanelight.internal.kernel.Planes.ZERO;

import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.light.EnvironmentKernels;
import dev.lanelight.internal.light.EnvironmentLight;
import dev.lanelight.internal.material.PreparedMaterial;
import dev.lanelight.model.Color;
import dev.lanelight.model.Texture;

/**
 * Image-based lighting by the split sum: each lobe reflects its albedo times the environment's mean
 * radiance over it. In the ray tracer, a reflected ray takes over a smooth surface's specular lobe.
 */
final class EnvironmentLighting {
  /** A ray carries all of the lobe up to the first roughness, and none of it from the second. */
  private static final float MIRROR_ROUGHNESS = 0.05f;

  private static final float GLOSSY_ROUGHNESS = 0.25f;

  private final SampleBatch batch;
  private boolean traced;

  EnvironmentLighting(SampleBatch batch) {
    this.batch = batch;
  }

  /** Sets whether reflected rays will follow, where {@code MAY_REFLECT} says so. */
  void setTraced(boolean value) {
    traced = value;
  }

  boolean isTraced() {
    return traced;
  }

  /** Returns whether any part of a metal-rough material is smooth enough for reflected rays. */
  static boolean isMirror(PreparedMaterial prepared) {
    return prepared.isMetalRough()
        && prepared.brdf().hasHighlight()
        && (prepared.material().roughness() < GLOSSY_ROUGHNESS
            || prepared.has(Texture.Slot.ROUGHNESS));
  }

  /** Writes the albedo and the light of both lobes. N·V is ready. */
  void findLobes(PreparedMaterial prepared, EnvironmentLight light, int normal, int view) {
    Color kr = traced && !prepared.isMetalRough() ? prepared.material().reflect() : Color.BLACK;
    double mirrored = Math.max(kr.red(), Math.max(kr.green(), kr.blue()));
    prepared.brdf().findAlbedos(batch, (float) Math.max(0, 1 - mirrored));
    if (traced && isMirror(prepared)) {
      findMirrorShare(SCRATCH);
      PlaneKernels.of(batch.kernels).scale(batch, SCRATCH, SCRATCH, -1, 1);
      batch.scaleVector(SPECULAR_ALBEDO, SPECULAR_ALBEDO, SCRATCH);
    }
    light.findDiffuseLight(batch, normal);
    if (prepared.brdf().hasHighlight()) {
      EnvironmentKernels.of(batch.kernels).lobeDirection(batch, SCRATCH, normal, view);
      light.findSpecularLight(batch, SCRATCH);
    } else {
      batch.copy(SPECULAR_LIGHT, ZERO);
    }
  }

  /** Takes out the key light's part where {@code LIGHT_SCALE} says that it is blocked. */
  void subtractShadow(Color key) {
    EnvironmentKernels.of(batch.kernels)
        .subtractShadow(batch, (float) key.red(), (float) key.green(), (float) key.blue());
  }

  /** Writes the albedos at the hit, wherever the model was evaluated. */
  void findAlbedosAtHit(PreparedMaterial prepared) {
    PlaneKernels.of(batch.kernels).dot(batch, N_DOT_V, NORMAL, VIEW);
    prepared.brdf().findAlbedos(batch, 1);
  }

  /** Writes to {@code REFLECTANCE} what {@link #findLobes} leaves to the reflected ray. */
  void findReflectance(PreparedMaterial prepared) {
    findAlbedosAtHit(prepared);
    findMirrorShare(SCRATCH);
    batch.scaleVector(REFLECTANCE, SPECULAR_ALBEDO, SCRATCH);
  }

  private void findMirrorShare(int to) {
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    float slope = 1 / (GLOSSY_ROUGHNESS - MIRROR_ROUGHNESS);
    math.scale(batch, to, ROUGHNESS, -slope, GLOSSY_ROUGHNESS * slope);
    math.saturate(batch, to);
    math.multiply(batch, to, to, MAY_REFLECT);
  }
}
