package dev.lanelight.internal.integrator;

import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.film.Films;
import dev.lanelight.internal.kernel.ScreenRegion;
import dev.lanelight.internal.schedule.TileScheduler;
import dev.lanelight.internal.shading.FrameContext;
import java.util.List;

/**
 * A method of computing what a view sees. An instance belongs to one prepared scene, and keeps what
 * that scene's frames share.
 */
interface Integrator {
  /** Does the frame's work that precedes its tiles, such as culling and shadow maps. */
  void beginFrame(FrameContext frame, Films films, TileScheduler<Workspace> scheduler);

  /** Divides a view into the regions that are rendered one after another. */
  default List<ScreenRegion> regions(View view) {
    return List.of(ScreenRegion.whole(view.width(), view.height()));
  }

  /** Does the work that precedes one region's tiles. */
  default void beginRegion(ScreenRegion region, Films films, TileScheduler<Workspace> scheduler) {}

  /** Gives up the memory that only one frame needs. */
  default void endFrame() {}

  /** Writes the workspace's tile to each film. Called concurrently, for different tiles. */
  void renderTile(Workspace workspace, FrameContext frame, Films films);
}
