package dev.lanelight.internal.schedule;

import dev.lanelight.internal.kernel.Tile;

/** Follows a frame's progress, and may cancel it. Any of the frame's threads may call it. */
@FunctionalInterface
public interface FrameMonitor {
  /**
   * Reports a tile whose pixels are in the picture.
   *
   * @param tile its position and size in samples; valid only during the call
   * @param progress the fraction of the frame's tiles that are finished
   */
  void tileFinished(Tile tile, double progress);

  /** Reports the finished fraction of all the frame's work, which streaming is part of. */
  default void progress(double fraction) {}

  /** Polled before each task. True ends the frame with a {@code CancellationException}. */
  default boolean isCancelled() {
    return false;
  }
}
