package dev.lanelight.internal.shading;

import static dev.lanelight.internal.kernel.Planes.AMBIENT;
import static dev.lanelight.internal.kernel.Planes.COLOR;
import static dev.lanelight.internal.kernel.Planes.DIFFUSE;
import static dev.lanelight.internal.kernel.Planes.LIGHT_SCALE;
import static dev.lanelight.internal.kernel.Planes.N_DOT_L;
import static dev.lanelight.internal.kernel.Planes.N_DOT_V;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_LOBE;

import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.light.EnvironmentKernels;
import dev.lanelight.internal.light.EnvironmentLight;
import dev.lanelight.internal.light.FrameLights;
import dev.lanelight.internal.light.PunctualLight;
import dev.lanelight.internal.light.VisibilityTester;
import dev.lanelight.internal.material.Brdf;
import dev.lanelight.internal.material.MapPlanes;
import dev.lanelight.internal.material.PreparedMaterial;
import dev.lanelight.model.Color;
import dev.lanelight.model.Material;
import org.jspecify.annotations.Nullable;

/**
 * The local model: emission, the ambient term, and what the BRDF reflects of each light and of the
 * environment.
 */
final class DirectLighting {
  private final SampleBatch batch;
  private final EnvironmentLighting environment;

  /** The material whose parameters fill the planes, if they are the same for every sample. */
  private @Nullable PreparedMaterial uniform;

  DirectLighting(SampleBatch batch, EnvironmentLighting environment) {
    this.batch = batch;
    this.environment = environment;
  }

  /** Forgets parameters that depend on the last frame's ambient light. */
  void reset() {
    uniform = null;
  }

  /**
   * Writes {@code COLOR}, {@code AMBIENT} and the BRDF's parameters.
   *
   * @param unoccluded the plane of what occlusion leaves of the ambient light, or {@code ONE}
   */
  void setParameters(PreparedMaterial prepared, Color ambient, MapPlanes maps, int unoccluded) {
    boolean occludesAmbient = unoccluded != ONE && !ambient.isBlack();
    boolean isUniform = maps.areUniform() && !occludesAmbient && !prepared.isGlass();
    if (isUniform && prepared.equals(uniform)) {
      return;
    }
    uniform = isUniform ? prepared : null;
    int count = batch.count;
    batch.count = isUniform ? SampleBatch.CAPACITY : count;
    Material material = prepared.material();
    batch.tint(COLOR, maps.color, material.color());
    prepared.brdf().setParameters(batch, maps);
    Color ka = prepared.ka();
    int surface = material.tintedAmbient() ? COLOR : ONE;
    PlaneKernels.of(batch.kernels)
        .tint(
            batch,
            AMBIENT,
            prepared.isGlass() ? DIFFUSE : surface,
            (float) (ka.red() * ambient.red()),
            (float) (ka.green() * ambient.green()),
            (float) (ka.blue() * ambient.blue()));
    if (occludesAmbient) {
      batch.scaleVector(AMBIENT, AMBIENT, unoccluded);
    }
    if (!prepared.emission().isBlack()) {
      batch.tint(SCRATCH, maps.emission, prepared.emission());
      batch.addWeighted(AMBIENT, SCRATCH, ONE);
    }
    batch.count = count;
  }

  /** Writes I for these planes of positions, unit normals and unit vectors to the viewer. */
  void evaluate(
      int to,
      PreparedMaterial prepared,
      FrameContext frame,
      @Nullable VisibilityTester visibility,
      int unoccluded,
      int position,
      int normal,
      int view) {
    Brdf brdf = prepared.brdf();
    FrameLights.Rig rig = frame.lighting().rig(prepared.isMetalRough());
    batch.copy(to, AMBIENT);
    PlaneKernels.of(batch.kernels).dot(batch, N_DOT_V, normal, view);
    for (int i = 0; i < rig.lightCount(); i++) {
      PunctualLight light = frame.lights().get(i);
      boolean isPlain =
          visibility == null
              && !light.isAttenuated()
              && !(unoccluded != ONE && rig.areDefault())
              && light.kind() != PunctualLight.Kind.HEAD;
      if (isPlain
          && brdf.addInOnePass(
              batch, to, position, normal, view, light.position(), light.w(), light.color())) {
        continue;
      }
      light.findCosines(batch, position, normal, view);
      brdf.evaluate(batch);
      if (visibility != null && light.castsShadows()) {
        visibility.transmittance(batch, i);
        scaleLight(LIGHT_SCALE);
      }
      if (light.isAttenuated()) {
        light.findAttenuation(batch, position);
        scaleLight(LIGHT_SCALE);
      }
      if (unoccluded != ONE && rig.areDefault()) {
        scaleLight(unoccluded);
      }
      brdf.accumulate(batch, to, light.color());
    }
    EnvironmentLight light = rig.environment();
    if (light != null) {
      environment.findLobes(prepared, light, normal, view);
      if (visibility != null && rig.keyLight() >= 0) {
        PunctualLight key = frame.lights().get(rig.keyLight());
        key.findCosines(batch, position, normal, view);
        visibility.transmittance(batch, rig.keyLight());
        environment.subtractShadow(key.color());
      }
      EnvironmentKernels.of(batch.kernels).addEnvironment(batch, to, unoccluded);
    }
  }

  /** Scaling the diffuse and the specular factor takes two planes, where a colour takes three. */
  private void scaleLight(int factor) {
    PlaneKernels.of(batch.kernels).multiply(batch, N_DOT_L, N_DOT_L, factor);
    PlaneKernels.of(batch.kernels).multiply(batch, SPECULAR_LOBE, SPECULAR_LOBE, factor);
  }
}
