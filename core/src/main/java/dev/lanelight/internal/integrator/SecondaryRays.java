package dev.lanelight.internal.integrator;

import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.CUTOUT;
import static dev.lanelight.internal.kernel.Planes.GEOMETRIC_NORMAL;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.HIT_WIDTH;
import static dev.lanelight.internal.kernel.Planes.MAY_REFLECT;
import static dev.lanelight.internal.kernel.Planes.NORMAL;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.REFLECTANCE;
import static dev.lanelight.internal.kernel.Planes.SIDE;
import static dev.lanelight.internal.kernel.Planes.TINY;
import static dev.lanelight.internal.kernel.Planes.TRANSMITTANCE;
import static dev.lanelight.internal.kernel.Planes.VIEW;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.camera.Pose;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.material.Dielectric;
import dev.lanelight.internal.ray.Intersector;
import dev.lanelight.internal.ray.RayOffset;
import dev.lanelight.internal.ray.RayType;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.internal.shading.Shader;
import dev.lanelight.model.DepthCue;
import dev.lanelight.model.Material;
import dev.lanelight.model.Vec3;
import java.util.Arrays;

/**
 * Spawns the rays for the other terms of I = kp·Irefracted + (1 − kp)·Ilocal + kr·Ireflected.
 *
 * <p>A material's own transparency is that of glass, and bends rays. What a texture or a vertex
 * takes from the opacity is a hole: rays go straight through it, and it mirrors nothing.
 * Metal-rough glass has its own transmittance, so all of its transparency counts as holes.
 */
final class SecondaryRays {
  /** Rays of less importance are dropped. */
  static final float MIN_IMPORTANCE = 1f / 1024;

  private final SampleBatch batch;
  private final float[] planes;
  private final Shader shader;
  private final HitBatcher batcher;
  private final RayOffset rayOffset;
  private final RayQueue queue;

  /** The fraction of each sample's light that is left to rays through the surface. */
  private final float[] transmitted = new float[SampleBatch.CAPACITY];

  private final float[] reflectance = new float[3];

  // The batch's material, as far as it matters to the film's channel.
  private boolean isMirror;
  private boolean isGlass;
  private boolean isMetalRough;
  private boolean isTinted;
  private boolean fresnel;
  private float opacity;
  private float ior;

  SecondaryRays(
      SampleBatch batch, Shader shader, HitBatcher batcher, RayOffset rayOffset, RayQueue queue) {
    this.batch = batch;
    this.shader = shader;
    this.batcher = batcher;
    this.rayOffset = rayOffset;
    this.queue = queue;
    planes = batch.planes;
  }

  /** Writes {@code MAY_REFLECT}, before the current batch is shaded. */
  void findMayReflect(RayBlock rays, FrameContext frame) {
    for (int i = 0; batcher.material().isMetalRough() && i < batch.count; i++) {
      planes[MAY_REFLECT + i] = rays.depth[batcher.ray(i)] + 1 < frame.options().maxDepth() ? 1 : 0;
    }
  }

  /** Queues the rays that leave the current batch, once it is shaded. */
  void spawn(RayBlock rays, FrameContext frame, boolean isRadiance) {
    Material material = batcher.material().material();

    opacity = isRadiance ? batcher.material().bodyOpacity() : 1;
    isMetalRough = batcher.material().isMetalRough();
    isTinted = isRadiance && batcher.material().isGlass();
    ior = (float) material.ior();
    fresnel = material.fresnel() && !isTinted;
    isMirror = isRadiance && Shader.isMirror(batcher.material());
    isGlass = isRadiance && batcher.material().refracts();
    Arrays.fill(transmitted, 0, batch.count, 0);
    if (isMirror) {
      shader.findReflectance();
      DepthCue cue = frame.scene().depthCue();
      if (cue != null && rays.type[batcher.ray(0)] == RayType.CAMERA) {
        fadeReflections(cue, frame);
      }
    }
    if (isMirror || isGlass || batcher.material().isTransparent()) {
      shader.interaction().needConeWidth();
      for (int sample = 0; sample < batch.count; sample++) {
        scatter(rays, sample, frame.options().maxDepth());
      }
    }
  }

  float transmitted(int sample) {
    return transmitted[sample];
  }

  /** Divides one sample's light between up to three rays. */
  private void scatter(RayBlock rays, int sample, int maxDepth) {
    int ray = batcher.ray(sample);
    float alpha = planes[ALPHA + sample];
    float coverage = isTinted ? planes[CUTOUT + sample] : alpha >= opacity ? 1 : alpha / opacity;
    float mirroring = isMetalRough && !isTinted ? alpha : coverage;
    float passThrough = isGlass ? 1 - coverage : 1 - alpha;
    float refracted = isGlass ? coverage - alpha : 0;
    // Near a silhouette, a shading normal may face away from the ray.
    int normal = dot(NORMAL, VIEW, sample) > 0 ? NORMAL : GEOMETRIC_NORMAL;
    float cosine = dot(normal, VIEW, sample);
    float eta = planes[SIDE + sample] > 0 ? 1 / ior : ior;
    float refractedCosine = isGlass ? Dielectric.refractedCosine(cosine, eta) : 0;
    float fresnelReflected =
        refracted
            * (refractedCosine == 0
                ? 1
                : fresnel ? Dielectric.reflectance(cosine, refractedCosine, eta) : 0);
    refracted -= fresnelReflected;
    float reflected = 0;
    for (int channel = 0; channel < 3; channel++) {
      reflectance[channel] =
          fresnelReflected
              + (isMirror ? mirroring * planes[REFLECTANCE + channel * PLANE + sample] : 0);
      reflected = reflectance[channel] > reflected ? reflectance[channel] : reflected;
    }
    // Where kr + kp exceeds 1, throughput never falls, and rays would double at every surface.
    float total = passThrough + refracted + reflected;
    float importance = total > 1 ? rays.importance[ray] / total : rays.importance[ray];
    if (importance * passThrough >= MIN_IMPORTANCE && rays.layers[ray] < RayBlock.MAX_LAYERS) {
      RayBlock to = queue.blockWithRoom();
      int added = to.addContinuation(rays, ray, batcher.primitive(ray), batcher.distance(ray));
      transmit(to, added, rays, sample, passThrough, importance, isTinted && !isGlass);
    }
    if (rays.depth[ray] + 1 >= maxDepth) {
      return;
    }
    if (importance * refracted >= MIN_IMPORTANCE) {
      RayBlock to = queue.blockWithRoom();
      int added = spawnRay(to, rays, sample, -eta, normal, eta * cosine - refractedCosine, -1);
      to.type[added] = rays.type[ray] == RayType.CAMERA ? RayType.REFRACTED : rays.type[ray];
      to.fromMetalRough[added] = rays.fromMetalRough[ray];
      transmit(to, added, rays, sample, refracted, importance, isTinted);
    }
    if (importance * reflected >= MIN_IMPORTANCE) {
      RayBlock to = queue.blockWithRoom();
      int added = spawnRay(to, rays, sample, -1, normal, 2 * cosine, 1);
      to.type[added] = RayType.REFLECTED;
      to.fromMetalRough[added] = isMetalRough;
      to.importance[added] = importance * reflected;
      for (int channel = 0; channel < 3; channel++) {
        to.throughput[channel][added] = rays.throughput[channel][ray] * reflectance[channel];
      }
    }
  }

  private void transmit(
      RayBlock to,
      int added,
      RayBlock rays,
      int sample,
      float fraction,
      float importance,
      boolean tints) {
    int ray = batcher.ray(sample);
    to.importance[added] = importance * fraction;
    for (int channel = 0; channel < 3; channel++) {
      // The fraction is that of the clearest channel, and the others lose more.
      float lost =
          tints
              ? planes[CUTOUT + sample] * (1 - planes[TRANSMITTANCE + channel * PLANE + sample])
                  - planes[ALPHA + sample]
              : 0;
      to.throughput[channel][added] = rays.throughput[channel][ray] * (fraction - lost);
    }
    transmitted[sample] += tints ? to.clearest(added) / (rays.clearest(ray) + TINY) : fraction;
  }

  /**
   * Adds a ray along viewScale·V + normalScale·N, and returns its index.
   *
   * @param side 1 to leave on the side of the face that is seen, and -1 to leave on the other
   */
  private int spawnRay(
      RayBlock to,
      RayBlock rays,
      int sample,
      float viewScale,
      int normal,
      float normalScale,
      float side) {
    int ray = batcher.ray(sample);
    int added = to.count++;
    to.aim(added, planes, sample, viewScale, normal, normalScale, side * rayOffset.of(sample));
    to.near[added] = 0;
    to.far[added] = Float.MAX_VALUE;
    to.coneWidth[added] = planes[HIT_WIDTH + sample];
    to.pixelIndex[added] = rays.pixelIndex[ray];
    to.previousHit[added] = Intersector.MISS;
    to.source[added] = batcher.primitive(ray);
    to.depth[added] = (byte) (rays.depth[ray] + 1);
    to.layers[added] = 0;
    return added;
  }

  /** The shader has faded the local light of a distant mirror. Its reflection must follow. */
  private void fadeReflections(DepthCue cue, FrameContext frame) {
    Pose pose = frame.view().pose();
    Vec3 forward = pose.forward();
    double eyeDepth = forward.dot(pose.eye());
    for (int i = 0; i < batch.count; i++) {
      double along =
          forward.x() * planes[HIT + i]
              + forward.y() * planes[HIT + Y + i]
              + forward.z() * planes[HIT + Z + i];
      double depth = (along - eyeDepth) / frame.space().scale();
      float remaining = (float) Math.clamp((cue.far() - depth) / (cue.far() - cue.near()), 0, 1);
      for (int channel = 0; channel < 3; channel++) {
        planes[REFLECTANCE + channel * PLANE + i] *= remaining;
      }
    }
  }

  private float dot(int a, int b, int sample) {
    return SampleBatch.dot(planes, a, b, sample);
  }
}
