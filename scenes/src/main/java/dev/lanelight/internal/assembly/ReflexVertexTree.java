package dev.lanelight.internal.assembly;

import java.util.Arrays;

/**
 * A k-d tree of the corners that are not convex, since only they can spoil an ear. The node of a
 * range of {@code corners} is its middle entry.
 */
final class ReflexVertexTree {
  private final Polygon2d outline;
  private final int[] corners;

  /** Each corner's node, or -1. */
  private final int[] nodes;

  /** Whether a node's corner is still reflex, and how many are in its subtree. */
  private final boolean[] live;

  private final int[] liveBelow;

  /** Four a node: the least u and v of its subtree, then the greatest. */
  private final double[] boxes;

  private long work;

  ReflexVertexTree(Polygon2d outline, int[] corners) {
    this.outline = outline;
    this.corners = corners;
    nodes = new int[outline.size()];
    live = new boolean[corners.length];
    liveBelow = new int[corners.length];
    boxes = new double[4 * corners.length];
    Arrays.fill(nodes, -1);
    Arrays.fill(live, true);
    build(0, corners.length, new long[corners.length]);
  }

  /** Returns the number of nodes that searches have visited. */
  long work() {
    return work;
  }

  /** Says whether a corner is reflex now. One that was convex at the start stays out. */
  void set(int corner, boolean reflex) {
    int node = nodes[corner];
    if (node < 0 || live[node] == reflex) {
      return;
    }
    live[node] = reflex;
    for (int from = 0, to = corners.length, middle = -1; middle != node; ) {
      middle = (from + to) >>> 1;
      liveBelow[middle] += reflex ? 1 : -1;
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
    if (from == to || liveBelow[node] == 0) {
      return false;
    }
    work++;
    if (missesBox(node, a, b, c)
        || isRightOf(node, a, b)
        || isRightOf(node, b, c)
        || isRightOf(node, c, a)) {
      return false;
    }
    return (live[node] && isInside(corners[node], a, b, c))
        || search(from, node, a, b, c)
        || search(node + 1, to, a, b, c);
  }

  private boolean isInside(int point, int a, int b, int c) {
    return outline.turn(a, b, point) >= 0
        && outline.turn(b, c, point) >= 0
        && outline.turn(c, a, point) >= 0
        && !outline.coincide(point, a)
        && !outline.coincide(point, b)
        && !outline.coincide(point, c);
  }

  private boolean missesBox(int node, int a, int b, int c) {
    return boxes[4 * node] > Math.max(outline.u(a), Math.max(outline.u(b), outline.u(c)))
        || boxes[4 * node + 1] > Math.max(outline.v(a), Math.max(outline.v(b), outline.v(c)))
        || boxes[4 * node + 2] < Math.min(outline.u(a), Math.min(outline.u(b), outline.u(c)))
        || boxes[4 * node + 3] < Math.min(outline.v(a), Math.min(outline.v(b), outline.v(c)));
  }

  /** Tests the corner of a node's box that lies furthest to the left of the edge. */
  private boolean isRightOf(int node, int a, int b) {
    double u = boxes[4 * node + (outline.v(b) > outline.v(a) ? 0 : 2)];
    double v = boxes[4 * node + (outline.u(b) > outline.u(a) ? 3 : 1)];
    return outline.side(a, b, u, v) < 0;
  }

  private void build(int from, int to, long[] scratch) {
    if (from == to) {
      return;
    }
    int node = (from + to) >>> 1;
    int box = 4 * node;
    Arrays.fill(boxes, box, box + 2, Double.POSITIVE_INFINITY);
    Arrays.fill(boxes, box + 2, box + 4, Double.NEGATIVE_INFINITY);
    for (int i = from; i < to; i++) {
      boxes[box] = Math.min(boxes[box], outline.u(corners[i]));
      boxes[box + 1] = Math.min(boxes[box + 1], outline.v(corners[i]));
      boxes[box + 2] = Math.max(boxes[box + 2], outline.u(corners[i]));
      boxes[box + 3] = Math.max(boxes[box + 3], outline.v(corners[i]));
    }
    sort(from, to, boxes[box + 2] - boxes[box] > boxes[box + 3] - boxes[box + 1], scratch);
    nodes[corners[node]] = node;
    liveBelow[node] = to - from;
    build(from, node, scratch);
    build(node + 1, to, scratch);
  }

  /** Sorts longs that hold a coordinate's bits, made to ascend, above the corner's number. */
  private void sort(int from, int to, boolean byU, long[] scratch) {
    for (int i = from; i < to; i++) {
      int bits =
          Float.floatToIntBits((float) (byU ? outline.u(corners[i]) : outline.v(corners[i])));
      scratch[i] = (long) (bits ^ ((bits >> 31) >>> 1)) << 32 | corners[i];
    }
    Arrays.sort(scratch, from, to);
    for (int i = from; i < to; i++) {
      corners[i] = (int) scratch[i];
    }
  }
}
