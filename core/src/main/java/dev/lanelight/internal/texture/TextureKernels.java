package dev.lanelight.internal.texture;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.Planes;
import dev.lanelight.internal.kernel.SampleBatch;

/**
 * Samples images and solid patterns. Arguments of type int name {@link Planes}, unless they are
 * said not to.
 */
public interface TextureKernels {
  TextureKernels SCALAR = new ScalarTextureKernels();

  /** Returns the twin that a back end runs. */
  static TextureKernels of(Kernels kernels) {
    return kernels.vectorTwin(KernelGroup.TEXTURE) instanceof TextureKernels twin ? twin : SCALAR;
  }

  /** Takes the square of a mip-map's channel to linear light. */
  float TEXEL_SCALE = 1f / (MipMap.CHANNEL_MAX * MipMap.CHANNEL_MAX);

  /** Large odd numbers that scatter the points of the noise lattice. */
  int HASH_X = 0x2C1B3C6D;

  int HASH_Y = 0x297A2D39;
  int HASH_Z = 0x5BD1E995;
  int HASH_MIX = 0x7FEB352D;
  float HASH_SCALE = 0x1p-31f;

  /** to = source - floor(source), which repeats a coordinate. */
  void fraction(SampleBatch batch, int to, int source);

  /** Rises from 0 to 1 between even and odd numbers and falls again, which mirrors a coordinate. */
  void triangleWave(SampleBatch batch, int to, int source);

  /** Writes to {@code MIP_LEVEL} how many texels the footprint spans, from 1 to {@code maxSpan}. */
  void footprintInTexels(
      SampleBatch batch, int footprintU, int footprintV, float width, float height, float maxSpan);

  /** Moves a coordinate from 0 to 1 to the middle of its texel, where {@code MIP_LEVEL} is 0. */
  void snapToTexel(SampleBatch batch, int coordinate, float size);

  /**
   * Takes the finer (if {@code coarser} is 0) or the coarser (if 1) of the levels around {@code
   * MIP_LEVEL}. Writes its top left texel around {@code UV} to {@code upper}, the one below it to
   * {@code lower}, and four bilinear weights that sum to the level's.
   */
  void bilinearTaps(SampleBatch batch, MipMap map, int coarser, int weights);

  /** Adds to a colour the texels at {@code lefts} and their right neighbours, by two weights. */
  void addTexels(SampleBatch batch, int to, int[] texels, int[] lefts, int weights);

  /** Adds to one plane all four of those texels, from a mip-map's {@link MipMap#greenPairs}. */
  void addGreens(SampleBatch batch, int to, int[] pairs, int weights);

  /** Splits a scaled coordinate into its noise cell and the smoothstep weight of the next one. */
  void splitCell(SampleBatch batch, int cell, int weight, int coordinate, float frequency);

  /** Adds the noise of one corner of each cell; bits 0 to 2 of {@code corner} are its offsets. */
  void addLatticePoint(
      SampleBatch batch, int to, int cell, int weights, int corner, float amplitude);

  /** Finds the distance from the y axis. */
  void radius(SampleBatch batch, int to, int position);

  /**
   * Multiplies by a wave that is 1 in even cells and -1 in odd ones, averaged over the footprint.
   */
  void multiplySquareWave(SampleBatch batch, int to, int coordinate, int footprint);
}
