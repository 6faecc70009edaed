package dev.lanelight.internal.shading;

import static dev.lanelight.internal.kernel.Planes.AMBIENT;
import static dev.lanelight.internal.kernel.Planes.COLOR;
import static dev.lanelight.internal.kernel.Planes.HIGHLIGHT;
import static dev.lanelight.internal.kernel.Planes.LIGHT_SCALE;
import static dev.lanelight.internal.kernel.Planes.N_DOT_L;
import static dev.lanelight.internal.kernel.Planes.N_DOT_V;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;

import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.light.PunctualLight;
import dev.lanelight.internal.light.VisibilityTester;
import dev.lanelight.internal.material.Brdf;
import dev.lanelight.internal.material.PreparedMaterial;
import dev.lanelight.model.Color;
import dev.lanelight.model.Material;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The local model: emission, the ambient term, and what the BRDF reflects of each light. */
final class DirectLighting {
  private final SampleBatch batch;

  /** The material whose parameters fill the planes, if they are the same for every sample. */
  private @Nullable PreparedMaterial uniform;

  DirectLighting(SampleBatch batch) {
    this.batch = batch;
  }

  /** Forgets parameters that depend on the last frame's ambient light. */
  void reset() {
    uniform = null;
  }

  /**
   * Writes {@code COLOR}, {@code AMBIENT} and the BRDF's parameters. Each map is a colour's planes,
   * or {@code ONE}.
   */
  void setParameters(
      PreparedMaterial prepared, Color ambient, int colorMap, int specularMap, int emissionMap) {
    boolean isUniform = colorMap == ONE && specularMap == ONE && emissionMap == ONE;
    if (isUniform && prepared.equals(uniform)) {
      return;
    }
    uniform = isUniform ? prepared : null;
    int count = batch.count;
    batch.count = isUniform ? SampleBatch.CAPACITY : count;
    Material material = prepared.material();
    batch.tint(COLOR, colorMap, material.color());
    prepared.brdf().setParameters(batch, specularMap);
    Color ka = prepared.ka();
    PlaneKernels.of(batch.kernels)
        .tint(
            batch,
            AMBIENT,
            material.tintedAmbient() ? COLOR : ONE,
            (float) (ka.red() * ambient.red()),
            (float) (ka.green() * ambient.green()),
            (float) (ka.blue() * ambient.blue()));
    if (!prepared.emission().isBlack()) {
      batch.tint(SCRATCH, emissionMap, prepared.emission());
      batch.addWeighted(AMBIENT, SCRATCH, ONE);
    }
    batch.count = count;
  }

  /** Writes I for these planes of positions, unit normals and unit vectors to the viewer. */
  void evaluate(
      int to,
      Brdf brdf,
      List<PunctualLight> lights,
      @Nullable VisibilityTester visibility,
      int position,
      int normal,
      int view) {
    batch.copy(to, AMBIENT);
    PlaneKernels.of(batch.kernels).dot(batch, N_DOT_V, normal, view);
    for (int i = 0; i < lights.size(); i++) {
      PunctualLight light = lights.get(i);
      light.findCosines(batch, position, normal, view);
      brdf.evaluate(batch);
      if (visibility != null && light.castsShadows()) {
        visibility.transmittance(batch, i);
        applyLightScale();
      }
      if (light.isAttenuated()) {
        light.findAttenuation(batch, position);
        applyLightScale();
      }
      brdf.accumulate(batch, to, light.color());
    }
  }

  /** Scaling the diffuse and the specular factor takes two planes, where a colour takes three. */
  private void applyLightScale() {
    PlaneKernels.of(batch.kernels).multiply(batch, N_DOT_L, N_DOT_L, LIGHT_SCALE);
    PlaneKernels.of(batch.kernels).multiply(batch, HIGHLIGHT, HIGHLIGHT, LIGHT_SCALE);
  }
}
