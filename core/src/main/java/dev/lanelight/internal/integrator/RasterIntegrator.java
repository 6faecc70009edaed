package dev.lanelight.internal.integrator;

import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.film.Film;
import dev.lanelight.internal.film.FilmTile;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.kernel.ScreenRegion;
import dev.lanelight.internal.light.VisibilityTester;
import dev.lanelight.internal.raster.Projection;
import dev.lanelight.internal.raster.StreamedNormals;
import dev.lanelight.internal.raster.TransparentLayers;
import dev.lanelight.internal.schedule.Stage;
import dev.lanelight.internal.schedule.TileScheduler;
import dev.lanelight.internal.shading.FrameContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders tiles with the rasterizer: transparent layers front to back, then the opaque surface. */
final class RasterIntegrator implements Integrator {
  private final PreparedScene scene;
  private final Projection projection;
  private final ShadowPass shadowPass;
  private final StreamPass streamPass;
  private @Nullable VisibilityTester shadows;
  private @Nullable StreamedNormals streamedNormals;

  RasterIntegrator(PreparedScene scene) {
    this.scene = scene;
    projection = new Projection(scene);
    shadowPass = new ShadowPass(scene);
    streamPass = new StreamPass(scene);
  }

  @Override
  public void beginFrame(FrameContext frame, Film film, TileScheduler<Workspace> scheduler) {
    shadows =
        frame.options().shadows() && film.channel().isRadiance()
            ? shadowPass.render(frame, scheduler)
            : null;
    projection.setView(frame.view(), instance -> true);
    LineAndPointSizes.apply(scene, frame, projection);
    Workspace.boundMeshlets(scheduler, projection, Stage.CULL);
  }

  @Override
  public List<ScreenRegion> regions(View view) {
    return streamPass.regions(view);
  }

  @Override
  public void beginRegion(ScreenRegion region, Film film, TileScheduler<Workspace> scheduler) {
    if (!scene.streamed().isEmpty()) {
      streamedNormals = null;
      streamPass.rasterize(projection, region, scheduler, false);
      streamedNormals = streamPass.findNormals(projection, region, film.channel(), scheduler);
    }
  }

  @Override
  public void endFrame() {
    streamedNormals = null;
    projection.visibility().release();
  }

  @Override
  public void renderTile(Workspace workspace, FrameContext frame, Film film) {
    FilmTile filmTile = workspace.filmTile;
    TransparentLayers layers = workspace.rasterizer.layers();
    if (!workspace.rasterizer.draw(projection, workspace.batch.kernels)) {
      filmTile.resolveEmpty(film);
    } else if (layers.isEmpty() && film.takesSamplesAsPixels()) {
      filmTile.clearPixels(film);
      for (collect(workspace, frame, workspace.tile.triangles);
          shadeNext(workspace, frame, film); ) {
        filmTile.storePixels(film);
      }
      filmTile.resolvePixels(film);
    } else if (layers.isEmpty()) {
      filmTile.clear();
      for (collect(workspace, frame, workspace.tile.triangles);
          shadeNext(workspace, frame, film); ) {
        filmTile.store();
      }
      filmTile.resolve(film);
    } else {
      filmTile.clear();
      for (layers.startPeeling(); layers.peel(filmTile.planes(), FilmTile.ALPHA_PLANE); ) {
        blend(workspace, frame, film, layers.triangles());
      }
      blend(workspace, frame, film, workspace.tile.triangles);
      filmTile.resolve(film);
    }
    workspace.profiler.lap(Stage.RESOLVE);
  }

  /** Shades a plane of triangle numbers, and blends it behind what the film tile holds. */
  void blend(Workspace workspace, FrameContext frame, Film film, int[] triangles) {
    for (collect(workspace, frame, triangles); shadeNext(workspace, frame, film); ) {
      workspace.filmTile.blendBehind(
          film.channel().isRadiance() && workspace.samples.material().isGlass());
    }
  }

  private void collect(Workspace workspace, FrameContext frame, int[] triangles) {
    workspace.profiler.lap(Stage.RESOLVE);
    workspace.shader.beginTile(frame.view(), workspace.tile);
    workspace.samples.collect(scene, triangles);
    workspace.profiler.lap(Stage.COLLECT);
  }

  private boolean shadeNext(Workspace workspace, FrameContext frame, Film film) {
    workspace.profiler.lap(Stage.RESOLVE);
    if (!workspace.nextBatch(scene, streamedNormals)) {
      return false;
    }
    workspace.shader.beginBatch(
        workspace.samples.instance(), workspace.samples.material(), shadows, true);
    film.channel().write(workspace.shader, frame);
    workspace.countShaded(workspace.samples.instance());
    workspace.profiler.lap(Stage.SHADE, workspace.batch.count, workspace.batch.kernels.lanes());
    return true;
  }
}
