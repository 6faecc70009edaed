package dev.lanelight.internal.integrator;

import dev.lanelight.internal.light.EmitterSampler;
import dev.lanelight.internal.light.EnvironmentLight;
import dev.lanelight.internal.light.EnvironmentSampler;
import dev.lanelight.internal.light.LightSampler;
import dev.lanelight.internal.light.PunctualSampler;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.internal.shading.FrameContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The light of one frame, as paths find it.
 *
 * @param samplers all that are sampled at each hit
 * @param environment null if it is black
 * @param environmentSampler null unless it is among the samplers
 */
record PathLights(
    List<LightSampler> samplers,
    EmitterSampler emitters,
    @Nullable EnvironmentLight environment,
    @Nullable EnvironmentSampler environmentSampler) {
  static PathLights of(FrameContext frame, EmitterSampler emitters, Workers workers) {
    List<LightSampler> samplers = new ArrayList<>(PunctualSampler.of(frame.lights(), frame.view()));
    EnvironmentLight environment = frame.lighting().rig(false).environment();
    if (environment != null && environment.isBlack()) {
      environment = null;
    }
    EnvironmentSampler sampler = environment == null ? null : environment.sampler(workers);
    if (sampler != null) {
      samplers.add(sampler);
    }
    if (!emitters.isEmpty()) {
      samplers.add(emitters);
    }
    return new PathLights(samplers, emitters, environment, sampler);
  }
}
