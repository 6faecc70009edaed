package dev.lanelight.internal.integrator;

import dev.lanelight.internal.film.Film;
import dev.lanelight.internal.film.FilmTile;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.raster.Projection;
import dev.lanelight.internal.raster.TransparentLayers;
import dev.lanelight.internal.schedule.Stage;
import dev.lanelight.internal.schedule.TileScheduler;
import dev.lanelight.internal.shading.FrameContext;
import java.util.Arrays;

/**
 * Composites lines and points into a traced picture. No ray can hit them, so the rasterizer draws
 * them, and camera rays fill the depths in between.
 */
final class LineCompositor {
  private final PreparedScene scene;
  private final RasterIntegrator raster;
  private final Projection projection;

  LineCompositor(PreparedScene scene) {
    this.scene = scene;
    raster = new RasterIntegrator(scene);
    projection = new Projection(scene);
  }

  void beginFrame(FrameContext frame, TileScheduler<Workspace> scheduler) {
    projection.setView(frame.view(), i -> !scene.instances().get(i).hasTriangles());
    LineAndPointSizes.apply(scene, frame, projection);
    Workspace.boundMeshlets(scheduler, projection, Stage.CULL);
  }

  /** Rasterizes the tile's lines and points, or returns false if it has none. */
  boolean draw(Workspace workspace) {
    return workspace.rasterizer.draw(projection, workspace.batch.kernels);
  }

  /** Goes front to back: rays up to a rasterized layer, then that layer, and so on. */
  void interleave(Workspace workspace, WhittedTracer tracer, FrameContext frame, Film film) {
    Tile tile = workspace.tile;
    TransparentLayers layers = workspace.rasterizer.layers();
    DepthIntervals intervals = tracer.intervals();
    float[] starts = intervals.starts;
    float[] ends = intervals.ends;
    Arrays.fill(starts, 1);
    Arrays.fill(ends, 1);
    for (layers.startPeeling(); layers.peel(workspace.filmTile.planes(), FilmTile.ALPHA_PLANE); ) {
      for (int i = 0; i < layers.size(); i++) {
        ends[layers.pixelIndex(i)] = layers.reversedDepth(layers.pixelIndex(i));
      }
      tracer.trace(frame, film, intervals);
      raster.blend(workspace, frame, film, layers.triangles());
      System.arraycopy(ends, 0, starts, 0, Tile.AREA);
    }
    System.arraycopy(tile.reversedDepth, 0, ends, 0, Tile.AREA);
    tracer.trace(frame, film, intervals);
    raster.blend(workspace, frame, film, tile.triangles);
  }
}
