package dev.lanelight.internal.integrator;

import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.film.FilmTile;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.kernel.ScreenRegion;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.light.PunctualLight;
import dev.lanelight.internal.light.ShadowCasters;
import dev.lanelight.internal.light.ShadowMap;
import dev.lanelight.internal.light.ShadowViews;
import dev.lanelight.internal.light.VisibilityTester;
import dev.lanelight.internal.raster.Projection;
import dev.lanelight.internal.raster.TransparentLayers;
import dev.lanelight.internal.schedule.Stage;
import dev.lanelight.internal.schedule.TileScheduler;
import dev.lanelight.internal.shading.FrameContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders each light's shadow map, through the same rasterizer as the picture. */
final class ShadowPass {
  /**
   * Ordered dither: a transparent surface covers some texels of each 2×2, by its opacity. The
   * filter is a box of that size, so it averages them to an even shade.
   */
  private static final float[] DITHER = {0.125f, 0.625f, 0.875f, 0.375f};

  private final PreparedScene scene;
  private final List<ShadowMap> maps = new ArrayList<>();
  private final StreamPass streamPass;
  private @Nullable Projection projection;

  ShadowPass(PreparedScene scene) {
    this.scene = scene;
    streamPass = new StreamPass(scene);
  }

  /** Renders the maps of a frame's lights, and returns the lookup into them. */
  VisibilityTester render(FrameContext frame, TileScheduler<Workspace> scheduler) {
    if (projection == null) {
      projection = new Projection(scene);
    }
    List<PunctualLight> lights = frame.lights();
    while (maps.size() < lights.size()) {
      maps.add(new ShadowMap());
    }
    for (int i = 0; i < lights.size(); i++) {
      ShadowCasters casters = new ShadowCasters(scene, lights.get(i));
      ShadowMap map = maps.get(i);
      map.begin(ShadowViews.of(lights.get(i), casters.bounds(), frame.options(), lights.size()));
      for (int face = 0; face < map.views().size(); face++) {
        projection.setView(map.views().get(face), casters::includes);
        renderFace(projection, map, face, scheduler);
      }
    }
    return (batch, light) -> maps.get(light).transmittance(batch);
  }

  private void renderFace(
      Projection projection, ShadowMap map, int face, TileScheduler<Workspace> scheduler) {
    View view = projection.view();
    Workspace.boundMeshlets(scheduler, projection, Stage.SHADOW);
    for (ScreenRegion region : streamPass.regions(view)) {
      streamPass.rasterize(projection, region, scheduler, true);
      scheduler.forEachTile(region, workspace -> renderTile(workspace, projection, map, face));
    }
    projection.visibility().release();
  }

  private void renderTile(Workspace workspace, Projection projection, ShadowMap map, int face) {
    workspace.profiler.startSingleStage();
    if (workspace.rasterizer.draw(projection, workspace.batch.kernels)) {
      addTransparentLayers(workspace, projection.view());
      map.store(face, workspace.tile);
    } else {
      map.storeEmpty(face, workspace.tile);
    }
    workspace.profiler.finishSingleStage(Stage.SHADOW);
  }

  /** Each texel takes the depth at which the layers before it become opaque enough. */
  private void addTransparentLayers(Workspace workspace, View view) {
    TransparentLayers layers = workspace.rasterizer.layers();
    if (layers.isEmpty()) {
      return;
    }
    float[] planes = workspace.filmTile.planes();
    workspace.filmTile.clear();
    workspace.shader.beginTile(view, workspace.tile);
    for (layers.startPeeling(); layers.peel(planes, FilmTile.COVERAGE); ) {
      for (workspace.samples.collect(scene, layers.triangles());
          workspace.nextBatch(scene, null); ) {
        workspace.shader.findOpacity(workspace.samples.instance(), workspace.samples.surface());
        workspace.filmTile.blendAlphaBehind();
      }
      for (int i = 0; i < layers.size(); i++) {
        int pixelIndex = layers.pixelIndex(i);
        if (planes[FilmTile.COVERAGE + pixelIndex]
            > DITHER[2 * ((pixelIndex / Tile.STRIDE) & 1) + (pixelIndex & 1)]) {
          workspace.tile.reversedDepth[pixelIndex] = layers.reversedDepth(pixelIndex);
          planes[FilmTile.COVERAGE + pixelIndex] = 1;
        }
      }
    }
  }
}
