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
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Paints tiles with the ray tracer. */
final class WhittedIntegrator implements Integrator {
  private final SceneBvh hierarchy;
  private final @Nullable LineCompositor strokes;

  /** Finds the tiles that need no rays, where meshlets bound all that there is to see. */
  private final @Nullable Projection outline;

  private @Nullable FrameContext withoutEdges;

  WhittedIntegrator(PreparedScene scene, Workers workers) {
    hierarchy = new SceneBvh(scene, workers);
    strokes =
        scene.instances().stream().allMatch(Instance::hasTriangles)
            ? null
            : new LineCompositor(scene);
    boolean allMeshes =
        scene.instances().stream()
            .allMatch(instance -> instance.object().geometry() instanceof Mesh);
    outline = allMeshes && strokes == null ? new Projection(scene) : null;
  }

  @Override
  public void beginFrame(FrameContext setting, TileScheduler crew) {
    withoutEdges =
        new FrameContext(
            setting.scene(),
            setting.options().toBuilder().edges(false).build(),
            setting.space(),
            setting.view(),
            setting.lamps());
    if (outline != null) {
      outline.aim(setting.view(), instance -> true, 0);
      crew.bound(outline, Stage.CULL);
    }
    if (strokes != null) {
      strokes.beginFrame(setting, crew);
    }
  }

  @Override
  public void paint(Workspace workspace, FrameContext setting, Film output) {
    if (outline != null && !outline.mayMeet(workspace.tile)) {
      output.fillBackground(workspace.tile);
      workspace.meter.lap(Stage.RESOLVE);
      return;
    }
    WhittedTracer tracer = workspace.tracer(hierarchy);
    FrameContext forCurves = Objects.requireNonNull(withoutEdges);
    workspace.canvas.clear();
    workspace.meter.lap(Stage.RESOLVE);
    if (strokes != null && strokes.draw(workspace)) {
      strokes.interleave(workspace, tracer, setting, forCurves);
    } else {
      tracer.trace(setting, forCurves, null);
    }
    workspace.canvas.resolve(output);
    workspace.meter.lap(Stage.RESOLVE);
  }
}
