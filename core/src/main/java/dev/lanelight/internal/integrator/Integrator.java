package dev.lanelight.internal.integrator;

import dev.lanelight.internal.film.Film;
import dev.lanelight.internal.schedule.TileScheduler;
import dev.lanelight.internal.shading.FrameContext;

/**
 * A method of computing what a view sees. An instance belongs to one prepared scene, and keeps what
 * that scene's frames share.
 */
interface Integrator {
  /** Does the frame's work that precedes its tiles, such as culling and shadow maps. */
  void beginFrame(FrameContext frame, Film film, TileScheduler<Workspace> scheduler);

  /** Writes the workspace's tile to the film. Called concurrently, for different tiles. */
  void renderTile(Workspace workspace, FrameContext frame, Film film);
}
