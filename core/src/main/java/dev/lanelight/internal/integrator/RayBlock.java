package dev.lanelight.internal.integrator;

import dev.lanelight.internal.kernel.SampleBatch;

/** A block of rays that travel together, as a structure of arrays. */
final class RayBlock {
  static final int CAPACITY = 4 * SampleBatch.CAPACITY;

  /** The most see-through surfaces that one ray passes straight through. */
  static final int MAX_LAYERS = 256;

  /** Planes of the origin. */
  final float[][] origin = new float[3][CAPACITY];

  /** Planes of the unit vector back along the ray, which is how the shader takes it. */
  final float[][] view = new float[3][CAPACITY];

  /** The stretch that counts. */
  final float[] near = new float[CAPACITY];

  final float[] far = new float[CAPACITY];

  /** The ray's width at its origin. */
  final float[] cone = new float[CAPACITY];

  /** Planes of the share of its red, green and blue that reaches the sample. */
  final float[][] weight = new float[3][CAPACITY];

  /** Like the weight, but never more in all than that of the ray that it came from. */
  final float[] importance = new float[CAPACITY];

  /** The sample's pixel index in the tile; for a shadow ray, in the batch. */
  final int[] pixelIndex = new int[CAPACITY];

  /** The number of the hit at the near end that the ray has passed straight through, if any. */
  final int[] passed = new int[CAPACITY];

  final byte[] kind = new byte[CAPACITY];

  /** The reflections and refractions behind the ray. */
  final byte[] depth = new byte[CAPACITY];

  /** The surfaces that it has passed straight through since the last of those. */
  final short[] layers = new short[CAPACITY];

  int count;

  /** Adds another block's ray, continued beyond a hit, and returns its index. */
  int addBeyond(RayBlock from, int ray, int hit, float distance) {
    int added = count++;
    for (int axis = 0; axis < 3; axis++) {
      origin[axis][added] = from.origin[axis][ray];
      view[axis][added] = from.view[axis][ray];
    }
    near[added] = distance;
    far[added] = from.far[ray];
    cone[added] = from.cone[ray];
    pixelIndex[added] = from.pixelIndex[ray];
    passed[added] = hit;
    kind[added] = from.kind[ray];
    depth[added] = from.depth[ray];
    layers[added] = (short) (from.layers[ray] + 1);
    return added;
  }
}
