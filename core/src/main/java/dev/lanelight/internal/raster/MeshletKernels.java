package dev.lanelight.internal.raster;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.SampleBatch;

/**
 * Culls meshlets, transforms their vertices and fetches their corners. A matrix is the rows X, Y, Z
 * and W of a view, from {@code at}.
 */
public interface MeshletKernels {
  MeshletKernels SCALAR = new ScalarMeshletKernels();

  /** Returns the twin that a back end runs. */
  static MeshletKernels of(Kernels kernels) {
    return kernels.vectorTwin(KernelGroup.MESHLET) instanceof MeshletKernels twin ? twin : SCALAR;
  }

  /** The fraction of a term that rounding may move it by, with room to spare. */
  float ROUNDING = 0x1p-20f;

  /**
   * Writes to a pair of {@link ScreenBounds} planes the range of one row over W, for boxes from
   * {@code first}. A box behind {@code minW} gets an empty range.
   */
  void bound(
      float[] extents,
      int count,
      int to,
      float[] boxes,
      int first,
      int stride,
      float[] matrix,
      int at,
      int row,
      float minW);

  /**
   * Writes planes of {@link Screen} coordinates for planes of positions. The axis is given in
   * subsamples from the corner of a tile or a region, and is a multiple of 128. Adding it is the
   * one step that rounds, so a vertex snaps to the same subsample from every corner.
   */
  void project(
      float[] screen,
      int to,
      int screenStride,
      float[] vertices,
      int first,
      int stride,
      int count,
      float[] matrix,
      int at,
      float axisX,
      float axisY);

  /**
   * Lists the meshlets of a group whose extents meet a rectangle, from {@code found[at]}, numbered
   * from {@code first}. Returns the new end of the list.
   */
  int overlapping(
      float[] extents,
      int count,
      float left,
      float top,
      float right,
      float bottom,
      int first,
      int[] found,
      int at);

  /** Returns whether every sample of a rectangle in a tile already holds something nearer. */
  boolean isHidden(float[] reversedDepth, int pixelIndex, int width, int height, float nearest);

  /**
   * Copies the first {@code planes} planes (the scalar twin rounds up to three) of a meshlet's
   * vertices, {@code stride} apart from {@code first}, to the corners of samples from {@code at},
   * for {@code count} packed triangles from {@code from}.
   */
  void fetchCorners(
      SampleBatch batch,
      int at,
      float[] vertices,
      int first,
      int stride,
      int planes,
      int[] triangles,
      int from,
      int count);
}
