package dev.lanelight.internal.integrator;

import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.film.FilmTile;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.kernel.ScreenRegion;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.raster.Projection;
import dev.lanelight.internal.raster.TransparentLayers;
import dev.lanelight.internal.schedule.Stage;
import dev.lanelight.internal.schedule.TileScheduler;
import org.jspecify.annotations.Nullable;

/** Renders the depths of a view, through the same rasterizer as the picture. */
final class DepthPass {
  /**
   * Ordered dither: a transparent surface covers some texels of each 2×2, by its opacity. A filter
   * that is a box of that size averages them to an even shade.
   */
  private static final float[] DITHER = {0.125f, 0.625f, 0.875f, 0.375f};

  private static final float[] HALF = {0.5f, 0.5f, 0.5f, 0.5f};

  /** Takes the tiles of a view, from any thread. */
  @FunctionalInterface
  interface Target {
    /** A tile that is not {@code drawn} is empty, whatever it holds. */
    void store(Tile tile, boolean drawn);
  }

  private final PreparedScene scene;
  private final StreamPass streamPass;
  private @Nullable Projection projection;

  DepthPass(PreparedScene scene) {
    this.scene = scene;
    streamPass = new StreamPass(scene);
  }

  /** Returns the projection that {@link #render} draws, whose view is to be set. */
  Projection projection() {
    if (projection == null) {
      projection = new Projection(scene);
    }
    return projection;
  }

  /** Without {@code dithered}, a transparent surface counts where it is more than half opaque. */
  void render(TileScheduler<Workspace> scheduler, boolean dithered, Target target) {
    Workspace.boundMeshlets(scheduler, projection(), Stage.SHADOW);
    for (ScreenRegion region : streamPass.regions(projection().view())) {
      streamPass.rasterize(projection(), region, scheduler, true);
      scheduler.forEachTile(
          region, workspace -> renderTile(workspace, dithered ? DITHER : HALF, target));
    }
    projection().visibility().release();
  }

  private void renderTile(Workspace workspace, float[] thresholds, Target target) {
    workspace.profiler.startSingleStage();
    boolean drawn = workspace.rasterizer.draw(projection(), workspace.batch.kernels);
    if (drawn) {
      addTransparentLayers(workspace, projection().view(), thresholds);
    }
    target.store(workspace.tile, drawn);
    workspace.profiler.finishSingleStage(Stage.SHADOW);
  }

  /** Each texel takes the depth at which the layers before it become opaque enough. */
  private void addTransparentLayers(Workspace workspace, View view, float[] thresholds) {
    TransparentLayers layers = workspace.rasterizer.layers();
    if (layers.isEmpty()) {
      return;
    }
    float[] planes = workspace.filmTile.planes();
    workspace.filmTile.clear();
    workspace.shader.beginTile(view, workspace.tile);
    for (layers.startPeeling(); layers.peel(planes, FilmTile.ALPHA_PLANE); ) {
      for (workspace.samples.collect(scene, layers.triangles());
          workspace.nextBatch(scene, null); ) {
        workspace.shader.findOpacity(workspace.samples.instance(), workspace.samples.material());
        workspace.filmTile.blendAlphaBehind();
      }
      for (int i = 0; i < layers.size(); i++) {
        int pixelIndex = layers.pixelIndex(i);
        if (planes[FilmTile.ALPHA_PLANE + pixelIndex]
            > thresholds[2 * ((pixelIndex / Tile.STRIDE) & 1) + (pixelIndex & 1)]) {
          workspace.tile.reversedDepth[pixelIndex] = layers.reversedDepth(pixelIndex);
          planes[FilmTile.ALPHA_PLANE + pixelIndex] = 1;
        }
      }
    }
  }
}
