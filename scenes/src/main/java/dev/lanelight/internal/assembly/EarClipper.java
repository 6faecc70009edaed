package dev.lanelight.internal.assembly;

/**
 * Triangulates a polygon by cutting off ears: convex corners whose triangle holds no other corner.
 *
 * <p>A cut changes only whether its two neighbours are ears, so a queue needs about three tests a
 * corner, and {@link ReflexVertexTree} makes each test cheap. Holes joined to the outline by a
 * doubled edge are fine. A polygon that crosses itself has no right answer; it gets n - 2 triangles
 * too.
 */
final class EarClipper {
  /** Steps allowed for each corner, which keeps the time linear whatever the polygon. */
  private static final long WORK_PER_CORNER = 4000;

  private final Polygon2d outline;
  private final int[] previous;
  private final int[] next;
  private final boolean[] cut;

  /** Where in the queue a corner was last put; entries before that are stale. */
  private final int[] turns;

  private final IntList queue = new IntList();
  private final IntList triangles;
  private int remaining;
  private int survivor;

  EarClipper(Polygon2d outline) {
    this.outline = outline;
    remaining = outline.size();
    previous = new int[remaining];
    next = new int[remaining];
    cut = new boolean[remaining];
    turns = new int[remaining];
    triangles = new IntList(3 * (remaining - 2));
    for (int corner = 0; corner < remaining; corner++) {
      next[corner] = (corner + 1) % remaining;
      previous[next[corner]] = corner;
    }
  }

  /** Returns three corner numbers for each triangle. */
  int[] triangulate() {
    IntList reflex = new IntList();
    for (int corner = 0; corner < outline.size(); corner++) {
      if (!isConvex(corner)) {
        reflex.add(corner);
      }
    }
    if (reflex.size() > 0) {
      cutEars(new ReflexVertexTree(outline, reflex.toArray()));
    }
    for (int hub = survivor; remaining > 2; ) {
      cutOff(next[hub]);
    }
    return triangles.toArray();
  }

  private void cutEars(ReflexVertexTree blockers) {
    long budget = WORK_PER_CORNER * outline.size();
    while (remaining > 3 && blockers.work() < budget) {
      int before = remaining;
      budget -= remaining;
      queue.truncate(0);
      for (int i = 0, corner = survivor; i < remaining; i++, corner = next[corner]) {
        enqueue(corner);
      }
      for (int head = 0; head < queue.size() && remaining > 3 && blockers.work() < budget; head++) {
        int corner = queue.get(head);
        if (!cut[corner] && turns[corner] == head && isEar(corner, blockers)) {
          cutAndRequeue(corner, blockers);
        }
      }
      if (remaining == before) {
        cutAndRequeue(leastHarmful(), blockers);
      }
    }
  }

  private boolean isEar(int corner, ReflexVertexTree blockers) {
    int a = previous[corner];
    int c = next[corner];
    if (outline.coincide(a, corner) || outline.coincide(corner, c) || outline.coincide(a, c)) {
      return true;
    }
    return isConvex(corner) && !blockers.anyInside(a, corner, c);
  }

  /** With no ear left, prefers a corner that encloses nothing, and then a convex one. */
  private int leastHarmful() {
    int choice = survivor;
    for (int i = 0, corner = survivor; i < remaining; i++, corner = next[corner]) {
      double turn = outline.turn(previous[corner], corner, next[corner]);
      if (turn == 0) {
        return corner;
      }
      choice = turn > 0 ? corner : choice;
    }
    return choice;
  }

  private void cutAndRequeue(int corner, ReflexVertexTree blockers) {
    cutOff(corner);
    blockers.set(corner, false);
    blockers.set(previous[corner], !isConvex(previous[corner]));
    blockers.set(next[corner], !isConvex(next[corner]));
    enqueue(previous[corner]);
    enqueue(next[corner]);
  }

  private void cutOff(int corner) {
    triangles.add(previous[corner]);
    triangles.add(corner);
    triangles.add(next[corner]);
    next[previous[corner]] = next[corner];
    previous[next[corner]] = previous[corner];
    cut[corner] = true;
    survivor = next[corner];
    remaining--;
  }

  private void enqueue(int corner) {
    turns[corner] = queue.size();
    queue.add(corner);
  }

  private boolean isConvex(int corner) {
    return outline.turn(previous[corner], corner, next[corner]) > 0;
  }
}
