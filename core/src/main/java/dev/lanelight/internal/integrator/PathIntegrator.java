package dev.lanelight.internal.integrator;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.film.Films;
import dev.lanelight.internal.film.PathImage;
import dev.lanelight.internal.film.PathSums;
import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.light.EmitterSampler;
import dev.lanelight.internal.raster.Projection;
import dev.lanelight.internal.ray.SceneBvh;
import dev.lanelight.internal.schedule.Stage;
import dev.lanelight.internal.schedule.TileScheduler;
import dev.lanelight.internal.shading.FrameContext;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Solves the rendering equation by path tracing. The denoiser needs a whole frame, so that is
 * traced first, in small blocks, and the tiles only finish its pixels.
 */
final class PathIntegrator implements Integrator {
  private final SceneBvh bvh;
  private final EmitterSampler emitters;

  /** Finds the blocks that need no rays. Null unless meshlets bound everything in the scene. */
  private final @Nullable Projection screenBounds;

  private @Nullable PathImage image;

  PathIntegrator(PreparedScene scene, SceneBvh bvh) {
    if (!scene.subjects().isEmpty()
        && scene.subjects().stream().noneMatch(Instance::hasTriangles)) {
      throw new IllegalArgumentException(
          "no path can hit points or lines, and there is nothing else; rasterize them, with the studio look if you like");
    }
    this.bvh = bvh;
    emitters = new EmitterSampler(scene);
    screenBounds = WhittedIntegrator.screenBounds(scene);
  }

  @Override
  public void beginFrame(FrameContext frame, Films films, TileScheduler<Workspace> scheduler) {
    RenderOptions options = frame.options();
    if (image == null || !image.suits(options)) {
      image = null; // Two need not fit in memory together.
      image = new PathImage(options.width(), options.height(), options.denoise());
    }
    PathImage target = image;
    if (screenBounds != null) {
      screenBounds.setView(frame.view(), instance -> true);
      Workspace.boundMeshlets(scheduler, screenBounds, Stage.CULL);
    }
    PathLights lights = PathLights.of(frame, emitters, scheduler.workers());
    Map<Workspace, PathTracer> tracers = new ConcurrentHashMap<>();
    int blocks =
        Math.ceilDiv(options.width(), PathSums.SIDE)
            * Math.ceilDiv(options.height(), PathSums.SIDE);
    // Progress leaves out the empty blocks, so that the time left is right.
    Tile probe = new Tile();
    long shown = 0;
    for (int block = 0; block < blocks; block++) {
      shown += moveTo(probe, block, options) ? (long) probe.width * probe.height : 0;
    }
    double gain = (double) options.width() * options.height() / Math.max(1, shown);
    IntConsumer progress = paths -> scheduler.workers().reportWork(Math.round(gain * paths));
    scheduler.forEach(
        blocks,
        (workspace, block) -> {
          boolean isEmpty = !moveTo(workspace.tile, block, options);
          tracers
              .computeIfAbsent(workspace, key -> new PathTracer(bvh, key, frame, lights))
              .render(target, isEmpty, progress);
        });
    target.denoise(frame.view(), scheduler);
  }

  /** Makes a tile the block with a number, and returns whether a path from it may hit anything. */
  private boolean moveTo(Tile tile, int block, RenderOptions options) {
    int columns = Math.ceilDiv(options.width(), PathSums.SIDE);
    tile.left = block % columns * PathSums.SIDE;
    tile.top = block / columns * PathSums.SIDE;
    tile.width = Math.min(PathSums.SIDE, options.width() - tile.left);
    tile.height = Math.min(PathSums.SIDE, options.height() - tile.top);
    return screenBounds == null || screenBounds.mayOverlap(tile);
  }

  @Override
  public void renderTile(Workspace workspace, FrameContext frame, Films films) {
    workspace.filmTile.clear();
    Objects.requireNonNull(image).load(workspace.tile, workspace.filmTile.planes());
    workspace.filmTile.resolve(films.last());
    workspace.profiler.lap(Stage.RESOLVE);
  }
}
