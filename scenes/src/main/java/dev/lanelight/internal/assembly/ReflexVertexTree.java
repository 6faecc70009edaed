package dev.lanelight.internal.assembly;

import java.util.Arrays;

/**
 * A k-d tree of the corners that are not convex, since only they can lie inside a would-be ear. The
 * node of a range of {@code corners} is its middle entry.
 */
final class ReflexVertexTree {
  private final Polygon2d polygon;
  private final int[] corners;

  /** Each corner's node, or -1. */
  private final int[] nodes;

  /** Whether a node's corner is still reflex, and how many are in its subtree. */
  private final boolean[] isReflex;

  private final int[] reflexCounts;

  /** Four a node: the least u and v of its subtree, then the greatest. */
  private final double[] bounds;

  private long visitedNodes;

  ReflexVertexTree(Polygon2d polygon, int[] corners) {
    this.polygon = polygon;
    this.corners = corners;
    nodes = new int[polygon.size()];
    isReflex = new boolean[corners.length];
    reflexCounts = new int[corners.length];
    bounds = new double[4 * corners.length];
    Arrays.fill(nodes, -1);
    Arrays.fill(isReflex, true);
    build(0, corners.length, new long[corners.length]);
  }

  /** Returns the number of nodes that searches have visited. */
  long visitedNodes() {
    return visitedNodes;
  }

  /** Says whether a corner is reflex now. One that was convex at the start stays out. */
  void set(int corner, boolean reflex) {
    int node = nodes[corner];
    if (node < 0 || isReflex[node] == reflex) {
      return;
    }
    isReflex[node] = reflex;
    for (int from = 0, to = corners.length, middle = -1; middle != node; ) {
      middle = (from + to) >>> 1;
      reflexCounts[middle] += reflex ? 1 : -1;
      if (node < middle) {
        to = middle;
      } else {
        from = middle + 1;
      }
    }
  }

  /** Returns whether a reflex corner lies in or on a triangle, other than at its corners. */
  boolean anyInside(int a, int b, int c) {
    return search(0, corners.length, a, b, c);
  }

  private boolean search(int from, int to, int a, int b, int c) {
    int node = (from + to) >>> 1;
    if (from == to || reflexCounts[node] == 0) {
      return false;
    }
    visitedNodes++;
    if (missesBounds(node, a, b, c)
        || isRightOf(node, a, b)
        || isRightOf(node, b, c)
        || isRightOf(node, c, a)) {
      return false;
    }
    return (isReflex[node] && isInside(corners[node], a, b, c))
        || search(from, node, a, b, c)
        || search(node + 1, to, a, b, c);
  }

  private boolean isInside(int point, int a, int b, int c) {
    return polygon.orientation(a, b, point) >= 0
        && polygon.orientation(b, c, point) >= 0
        && polygon.orientation(c, a, point) >= 0
        && !polygon.coincide(point, a)
        && !polygon.coincide(point, b)
        && !polygon.coincide(point, c);
  }

  private boolean missesBounds(int node, int a, int b, int c) {
    return bounds[4 * node] > Math.max(polygon.u(a), Math.max(polygon.u(b), polygon.u(c)))
        || bounds[4 * node + 1] > Math.max(polygon.v(a), Math.max(polygon.v(b), polygon.v(c)))
        || bounds[4 * node + 2] < Math.min(polygon.u(a), Math.min(polygon.u(b), polygon.u(c)))
        || bounds[4 * node + 3] < Math.min(polygon.v(a), Math.min(polygon.v(b), polygon.v(c)));
  }

  /** Tests the corner of a node's box that lies furthest to the left of the edge. */
  private boolean isRightOf(int node, int a, int b) {
    double u = bounds[4 * node + (polygon.v(b) > polygon.v(a) ? 0 : 2)];
    double v = bounds[4 * node + (polygon.u(b) > polygon.u(a) ? 3 : 1)];
    return polygon.edgeFunction(a, b, u, v) < 0;
  }

  private void build(int from, int to, long[] scratch) {
    if (from == to) {
      return;
    }
    int node = (from + to) >>> 1;
    int box = 4 * node;
    Arrays.fill(bounds, box, box + 2, Double.POSITIVE_INFINITY);
    Arrays.fill(bounds, box + 2, box + 4, Double.NEGATIVE_INFINITY);
    for (int i = from; i < to; i++) {
      bounds[box] = Math.min(bounds[box], polygon.u(corners[i]));
      bounds[box + 1] = Math.min(bounds[box + 1], polygon.v(corners[i]));
      bounds[box + 2] = Math.max(bounds[box + 2], polygon.u(corners[i]));
      bounds[box + 3] = Math.max(bounds[box + 3], polygon.v(corners[i]));
    }
    sort(from, to, bounds[box + 2] - bounds[box] > bounds[box + 3] - bounds[box + 1], scratch);
    nodes[corners[node]] = node;
    reflexCounts[node] = to - from;
    build(from, node, scratch);
    build(node + 1, to, scratch);
  }

  /**
   * Sorts by keys that hold an order-preserving form of the coordinate above the corner's number.
   */
  private void sort(int from, int to, boolean byU, long[] scratch) {
    for (int i = from; i < to; i++) {
      int bits =
          Float.floatToIntBits((float) (byU ? polygon.u(corners[i]) : polygon.v(corners[i])));
      scratch[i] = (long) (bits ^ ((bits >> 31) >>> 1)) << 32 | corners[i];
    }
    Arrays.sort(scratch, from, to);
    for (int i = from; i < to; i++) {
      corners[i] = (int) scratch[i];
    }
  }
}
