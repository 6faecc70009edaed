package dev.lanelight.frame;

import dev.lanelight.resolve.Output;
import dev.lanelight.shade.Setting;

/**
 * A method of finding and shading what a view sees. It keeps what one prepared scene's frames
 * share.
 */
public interface Painter {
  /** Does the frame's work that is not tile by tile. */
  void beginFrame(Setting setting, Crew crew);

  /** Writes the workspace's tile to the output. Threads call this at once, for different tiles. */
  void paint(Workspace workspace, Setting setting, Output output);
}
