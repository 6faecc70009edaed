package dev.lanelight.internal.integrator;

import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.COLOR;
import static dev.lanelight.internal.kernel.Planes.CUTOUT;
import static dev.lanelight.internal.kernel.Planes.DIFFUSE_ALBEDO;
import static dev.lanelight.internal.kernel.Planes.NORMAL;
import static dev.lanelight.internal.kernel.Planes.N_DOT_V;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.RANDOM_LOBE;
import static dev.lanelight.internal.kernel.Planes.REFLECTANCE;
import static dev.lanelight.internal.kernel.Planes.SIDE;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_ALBEDO;
import static dev.lanelight.internal.kernel.Planes.THROUGHPUT;
import static dev.lanelight.internal.kernel.Planes.TRANSMITTANCE;
import static dev.lanelight.internal.kernel.Planes.VECTOR;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.material.Dielectric;
import dev.lanelight.internal.material.PreparedMaterial;
import dev.lanelight.internal.ray.RayOffset;
import dev.lanelight.internal.ray.RayType;
import dev.lanelight.internal.shading.Shader;

/**
 * Sends each path that hits a mirror or a transparent surface one way, at random: through a hole,
 * through the body, along the mirror direction, or on to the surface's own lobes.
 */
final class SpecularScattering {
  /** A path that is given to dim lobes this often keeps its weight in bounds. */
  private static final float MIN_ALBEDO = 0.1f;

  private final SampleBatch batch;
  private final float[] planes;
  private final HitBatcher batcher;
  private final RayOffset rayOffset;
  private final RayQueue queue;

  // The current sample's.
  private final float[] through = new float[3];
  private final float[] mirrored = new float[3];
  private float surface;
  private float albedo;
  private float eta;
  private float refractedCosine;

  SpecularScattering(SampleBatch batch, HitBatcher batcher, RayOffset rayOffset, RayQueue queue) {
    this.batch = batch;
    this.batcher = batcher;
    this.rayOffset = rayOffset;
    this.queue = queue;
    planes = batch.planes;
  }

  /** Returns whether a material has a kr. */
  static boolean isMirror(PreparedMaterial material) {
    return !material.isMetalRough() && Shader.isMirror(material);
  }

  /** Returns the fraction of a sample that is no hole. */
  static float coverage(PreparedMaterial material, float[] planes, int sample) {
    if (material.isGlass()) {
      return planes[CUTOUT + sample];
    }
    float alpha = planes[ALPHA + sample];
    return !material.refracts()
        ? alpha
        : alpha >= material.bodyOpacity() ? 1 : alpha / material.bodyOpacity();
  }

  /**
   * Queues the paths that take a specular way, and makes their {@code THROUGHPUT} black. The others
   * get their weight, and a fresh {@code RANDOM_LOBE}.
   */
  void scatter(RayBlock rays, int maxDepth) {
    PreparedMaterial material = batcher.material();
    for (int sample = 0; sample < batch.count; sample++) {
      int ray = batcher.ray(sample);
      float coverage = coverage(material, planes, sample);
      float u = planes[RANDOM_LOBE + sample];
      float kept = 0;
      if (u >= coverage) {
        passHole(rays, sample);
      } else if (rays.depth[ray] < maxDepth) {
        findWeights(material, sample, coverage);
        kept = choose(rays, sample, u / coverage);
      }
      for (int at = sample; at < VECTOR; at += PLANE) {
        planes[THROUGHPUT + at] *= kept;
      }
    }
  }

  /** Weights are of what is no hole, and together reflect no more than they receive. */
  private void findWeights(PreparedMaterial material, int sample, float coverage) {
    surface = material.isGlass() ? 1 : planes[ALPHA + sample] / coverage;
    float ior = material.refracts() ? (float) material.material().ior() : 1;
    float cosine = planes[N_DOT_V + sample];
    eta = planes[SIDE + sample] > 0 ? 1 / ior : ior;
    refractedCosine = ior == 1 ? cosine : Dielectric.refractedCosine(cosine, eta);
    boolean hasFresnel = material.material().fresnel() && !material.isGlass();
    float fresnel =
        refractedCosine == 0
            ? 1
            : hasFresnel ? Dielectric.reflectance(cosine, refractedCosine, eta) : 0;
    float total = 1;
    albedo = 0;
    for (int channel = 0, at = sample; channel < 3; channel++, at += PLANE) {
      float body = material.isGlass() ? glassTint(at, ior != 1) : 1 - surface;
      float lobes = planes[DIFFUSE_ALBEDO + at] + planes[SPECULAR_ALBEDO + at];
      through[channel] = body * (1 - fresnel);
      mirrored[channel] = body * fresnel + (isMirror(material) ? planes[REFLECTANCE + at] : 0);
      albedo = Math.max(albedo, lobes);
      total = Math.max(total, through[channel] + mirrored[channel] + surface * lobes);
    }
    surface /= total;
    for (int channel = 0; channel < 3; channel++) {
      through[channel] /= total;
      mirrored[channel] /= total;
    }
  }

  /** A ray meets two faces of a solid, which share its tint. */
  private float glassTint(int at, boolean solid) {
    float color = planes[COLOR + at];
    float tint = planes[TRANSMITTANCE + at] / (solid && color > 0 ? (float) Math.sqrt(color) : 1);
    return tint * (1 - planes[SPECULAR_ALBEDO + at]);
  }

  /** Returns the factor on the throughput of a path that stays with the surface, or else 0. */
  private float choose(RayBlock rays, int sample, float u) {
    float throughChance = greatest(through);
    float mirrorChance = greatest(mirrored);
    float surfaceChance = albedo > 0 ? surface * Math.max(albedo, MIN_ALBEDO) : 0;
    float total = throughChance + mirrorChance + surfaceChance;
    float chosen = u * total;
    float cosine = planes[N_DOT_V + sample];
    if (chosen < surfaceChance) {
      planes[RANDOM_LOBE + sample] = chosen / surfaceChance;
      return surface * total / surfaceChance;
    } else if (chosen < surfaceChance + throughChance) {
      spawn(rays, sample, through, total / throughChance, -eta, eta * cosine - refractedCosine, -1);
    } else if (mirrorChance > 0) {
      spawn(rays, sample, mirrored, total / mirrorChance, -1, 2 * cosine, 1);
    }
    return 0;
  }

  private void passHole(RayBlock rays, int sample) {
    int ray = batcher.ray(sample);
    if (rays.layers[ray] < RayBlock.MAX_LAYERS) {
      RayBlock to = queue.blockWithRoom();
      int added = to.addContinuation(rays, ray, batcher.primitive(ray), batcher.distance(ray));
      to.continuePath(added, rays, ray, rays.density[ray]);
      for (int channel = 0; channel < 3; channel++) {
        to.throughput[channel][added] = rays.throughput[channel][ray];
      }
    }
  }

  private void spawn(
      RayBlock rays,
      int sample,
      float[] weight,
      float scale,
      float viewScale,
      float normalScale,
      float side) {
    int ray = batcher.ray(sample);
    byte before = rays.type[ray];
    byte type =
        before == RayType.SCATTERED || before == RayType.REFLECTED
            ? before
            : side > 0 ? RayType.REFLECTED : RayType.REFRACTED;
    RayBlock to = queue.blockWithRoom();
    int added = to.addBounce(rays, ray, batcher.primitive(ray), type, Float.POSITIVE_INFINITY);
    to.aim(added, planes, sample, viewScale, NORMAL, normalScale, side * rayOffset.of(sample));
    for (int channel = 0; channel < 3; channel++) {
      to.throughput[channel][added] = rays.throughput[channel][ray] * weight[channel] * scale;
    }
  }

  private static float greatest(float[] color) {
    return Math.max(color[0], Math.max(color[1], color[2]));
  }
}
