package dev.lanelight.internal.integrator;

import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.film.FilmTile;
import dev.lanelight.internal.geometry.PreparedScene;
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

/** Renders what each lamp sees, through the same rasterizer as the picture. */
final class ShadowPass {
  /**
   * A see-through surface casts its shadow in some texels of each 2×2, by its opacity. The filter
   * is a box of that size, so it averages them to an even shade.
   */
  private static final float[] DITHER = {0.125f, 0.625f, 0.875f, 0.375f};

  private final PreparedScene scene;
  private final List<ShadowMap> maps = new ArrayList<>();
  private @Nullable Projection projection;

  ShadowPass(PreparedScene scene) {
    this.scene = scene;
  }

  VisibilityTester render(FrameContext setting, TileScheduler crew) {
    if (projection == null) {
      projection = new Projection(scene);
    }
    List<PunctualLight> lamps = setting.lamps();
    while (maps.size() < lamps.size()) {
      maps.add(new ShadowMap());
    }
    for (int i = 0; i < lamps.size(); i++) {
      ShadowCasters casters = new ShadowCasters(scene, lamps.get(i));
      ShadowMap map = maps.get(i);
      map.begin(ShadowViews.of(lamps.get(i), casters.bounds(), setting));
      for (int face = 0; face < map.views().size(); face++) {
        projection.aim(map.views().get(face), casters::includes, 0);
        renderFace(projection, map, face, crew);
      }
    }
    return (batch, lamp) -> maps.get(lamp).measure(batch);
  }

  private void renderFace(Projection seen, ShadowMap map, int face, TileScheduler crew) {
    View view = seen.view();
    crew.bound(seen, Stage.SHADOW);
    crew.forEach(
        Tile.count(view.width(), view.height()),
        (workspace, number) -> {
          workspace.meter.startWhole();
          workspace.tile.moveTo(number, view.width(), view.height());
          if (workspace.rasterizer.draw(seen, workspace.batch.kernels)) {
            addLayers(workspace, view);
            map.store(face, workspace.tile);
          } else {
            map.storeNothing(face, workspace.tile);
          }
          workspace.meter.finishWhole(Stage.SHADOW);
        });
  }

  /** Each texel takes the depth at which the layers before it become opaque enough. */
  private void addLayers(Workspace workspace, View view) {
    TransparentLayers layers = workspace.rasterizer.layers();
    if (layers.isEmpty()) {
      return;
    }
    float[] planes = workspace.canvas.planes();
    workspace.canvas.clear();
    workspace.shader.beginTile(view, workspace.tile);
    for (layers.startPeeling(); layers.peel(planes, FilmTile.COVERAGE, workspace.tile); ) {
      for (workspace.samples.collect(layers.triangles()); workspace.nextSamples(scene); ) {
        workspace.shader.findOpacity(workspace.samples.instance(), workspace.samples.surface());
        workspace.canvas.coverBehind();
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
