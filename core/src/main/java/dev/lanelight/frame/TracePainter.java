package dev.lanelight.frame;

import dev.lanelight.parallel.Workers;
import dev.lanelight.prepare.Instance;
import dev.lanelight.prepare.PreparedScene;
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
  private @Nullable Setting withoutEdges;

  TracePainter(PreparedScene scene, Workers workers) {
    hierarchy = new Hierarchy(scene, workers);
    strokes =
        scene.instances().stream().allMatch(Instance::hasTriangles)
            ? null
            : new TracedStrokes(scene);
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
    if (strokes != null) {
      strokes.beginFrame(setting, crew);
    }
  }

  @Override
  public void paint(Workspace workspace, Setting setting, Output output) {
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
