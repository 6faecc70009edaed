package dev.lanelight.internal.integrator;

import static dev.lanelight.internal.kernel.Planes.GEOMETRIC_NORMAL;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.VIEW;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.ray.Intersector;
import dev.lanelight.internal.sampling.Sampler;
import java.util.Arrays;

/** A block of rays that are traced together, as a structure of arrays. */
final class RayBlock {
  static final int CAPACITY = 4 * SampleBatch.CAPACITY;

  /** The most transparent surfaces that one ray passes straight through. */
  static final int MAX_LAYERS = 256;

  /** Planes of the origin. */
  final float[][] origin = new float[3][CAPACITY];

  /** Planes of the unit vector back along the ray, which is how the shader takes it. */
  final float[][] view = new float[3][CAPACITY];

  /** The interval of distances in which hits count. */
  final float[] near = new float[CAPACITY];

  final float[] far = new float[CAPACITY];

  /** The width of the ray cone at its origin. */
  final float[] coneWidth = new float[CAPACITY];

  /** Planes of the fraction of its red, green and blue that reaches the sample. */
  final float[][] throughput = new float[3][CAPACITY];

  /** Decides when a ray ends. Unlike throughput, it sums to at most that of the parent ray. */
  final float[] importance = new float[CAPACITY];

  /** The sample's pixel index in the tile; for a shadow ray, in the batch. */
  final int[] pixelIndex = new int[CAPACITY];

  /** The primitive at the near end that the ray has passed straight through, if any. */
  final int[] previousHit = new int[CAPACITY];

  /** The primitive that the ray leaves, if that is known. */
  final int[] source = new int[CAPACITY];

  final byte[] type = new byte[CAPACITY];

  /** The reflections and refractions so far. */
  final byte[] depth = new byte[CAPACITY];

  /** The surfaces that it has passed straight through since the last of those. */
  final short[] layers = new short[CAPACITY];

  /** Whether a metal-rough surface reflected it. It then sees that surface's environment. */
  final boolean[] fromMetalRough = new boolean[CAPACITY];

  /** For a path: its {@code Sampler}'s seed and reversed index. */
  final int[] seed = new int[CAPACITY];

  final int[] reversedIndex = new int[CAPACITY];

  /** For a path: the density of its direction; infinite if no light sample could have found it. */
  final float[] density = new float[CAPACITY];

  int count;

  RayBlock() {
    Arrays.fill(source, Intersector.MISS);
  }

  /** Returns a ray's throughput in its clearest channel, which is what it can cover of a sample. */
  float clearest(int ray) {
    float most = throughput[0][ray] > throughput[1][ray] ? throughput[0][ray] : throughput[1][ray];
    return most > throughput[2][ray] ? most : throughput[2][ray];
  }

  /**
   * Starts a ray from a sample's hit, along viewScale·V + normalScale·N.
   *
   * @param offset how far off the face it starts: above 0 on the side that is seen
   */
  void aim(
      int ray,
      float[] planes,
      int sample,
      float viewScale,
      int normal,
      float normalScale,
      float offset) {
    // A smooth normal can send a ray to the wrong side of the face. Mirror it back.
    float elevation =
        viewScale * SampleBatch.dot(planes, VIEW, GEOMETRIC_NORMAL, sample)
            + normalScale * SampleBatch.dot(planes, normal, GEOMETRIC_NORMAL, sample);
    float faceScale = elevation * Math.copySign(1, offset) < 0 ? -2 * elevation : 0;
    for (int axis = 0, at = sample; axis < 3; axis++, at += PLANE) {
      origin[axis][ray] = planes[HIT + at] + offset * planes[GEOMETRIC_NORMAL + at];
      view[axis][ray] =
          -(viewScale * planes[VIEW + at]
              + normalScale * planes[normal + at]
              + faceScale * planes[GEOMETRIC_NORMAL + at]);
    }
  }

  /** Adds the next ray of another block's path, but for its origin, direction and throughput. */
  int addBounce(RayBlock from, int ray, int hit, byte rayType, float rayDensity) {
    int added = count++;
    source[added] = hit;
    near[added] = 0;
    far[added] = Float.MAX_VALUE;
    coneWidth[added] = from.coneWidth[ray];
    previousHit[added] = Intersector.MISS;
    type[added] = rayType;
    depth[added] = (byte) (from.depth[ray] + 1);
    layers[added] = 0;
    continuePath(added, from, ray, rayDensity);
    return added;
  }

  /** Sets one axis of a ray, and that channel of its throughput. */
  void setRay(int ray, int axis, float start, float direction, float fraction) {
    origin[axis][ray] = start;
    view[axis][ray] = -direction;
    throughput[axis][ray] = fraction;
  }

  /** Makes a ray the next of another's path. */
  void continuePath(int next, RayBlock from, int ray, float rayDensity) {
    pixelIndex[next] = from.pixelIndex[ray];
    seed[next] = Sampler.nextSeed(from.seed[ray]);
    reversedIndex[next] = from.reversedIndex[ray];
    density[next] = rayDensity;
  }

  /** Adds another block's ray, continued beyond a hit, and returns its index. */
  int addContinuation(RayBlock from, int ray, int hit, float distance) {
    int added = count++;
    for (int axis = 0; axis < 3; axis++) {
      origin[axis][added] = from.origin[axis][ray];
      view[axis][added] = from.view[axis][ray];
    }
    near[added] = distance;
    far[added] = from.far[ray];
    coneWidth[added] = from.coneWidth[ray];
    pixelIndex[added] = from.pixelIndex[ray];
    previousHit[added] = hit;
    source[added] = Intersector.MISS;
    type[added] = from.type[ray];
    fromMetalRough[added] = from.fromMetalRough[ray];
    depth[added] = from.depth[ray];
    layers[added] = (short) (from.layers[ray] + 1);
    return added;
  }
}
