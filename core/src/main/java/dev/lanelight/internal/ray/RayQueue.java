package dev.lanelight.internal.ray;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The rays that wait to be traced. The newest block goes first, so that memory grows with the depth
 * of the ray tree and not with its breadth. Blocks are reused.
 */
final class RayQueue {
  private final Deque<Rays> full = new ArrayDeque<>();
  private final Deque<Rays> spare = new ArrayDeque<>();
  private Rays open = new Rays();

  /** Returns a block with room for one more ray. */
  Rays withRoom() {
    if (open.count == Rays.CAPACITY) {
      full.push(takeOpen());
    }
    return open;
  }

  boolean hasFullBlock() {
    return !full.isEmpty();
  }

  boolean isEmpty() {
    return full.isEmpty() && open.count == 0;
  }

  /** Takes a block out, to be traced and then given back. */
  Rays take() {
    return full.isEmpty() ? takeOpen() : full.pop();
  }

  void giveBack(Rays traced) {
    traced.count = 0;
    spare.push(traced);
  }

  private Rays takeOpen() {
    Rays taken = open;
    open = spare.isEmpty() ? new Rays() : spare.pop();
    return taken;
  }
}
