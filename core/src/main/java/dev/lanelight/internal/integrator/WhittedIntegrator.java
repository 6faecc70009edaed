package dev.lanelight.internal.integrator;

import dev.lanelight.internal.film.Film;
import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.raster.Projection;
import dev.lanelight.internal.ray.SceneBvh;
import dev.lanelight.internal.schedule.Stage;
import dev.lanelight.internal.schedule.TileScheduler;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.model.Mesh;
import org.jspecify.annotations.Nullable;

/** Renders tiles by Whitted's recursive ray tracing. */
final class WhittedIntegrator implements Integrator {
  private final SceneBvh bvh;
  private final @Nullable LineCompositor lines;

  /** Finds the tiles that need no rays. Null unless meshlets bound everything in the scene. */
  private final @Nullable Projection screenBounds;

  WhittedIntegrator(PreparedScene scene, Workers workers) {
    bvh = new SceneBvh(scene, workers);
    lines =
        scene.instances().stream().allMatch(Instance::hasTriangles)
            ? null
            : new LineCompositor(scene);
    boolean allMeshes =
        scene.instances().stream()
            .allMatch(instance -> instance.object().geometry() instanceof Mesh);
    screenBounds = allMeshes && lines == null ? new Projection(scene) : null;
  }

  @Override
  public void beginFrame(FrameContext frame, Film film, TileScheduler<Workspace> scheduler) {
    if (screenBounds != null) {
      screenBounds.setView(frame.view(), instance -> true);
      Workspace.boundMeshlets(scheduler, screenBounds, Stage.CULL);
    }
    if (lines != null) {
      lines.beginFrame(frame, scheduler);
    }
  }

  @Override
  public void renderTile(Workspace workspace, FrameContext frame, Film film) {
    if (screenBounds != null && !screenBounds.mayOverlap(workspace.tile)) {
      workspace.filmTile.resolveEmpty(film);
      workspace.profiler.lap(Stage.RESOLVE);
      return;
    }
    WhittedTracer tracer = workspace.tracer(bvh);

    workspace.filmTile.clear();
    workspace.profiler.lap(Stage.RESOLVE);
    if (lines != null && lines.draw(workspace)) {
      lines.interleave(workspace, tracer, frame, film);
    } else {
      tracer.trace(frame, film, null);
    }
    workspace.filmTile.resolve(film);
    workspace.profiler.lap(Stage.RESOLVE);
  }
}
