package dev.lanelight.internal.integrator;

import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.AMBIENT;
import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.BSDF_DENSITY;
import static dev.lanelight.internal.kernel.Planes.COLOR;
import static dev.lanelight.internal.kernel.Planes.CUTOUT;
import static dev.lanelight.internal.kernel.Planes.DIFFUSE_ALBEDO;
import static dev.lanelight.internal.kernel.Planes.DIRECTION;
import static dev.lanelight.internal.kernel.Planes.GEOMETRIC_NORMAL;
import static dev.lanelight.internal.kernel.Planes.GREEN;
import static dev.lanelight.internal.kernel.Planes.LIGHT_DENSITY;
import static dev.lanelight.internal.kernel.Planes.LIGHT_RADIANCE;
import static dev.lanelight.internal.kernel.Planes.LIGHT_SCALE;
import static dev.lanelight.internal.kernel.Planes.NORMAL;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.RESULT;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.SIDE;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_ALBEDO;
import static dev.lanelight.internal.kernel.Planes.THROUGHPUT;
import static dev.lanelight.internal.kernel.Planes.TO_LIGHT;
import static dev.lanelight.internal.kernel.Planes.VIEW;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.film.PathSums;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.light.EnvironmentSampler;
import dev.lanelight.internal.material.PreparedMaterial;
import dev.lanelight.internal.ray.Intersector;
import dev.lanelight.internal.ray.RayType;
import dev.lanelight.internal.sampling.SamplingKernels;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.model.Color;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adds to a block's sums the light that paths find, and the denoiser's guides. */
final class PathRecorder {
  private final SampleBatch batch;
  private final float[] planes;
  private final HitBatcher batcher;
  private final PathSums sums;
  private final PathLights lights;
  private final boolean guides;
  private final boolean hasEnvironment;
  private final @Nullable Color background;
  private final int[] escaped = new int[SampleBatch.CAPACITY];

  /**
   * The reversed bit of a sample's number that tells the halves apart, which are each stratified.
   */
  private final int halfBit;

  PathRecorder(
      SampleBatch batch, HitBatcher batcher, PathSums sums, FrameContext frame, PathLights lights) {
    this.batch = batch;
    this.batcher = batcher;
    this.sums = sums;
    this.lights = lights;
    planes = batch.planes;
    guides = frame.options().denoise();
    hasEnvironment = frame.lighting().rig(false).environment() != null;
    background = frame.options().environmentBackground() ? null : frame.options().background();
    int samples = frame.options().pathSamples();
    halfBit = Integer.reverse(Math.max(1, Integer.lowestOneBit(samples) / 2));
  }

  /** Takes a block that has been traced, before any of its hits are in the batch. */
  void addEscaped(RayBlock rays) {
    batch.count = 0;
    for (int ray = 0; ray < rays.count; ray++) {
      if (batcher.primitive(ray) != Intersector.MISS) {
        continue;
      }
      byte type = rays.type[ray];
      if (type == RayType.CAMERA || (type == RayType.REFRACTED && !hasEnvironment)) {
        addBackground(rays, ray);
      } else if (type == RayType.REFLECTED && !hasEnvironment) {
        addBackgroundColor(rays, ray, 0);
      } else if (lights.environment() != null) {
        escaped[batch.count++] = ray;
        if (batch.count == SampleBatch.CAPACITY) {
          addEnvironment(rays);
        }
      }
    }
    if (batch.count > 0) {
      addEnvironment(rays);
    }
  }

  /**
   * Adds what the batch's surface emits: from its front, or its colour from both sides if unlit.
   */
  void addEmission(RayBlock rays, boolean unlit) {
    PreparedMaterial material = batcher.material();
    float density = lights.emitters().areaDensity(batcher.instance().source, material);
    batch.fill(LIGHT_DENSITY, density);
    batcher.gather(BSDF_DENSITY, rays.density);
    for (int i = 0; i < batch.count; i++) {
      planes[SCRATCH + i] = -batcher.distance(batcher.ray(i));
    }
    batch.scaleVector(TO_LIGHT, VIEW, SCRATCH);
    SamplingKernels.of(batch.kernels)
        .toSolidAngle(batch, LIGHT_DENSITY, TO_LIGHT, GEOMETRIC_NORMAL);
    weigh(unlit ? COLOR : AMBIENT);
    int opacity = material.isGlass() ? CUTOUT : ALPHA;
    for (int i = 0; i < batch.count; i++) {
      if (unlit || planes[SIDE + i] > 0) {
        addFound(rays, batcher.ray(i), i, planes[opacity + i]);
      }
    }
  }

  /** Adds {@code RESULT} times {@code LIGHT_SCALE}. */
  void addLightSamples(RayBlock rays) {
    for (int i = 0; i < batch.count; i++) {
      if (planes[LIGHT_SCALE + i] > 0) {
        addScattered(rays, batcher.ray(i), i, planes[LIGHT_SCALE + i]);
      }
    }
  }

  /** Adds the batch's surface as the guide of the paths that have met only specular ones. */
  void addGuides(RayBlock rays) {
    for (int i = 0; guides && i < batch.count; i++) {
      int ray = batcher.ray(i);
      if (rays.type[ray] != RayType.SCATTERED
          && planes[THROUGHPUT + i] + planes[THROUGHPUT + GREEN + i] + planes[THROUGHPUT + BLUE + i]
              > 0) {
        sums.addAlbedo(rays.pixelIndex[ray], albedo(i), albedo(GREEN + i), albedo(BLUE + i));
        sums.addGeometry(
            rays.pixelIndex[ray],
            planes[NORMAL + i],
            planes[NORMAL + Y + i],
            planes[NORMAL + Z + i],
            batcher.distance(ray));
      }
    }
  }

  private float albedo(int at) {
    return planes[THROUGHPUT + at] * (planes[DIFFUSE_ALBEDO + at] + planes[SPECULAR_ALBEDO + at]);
  }

  /**
   * The film adds the background by alpha alone, so what tinted glass passes beyond that is added
   * here.
   */
  private void addBackground(RayBlock rays, int ray) {
    float gray =
        rays.type[ray] == RayType.CAMERA
            ? 1
            : Math.min(
                rays.throughput[0][ray],
                Math.min(rays.throughput[1][ray], rays.throughput[2][ray]));
    sums.addBackground(rays.pixelIndex[ray], gray);
    if (rays.type[ray] != RayType.CAMERA) {
      addBackgroundColor(rays, ray, gray);
    }
  }

  /** As for rays, mirrors and glass show the background where there is no environment. */
  private void addBackgroundColor(RayBlock rays, int ray, float less) {
    if (background != null) {
      sums.addEmitted(
          rays.pixelIndex[ray],
          (rays.throughput[0][ray] - less) * (float) background.red(),
          (rays.throughput[1][ray] - less) * (float) background.green(),
          (rays.throughput[2][ray] - less) * (float) background.blue());
    }
  }

  private void addEnvironment(RayBlock rays) {
    for (int axis = 0; axis < 3; axis++) {
      for (int i = 0; i < batch.count; i++) {
        planes[DIRECTION + axis * PLANE + i] = -rays.view[axis][escaped[i]];
        planes[THROUGHPUT + axis * PLANE + i] = rays.throughput[axis][escaped[i]];
      }
    }
    for (int i = 0; i < batch.count; i++) {
      planes[BSDF_DENSITY + i] = rays.density[escaped[i]];
    }
    EnvironmentSampler sampler = lights.environmentSampler();
    if (sampler != null) {
      sampler.evaluate(batch);
    } else {
      Objects.requireNonNull(lights.environment()).findRadiance(batch, LIGHT_RADIANCE, DIRECTION);
      batch.fill(LIGHT_DENSITY, 0);
    }
    weigh(LIGHT_RADIANCE);
    for (int i = 0; i < batch.count; i++) {
      addFound(rays, escaped[i], i, 1);
    }
    batch.count = 0;
  }

  /**
   * Writes to {@code RESULT} what reaches the camera of a radiance that the BSDF's ray has found.
   */
  private void weigh(int radiance) {
    SamplingKernels.of(batch.kernels).powerHeuristic(batch, SCRATCH, BSDF_DENSITY, LIGHT_DENSITY);
    batch.multiplyColors(RESULT, radiance, THROUGHPUT);
    batch.scaleVector(RESULT, RESULT, SCRATCH);
  }

  /** Light that is seen directly, or in mirrors and glass, has little noise and keeps its edges. */
  private void addFound(RayBlock rays, int ray, int sample, float scale) {
    if (rays.type[ray] == RayType.SCATTERED) {
      addScattered(rays, ray, sample, scale);
    } else {
      sums.addEmitted(
          rays.pixelIndex[ray],
          planes[RESULT + sample] * scale,
          planes[RESULT + GREEN + sample] * scale,
          planes[RESULT + BLUE + sample] * scale);
    }
  }

  private void addScattered(RayBlock rays, int ray, int sample, float scale) {
    sums.addScattered(
        rays.pixelIndex[ray],
        (rays.reversedIndex[ray] & halfBit) == 0 ? 1 : -1,
        planes[RESULT + sample] * scale,
        planes[RESULT + GREEN + sample] * scale,
        planes[RESULT + BLUE + sample] * scale);
  }
}
