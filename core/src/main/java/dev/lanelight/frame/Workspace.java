package dev.lanelight.frame;

import dev.lanelight.kernel.Batch;
import dev.lanelight.kernel.Tile;
import dev.lanelight.prepare.PreparedScene;
import dev.lanelight.raster.Rasterizer;
import dev.lanelight.raster.VisibleSamples;
import dev.lanelight.resolve.Canvas;
import dev.lanelight.shade.Shader;
import dev.lanelight.stats.Meter;
import dev.lanelight.stats.Stage;
import dev.lanelight.trace.Hierarchy;
import dev.lanelight.trace.Tracer;
import org.jspecify.annotations.Nullable;

/** One thread's scratch memory and the stages that work in it. It is reused from frame to frame. */
public final class Workspace {
  public final Meter meter = new Meter();
  public final Tile tile = new Tile();
  public final Batch batch = new Batch();
  public final Shader shader = new Shader(batch);
  public final Canvas canvas = new Canvas(tile, batch);
  public final Rasterizer rasterizer = new Rasterizer(tile, meter);
  public final VisibleSamples samples = new VisibleSamples(tile, rasterizer, batch);

  private @Nullable Tracer tracer;

  Workspace() {}

  /** Returns the tracer for a hierarchy, which is made on first use. */
  Tracer tracer(Hierarchy hierarchy) {
    if (tracer == null || !tracer.hierarchy().equals(hierarchy)) {
      tracer = new Tracer(hierarchy, tile, batch, shader, canvas, meter);
    }
    return tracer;
  }

  /**
   * Moves to the next batch of visible samples and finds their points, or returns false at the end.
   */
  boolean nextSamples(PreparedScene scene) {
    boolean found = samples.next(scene);
    meter.lap(Stage.COLLECT);
    if (found) {
      shader.hits().aimRays();
      shader.hits().placeCorners(samples.instance());
      shader.hits().weigh(samples.instance());
    }
    return found;
  }
}
