package dev.lanelight.internal.raster;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;

/**
 * Sets triangles up and finds the samples that they cover, with integer edge functions and the
 * top-left rule.
 */
public interface CoverageKernels {
  CoverageKernels SCALAR = new ScalarCoverageKernels();

  /** Returns the twin that a back end runs. */
  static CoverageKernels of(Kernels kernels) {
    return kernels.vectorTwin(KernelGroup.COVERAGE) instanceof CoverageKernels twin ? twin : SCALAR;
  }

  /** A small triangle's corners lie less than this many subsamples apart, in x and in y. */
  int SMALL_EXTENT = SmallTriangles.MAX_SPAN * Screen.SUBSAMPLES;

  /**
   * Shifts an edge's step to the right past any small triangle's step down, so that one sign tells
   * top-left.
   */
  int STEP_SHIFT = 13;

  /** The cell of a vertex in front of the near plane, which no vertex behind it shares. */
  int NO_CELL = 255;

  /** A listed triangle has its number in the meshlet this far up, above its corners. */
  int NUMBER_SHIFT = 24;

  /**
   * Lists in the batch's pixel indices the packed triangles of a projected meshlet that may cover a
   * sample of the tile, and sets its count. A vertex's <em>cell</em> is the first column, or row,
   * at or after it. Most triangles of a fine mesh have all their corners in one, and so are dropped
   * for two bytes a corner.
   */
  void cullByCells(
      SampleBatch batch,
      float[] screen,
      Tile tile,
      int vertexCount,
      int[] triangles,
      int from,
      int count);

  /**
   * Sorts the listed triangles whose {@link Screen} corners are in a batch. Those that can cover no
   * sample of a tile or a region of this size are dropped, small ones join the queue with their
   * numbers raised by {@code firstNumber}, and the indices of the rest go to {@code large}. Small
   * triangles whose area on the screen has the sign of {@code cull} are dropped too. Returns the
   * number of large ones.
   */
  int setUp(
      SampleBatch batch,
      int width,
      int height,
      int firstNumber,
      int cull,
      SmallTriangles queue,
      int[] large);

  /** Lists the samples that the queued triangles cover, in any order. */
  void coverSmall(SmallTriangles queue, Fragments out);

  /**
   * Draws the covered samples of a block that are nearer than what the tile holds. Returns true if
   * any is exactly as near, which the caller must then settle.
   */
  boolean coverBlock(TriangleBlock block, Tile tile);

  /** Does the same for a block whose full width lies inside its triangle. */
  boolean fillBlock(TriangleBlock block, Tile tile);

  /** Lists the covered samples of a block, in any order. */
  void listBlock(TriangleBlock block, Fragments out);
}
