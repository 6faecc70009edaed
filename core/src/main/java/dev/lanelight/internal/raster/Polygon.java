package dev.lanelight.internal.raster;

/** A convex polygon on the screen, in subsamples from a tile's corner, inside the guard band. */
final class Polygon {
  /**
   * Five planes add a corner each to a triangle; rounding can make a sliver cross them more often.
   */
  static final int MAX_CORNERS = 24;

  final int[] x = new int[MAX_CORNERS];
  final int[] y = new int[MAX_CORNERS];
  final float[] reversedDepth = new float[MAX_CORNERS];
  int count;
}
