package dev.lanelight.frame;

import dev.lanelight.model.Mesh;
import dev.lanelight.parallel.Workers;
import dev.lanelight.prepare.Instance;
import dev.lanelight.prepare.PreparedScene;
import dev.lanelight.raster.Projection;
import dev.lanelight.resolve.Output;
import dev.lanelight.shade.Setting;
import dev.lanelight.stats.Stage;
import dev.lanelight.trace.Hierarchy;
import dev.lanelight.trace.Tracer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Paints tiles with the ray tracer. */
final class TracePainter implements Painter {
  private final Hierarchy hierarchy;
  private final @Nullable TracedStrokes strokes;

  /** Finds the tiles that need no rays, where clusters bound all that there is to see. */
  private final @Nullable Projection outline;

  private @Nullable Setting withoutEdges;

  TracePainter(PreparedScene scene, Workers workers) {
    hierarchy = new Hierarchy(scene, workers);
    strokes =
        scene.instances().stream().allMatch(Instance::hasTriangles)
            ? null
            : new TracedStrokes(scene);
    boolean allMeshes =
        scene.instances().stream()
            .allMatch(instance -> instance.object().geometry() instanceof Mesh);
    outline = allMeshes && strokes == null ? new Projection(scene) : null;
  }

  @Override
  public void beginFrame(Setting setting, Crew crew) {
    withoutEdges =
        new Setting(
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
  public void paint(Workspace workspace, Setting setting, Output output) {
    if (outline != null && !outline.mayMeet(workspace.tile)) {
      output.fillBackground(workspace.tile);
      workspace.meter.lap(Stage.RESOLVE);
      return;
    }
    Tracer tracer = workspace.tracer(hierarchy);
    Setting forCurves = Objects.requireNonNull(withoutEdges);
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
