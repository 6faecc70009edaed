package dev.lanelight.internal.ray;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;

/**
 * Tests the rays of a {@link RayPacket} against a group of boxes or triangles. Rays share a node's
 * fetch and its branches, and their tests do not wait for one another.
 *
 * <p>A group of {@code count} triangles lies in an array from {@code at}, as planes of {@code
 * count} floats. The array has {@link #WIDTH} floats of padding at its end. In a set of rays, boxes
 * or triangles, bit i stands for member i. Distances are positive, so their bits sort as they do.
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

  /** Works out the rest of a packet, for some of its rays, from their origins and directions. */
  void prepare(RayPacket packet, int rays);

  /** Returns those of some rays whose far end is at least a distance, given as its bits. */
  int reaching(RayPacket packet, int rays, int distance);

  /** Returns the boxes of a node that the packet's {@code intervals} do not rule out. */
  int cullBoxes(float[] boxes, int at, RayPacket packet);

  /**
   * Tests some rays against some of a node's boxes. Writes {@code childRays} and {@code
   * childEntries} for the children that any of them hits, and returns those.
   */
  int intersectBoxes(float[] boxes, int at, int children, RayPacket packet, int rays);

  /**
   * Tests some rays against a leaf's triangles. Writes {@code triangleHits} for the rays that pass
   * through any, at any distance, and returns those.
   *
   * <p>This is the watertight test of Woop, Benthin and Wald. Corners are sheared so that the ray
   * becomes the w axis. Two triangles then compute the same area for the edge that they share, but
   * for its sign, so no ray slips between them.
   */
  int intersectTriangles(float[] corners, int at, int count, RayPacket packet, int rays);
}
