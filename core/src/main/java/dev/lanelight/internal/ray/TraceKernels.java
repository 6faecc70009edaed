package dev.lanelight.internal.ray;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;

/**
 * Tests one ray against a group of boxes or triangles, one to a lane. The lanes are then as full
 * for incoherent rays as for camera rays.
 *
 * <p>A group of {@code count} triangles lies in an array from {@code at}, as planes of {@code
 * count} floats. The array has {@link #WIDTH} floats of padding at its end. Bit i of a result
 * stands for member i.
 */
public interface TraceKernels {
  TraceKernels SCALAR = new ScalarTraceKernels();

  /** Returns the twin that a back end runs. */
  static TraceKernels of(Kernels kernels) {
    return kernels.vectorTwin(KernelGroup.TRACE) instanceof TraceKernels twin ? twin : SCALAR;
  }

  /**
   * The most members of a group, whatever the number of lanes. Wider nodes would test more boxes in
   * vain.
   */
  int WIDTH = 8;

  /** Low x, high x, low y, high y, low z, high z. */
  int BOX_PLANES = 6;

  /** The x of corners A, B and C, then their y, then their z. */
  int TRIANGLE_PLANES = 9;

  /**
   * Goes down from a node to the next leaf that the ray hits, and returns that. It goes as {@link
   * BvhTraverser#choose} says. Distances are positive, so their bits sort as they do.
   */
  int descend(BvhTraverser traverser, int node, Ray ray);

  /**
   * Returns the triangles, from one on, that the ray's line passes through, at any distance.
   *
   * <p>This is the watertight test of Woop, Benthin and Wald. Corners are sheared so that the ray
   * becomes the w axis. Two triangles then compute the same area for the edge that they share, but
   * for its sign, so no ray slips between them.
   */
  int intersectTriangles(float[] corners, int at, int count, int from, Ray ray);
}
