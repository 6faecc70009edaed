package dev.lanelight.internal.light;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.SampleBatch;

/**
 * Ambient occlusion from a {@link DepthGrid}, and lookups in it and in the floor's shadow.
 *
 * <p>Those that take a {@link DepthRun} have a texel in each lane. All lanes read at the same
 * offsets, so none gathers. The others' arguments of type int name planes, unless they are said not
 * to.
 */
public interface OcclusionKernels {
  OcclusionKernels SCALAR = new ScalarOcclusionKernels();

  /** Returns the twin that a back end runs. */
  static OcclusionKernels of(Kernels kernels) {
    return kernels.vectorTwin(KernelGroup.OCCLUSION) instanceof OcclusionKernels twin
        ? twin
        : SCALAR;
  }

  /** An occluder must rise this many texels' widths off the surface, which rounding does not. */
  float MIN_HEIGHT = 0.25f;

  /**
   * An occluder counts in full while its distance across the view is at least 1/√this of its whole
   * distance. One straight in front of a surface is more likely to float there than to be a wall.
   */
  float WALL_SLOPE = 6;

  /** The low bits of a depth, which hold the occlusion once the two are packed. */
  int OCCLUSION_MASK = 255;

  /**
   * Writes a run's unit normals in view space. Of the neighbours on either side it takes the one
   * nearer in depth, which is on the same surface.
   */
  void depthNormals(DepthRun run, int left, int right, int stride);

  /**
   * Raises a run's horizons to the texel {@code offset} further in the grid, which lies (dx, dy)
   * away. A horizon is the squared sine of its angle above the surface, faded by distance.
   */
  void raiseHorizons(DepthRun run, int offset, float dx, float dy);

  /** Adds a run's horizons, times a weight, to its texels of {@code occlusion}, and clears them. */
  void addHorizons(DepthRun run, float[] occlusion, float weight);

  /**
   * Averages a run of {@code from} with the texels of the same surface at some offsets, by weights.
   * Their depths differ by less than {@code tolerance} texels' widths.
   */
  void blurSurface(
      DepthRun run, float[] to, float[] from, int[] offsets, float[] weights, float tolerance);

  /**
   * Writes a run's depths with the occlusion in their low bits, so that one gather fetches both.
   */
  void packOcclusion(DepthRun run, float[] to, float[] occlusion);

  /**
   * Takes points in view space to a grid. Writes the indices of the texels left and right above
   * each to {@code upper} and {@code lower}, and replaces x and y with the position between them.
   */
  void gridTaps(SampleBatch batch, int point, DepthGrid grid);

  /**
   * Adds to two planes the weighted occlusion and the weight of the packed texels at those taps,
   * {@code offset} further on. Their row weighs base + slope·y, and a texel less the further its
   * depth is from the point's.
   */
  void addOcclusionRow(
      SampleBatch batch,
      int sums,
      int point,
      DepthGrid grid,
      float[] packed,
      int offset,
      float base,
      float slope);

  /** Writes {@code UNOCCLUDED} from those sums. Where no texel lies near a point, that is 1. */
  void finishOcclusion(SampleBatch batch, int sums, float minWeight);

  /**
   * Takes points (u·w, v·w, w) on a square map {@code cells} wide, and writes its bilinear value
   * there: 0 outside it, and where w is not above 0.
   */
  void floorShadow(SampleBatch batch, int to, int point, float[] map, int cells);
}
