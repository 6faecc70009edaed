package dev.lanelight.internal.integrator;

import dev.lanelight.internal.film.Film;
import dev.lanelight.internal.schedule.TileScheduler;
import dev.lanelight.internal.shading.FrameContext;

/**
 * A method of finding and shading what a view sees. It keeps what one prepared scene's frames
 * share.
 */
public interface Integrator {
  /** Does the frame's work that is not tile by tile. */
  void beginFrame(FrameContext setting, TileScheduler crew);

  /** Writes the workspace's tile to the output. Threads call this at once, for different tiles. */
  void paint(Workspace workspace, FrameContext setting, Film output);
}
