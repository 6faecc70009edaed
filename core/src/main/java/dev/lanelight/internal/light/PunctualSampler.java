package dev.lanelight.internal.light;

import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.GREEN;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.LIGHT_DENSITY;
import static dev.lanelight.internal.kernel.Planes.LIGHT_RADIANCE;
import static dev.lanelight.internal.kernel.Planes.RANDOM;
import static dev.lanelight.internal.kernel.Planes.TO_LIGHT;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.sampling.Distribution;
import dev.lanelight.model.Attenuation;
import java.util.ArrayList;
import java.util.List;

/** Chooses one of some suns, or of some point lights, by their brightness. */
public final class PunctualSampler implements LightSampler {
  /** Up to this many lights of a kind are all sampled at every hit, which leaves no noise. */
  private static final int MAX_SEPARATE = 4;

  private final PunctualLight[] lights;
  private final Distribution choice;

  private PunctualSampler(List<PunctualLight> some) {
    lights = some.toArray(new PunctualLight[0]);
    float[] weights = new float[lights.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = EmitterSampler.brightness(lights[i].color());
    }
    choice = new Distribution(1, weights.length);
    choice.setRow(0, weights);
  }

  /** Returns samplers that together stand for all these lights. */
  public static List<LightSampler> of(List<PunctualLight> lights, View view) {
    List<PunctualLight> suns = new ArrayList<>();
    List<PunctualLight> points = new ArrayList<>();
    for (PunctualLight light : lights) {
      if (light.kind() == PunctualLight.Kind.HEAD && view.parallel()) {
        suns.add(
            new PunctualLight(
                PunctualLight.Kind.SUN,
                view.pose().forward().times(-1),
                light.color(),
                Attenuation.NONE));
      } else {
        (light.kind() == PunctualLight.Kind.SUN ? suns : points).add(light);
      }
    }
    List<LightSampler> samplers = new ArrayList<>();
    for (List<PunctualLight> kind : List.of(suns, points)) {
      int each = kind.size() > MAX_SEPARATE ? kind.size() : 1;
      for (int i = 0; i < kind.size(); i += each) {
        samplers.add(new PunctualSampler(kind.subList(i, i + each)));
      }
    }
    return samplers;
  }

  /** A light's colour is what white matte shows of it, so its irradiance is π times that. */
  @Override
  public void sample(SampleBatch batch) {
    choice.sample(batch, RANDOM, null);
    float[] p = batch.planes;
    for (int i = 0; i < batch.count; i++) {
      PunctualLight light = lights[batch.lower[i]];
      float x = (float) light.position().x() - light.w() * p[HIT + i];
      float y = (float) light.position().y() - light.w() * p[HIT + Y + i];
      float z = (float) light.position().z() - light.w() * p[HIT + Z + i];
      double squared = x * x + y * y + z * z;
      Attenuation f = light.attenuation();
      double scale = Math.PI / Math.max(1, f.c0() + f.c1() * Math.sqrt(squared) + f.c2() * squared);
      p[TO_LIGHT + i] = x;
      p[TO_LIGHT + Y + i] = y;
      p[TO_LIGHT + Z + i] = z;
      p[LIGHT_RADIANCE + i] = (float) (light.color().red() * scale);
      p[LIGHT_RADIANCE + GREEN + i] = (float) (light.color().green() * scale);
      p[LIGHT_RADIANCE + BLUE + i] = (float) (light.color().blue() * scale);
      p[LIGHT_DENSITY + i] = choice.probability(0, batch.lower[i]);
    }
  }

  @Override
  public boolean isDistant() {
    return lights[0].kind() == PunctualLight.Kind.SUN;
  }

  @Override
  public boolean isPunctual() {
    return true;
  }
}
