package dev.lanelight.internal.assembly;

/**
 * Triangulates a polygon by ear clipping. An ear is a convex corner whose triangle holds no other
 * corner.
 *
 * <p>Clipping one changes only whether its two neighbours are ears, so a queue needs about three
 * tests a corner, and {@link ReflexVertexTree} makes each test cheap. Holes joined to the outline
 * by a doubled edge are fine. A polygon that crosses itself has no right answer; it gets n - 2
 * triangles too.
 *
 * <p>Earcut libraries drop degenerate triangles, but the index array is sized for n - 2 beforehand.
 */
final class EarClipper {
  /** Steps allowed for each corner, which keeps the time linear whatever the polygon. */
  private static final long WORK_PER_CORNER = 4000;

  private final Polygon2d polygon;
  private final int[] previous;
  private final int[] next;
  private final boolean[] clipped;

  /** Where in the queue a corner was last put; entries before that are stale. */
  private final int[] queuePositions;

  private final IntList queue = new IntList();
  private final IntList triangles;
  private int remaining;
  private int anyRemaining;

  EarClipper(Polygon2d polygon) {
    this.polygon = polygon;
    remaining = polygon.size();
    previous = new int[remaining];
    next = new int[remaining];
    clipped = new boolean[remaining];
    queuePositions = new int[remaining];
    triangles = new IntList(3 * (remaining - 2));
    for (int corner = 0; corner < remaining; corner++) {
      next[corner] = (corner + 1) % remaining;
      previous[next[corner]] = corner;
    }
  }

  /** Returns three corner numbers for each triangle. */
  int[] triangulate() {
    IntList reflex = new IntList();
    for (int corner = 0; corner < polygon.size(); corner++) {
      if (!isConvex(corner)) {
        reflex.add(corner);
      }
    }
    if (reflex.size() > 0) {
      clipEars(new ReflexVertexTree(polygon, reflex.toArray()));
    }
    for (int fanCenter = anyRemaining; remaining > 2; ) {
      clip(next[fanCenter]);
    }
    return triangles.toArray();
  }

  private void clipEars(ReflexVertexTree reflexTree) {
    long budget = WORK_PER_CORNER * polygon.size();
    while (remaining > 3 && reflexTree.visitedNodes() < budget) {
      int before = remaining;
      budget -= remaining;
      queue.truncate(0);
      for (int i = 0, corner = anyRemaining; i < remaining; i++, corner = next[corner]) {
        enqueue(corner);
      }
      for (int head = 0;
          head < queue.size() && remaining > 3 && reflexTree.visitedNodes() < budget;
          head++) {
        int corner = queue.get(head);
        if (!clipped[corner] && queuePositions[corner] == head && isEar(corner, reflexTree)) {
          clipAndRequeue(corner, reflexTree);
        }
      }
      if (remaining == before) {
        clipAndRequeue(fallbackCorner(), reflexTree);
      }
    }
  }

  private boolean isEar(int corner, ReflexVertexTree reflexTree) {
    int a = previous[corner];
    int c = next[corner];
    if (polygon.coincide(a, corner) || polygon.coincide(corner, c) || polygon.coincide(a, c)) {
      return true;
    }
    return isConvex(corner) && !reflexTree.anyInside(a, corner, c);
  }

  /** With no ear left, prefers a corner that encloses nothing, and then a convex one. */
  private int fallbackCorner() {
    int choice = anyRemaining;
    for (int i = 0, corner = anyRemaining; i < remaining; i++, corner = next[corner]) {
      double orientation = polygon.orientation(previous[corner], corner, next[corner]);
      if (orientation == 0) {
        return corner;
      }
      choice = orientation > 0 ? corner : choice;
    }
    return choice;
  }

  private void clipAndRequeue(int corner, ReflexVertexTree reflexTree) {
    clip(corner);
    reflexTree.set(corner, false);
    reflexTree.set(previous[corner], !isConvex(previous[corner]));
    reflexTree.set(next[corner], !isConvex(next[corner]));
    enqueue(previous[corner]);
    enqueue(next[corner]);
  }

  private void clip(int corner) {
    triangles.add(previous[corner]);
    triangles.add(corner);
    triangles.add(next[corner]);
    next[previous[corner]] = next[corner];
    previous[next[corner]] = previous[corner];
    clipped[corner] = true;
    anyRemaining = next[corner];
    remaining--;
  }

  private void enqueue(int corner) {
    queuePositions[corner] = queue.size();
    queue.add(corner);
  }

  private boolean isConvex(int corner) {
    return polygon.orientation(previous[corner], corner, next[corner]) > 0;
  }
}
