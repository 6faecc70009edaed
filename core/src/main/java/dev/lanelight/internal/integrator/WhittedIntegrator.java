package dev.lanelight.internal.integrator;

import dev.lanelight.internal.film.Films;
import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.raster.Projection;
import dev.lanelight.internal.ray.SceneBvh;
import dev.lanelight.internal.schedule.Stage;
import dev.lanelight.internal.schedule.TileScheduler;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.model.Mesh;
import org.jspecify.annotations.Nullable;

/** Renders tiles by Whitted's recursive ray tracing. */
final class WhittedIntegrator implements Integrator {
  private final SceneBvh bvh;
  private final @Nullable LineCompositor lines;

  /** Finds the tiles that need no rays. Null unless meshlets bound everything in the scene. */
  private final @Nullable Projection screenBounds;

  WhittedIntegrator(PreparedScene scene, SceneBvh bvh) {
    this.bvh = bvh;
    lines =
        scene.instances().stream().allMatch(Instance::hasTriangles)
            ? null
            : new LineCompositor(scene);
    screenBounds = screenBounds(scene);
  }

  /** Returns a projection of a scene that has only meshes of triangles, or else null. */
  static @Nullable Projection screenBounds(PreparedScene scene) {
    return scene.instances().stream()
            .allMatch(
                instance -> instance.hasTriangles() && instance.object().geometry() instanceof Mesh)
        ? new Projection(scene)
        : null;
  }

  @Override
  public void beginFrame(FrameContext frame, Films films, TileScheduler<Workspace> scheduler) {
    if (screenBounds != null) {
      screenBounds.setView(frame.view(), instance -> true);
      Workspace.boundMeshlets(scheduler, screenBounds, Stage.CULL);
    }
    if (lines != null) {
      lines.beginFrame(frame, scheduler);
    }
  }

  @Override
  public void renderTile(Workspace workspace, FrameContext frame, Films films) {
    if (screenBounds != null && !screenBounds.mayOverlap(workspace.tile)) {
      workspace.resolveEmpty(films);
      workspace.profiler.lap(Stage.RESOLVE);
      return;
    }
    workspace.batch.wantsPrimitives = films.usesPrimitives();
    WhittedTracer tracer = workspace.tracer(bvh);
    if (lines == null && !bvh.hasTransparency()) {
      // Each camera ray ends at its first hit, so all films share the rays.
      workspace.beginOpaque(films, films.size() - 1);
      workspace.filmTile.clear();
      tracer.trace(frame, films);
      workspace.filmTile.resolve(films.last());
      workspace.finishOpaque(films, films.size() - 1);
    } else {
      for (int i = 0; i < films.size(); i++) {
        workspace.filmTile.clear();
        if (lines != null && lines.draw(workspace)) {
          lines.interleave(workspace, tracer, frame, films.get(i));
        } else {
          tracer.trace(frame, films.get(i), null);
        }
        workspace.filmTile.resolve(films.get(i));
      }
    }
    workspace.profiler.lap(Stage.RESOLVE);
  }
}
