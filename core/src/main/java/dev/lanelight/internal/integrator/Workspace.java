package dev.lanelight.internal.integrator;

import dev.lanelight.internal.film.FilmTile;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.raster.Rasterizer;
import dev.lanelight.internal.raster.VisibleSamples;
import dev.lanelight.internal.ray.SceneBvh;
import dev.lanelight.internal.schedule.Profiler;
import dev.lanelight.internal.schedule.Stage;
import dev.lanelight.internal.shading.Shader;
import org.jspecify.annotations.Nullable;

/** One thread's scratch memory and the stages that work in it. It is reused from frame to frame. */
public final class Workspace {
  public final Profiler meter = new Profiler();
  public final Tile tile = new Tile();
  public final SampleBatch batch = new SampleBatch();
  public final Shader shader = new Shader(batch);
  public final FilmTile canvas = new FilmTile(tile, batch);
  public final Rasterizer rasterizer = new Rasterizer(tile, meter);
  public final VisibleSamples samples = new VisibleSamples(tile, rasterizer, batch);

  private @Nullable WhittedTracer tracer;

  Workspace() {}

  /** Returns the tracer for a hierarchy, which is made on first use. */
  WhittedTracer tracer(SceneBvh hierarchy) {
    if (tracer == null || !tracer.hierarchy().equals(hierarchy)) {
      tracer = new WhittedTracer(hierarchy, tile, batch, shader, canvas, meter);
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
