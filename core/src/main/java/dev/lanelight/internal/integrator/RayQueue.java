package dev.lanelight.internal.integrator;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The rays that wait to be traced. The newest block goes first, so that memory grows with the depth
 * of the ray tree and not with its breadth. Blocks are reused.
 */
final class RayQueue {
  private final Deque<RayBlock> full = new ArrayDeque<>();
  private final Deque<RayBlock> spare = new ArrayDeque<>();
  private RayBlock open = new RayBlock();

  /** Returns a block with room for one more ray. */
  RayBlock blockWithRoom() {
    if (open.count == RayBlock.CAPACITY) {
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

  /** Takes a block out, to be traced and then recycled. */
  RayBlock take() {
    return full.isEmpty() ? takeOpen() : full.pop();
  }

  void recycle(RayBlock traced) {
    traced.count = 0;
    spare.push(traced);
  }

  private RayBlock takeOpen() {
    RayBlock taken = open;
    open = spare.isEmpty() ? new RayBlock() : spare.pop();
    return taken;
  }
}
