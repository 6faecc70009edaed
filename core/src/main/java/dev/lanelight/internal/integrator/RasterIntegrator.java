package dev.lanelight.internal.integrator;

import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.film.Film;
import dev.lanelight.internal.film.FilmTile;
import dev.lanelight.internal.film.Films;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.kernel.ScreenRegion;
import dev.lanelight.internal.light.VisibilityTester;
import dev.lanelight.internal.raster.Projection;
import dev.lanelight.internal.raster.StreamedNormals;
import dev.lanelight.internal.raster.TransparentLayers;
import dev.lanelight.internal.raster.TriangleTally;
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
  private Runnable reportCounts = () -> {};

  RasterIntegrator(PreparedScene scene) {
    this.scene = scene;
    projection = new Projection(scene);
    shadowPass = new ShadowPass(scene);
    streamPass = new StreamPass(scene);
  }

  @Override
  public void beginFrame(FrameContext frame, Films films, TileScheduler<Workspace> scheduler) {
    shadows =
        frame.options().shadows() && films.recordsRadiance()
            ? shadowPass.render(frame, scheduler)
            : null;
    projection.setView(frame.view(), instance -> true);
    if (scheduler.isTiming()) {
      TriangleTally tally = new TriangleTally(scene);
      projection.setTally(tally);
      reportCounts = () -> scheduler.setTriangleCounts(tally.counts());
    }
    LineAndPointSizes.apply(scene, frame, projection);
    Workspace.boundMeshlets(scheduler, projection, Stage.CULL);
  }

  @Override
  public List<ScreenRegion> regions(View view) {
    return streamPass.regions(view);
  }

  @Override
  public void beginRegion(ScreenRegion region, Films films, TileScheduler<Workspace> scheduler) {
    if (!scene.streamed().isEmpty()) {
      streamedNormals = null;
      streamPass.rasterize(projection, region, scheduler, false);
      streamedNormals = streamPass.findNormals(projection, region, films, scheduler);
    }
  }

  @Override
  public void endFrame() {
    streamedNormals = null;
    projection.visibility().release();
    projection.setTally(null);
    reportCounts.run();
    reportCounts = () -> {};
  }

  @Override
  public void renderTile(Workspace workspace, FrameContext frame, Films films) {
    workspace.batch.wantsPrimitives = films.usesPrimitives();
    if (!workspace.rasterizer.draw(projection, workspace.batch.kernels)) {
      workspace.resolveEmpty(films);
    } else if (workspace.rasterizer.layers().isEmpty()) {
      workspace.beginOpaque(films, films.size());
      for (collect(workspace, frame, workspace.tile.triangles); nextBatch(workspace); ) {
        workspace.storeOpaque(films, films.size(), frame);
      }
      workspace.finishOpaque(films, films.size());
    } else {
      for (int i = 0; i < films.size(); i++) {
        // Peeling uses the layers up, and how deep it goes depends on the channel.
        if (i > 0) {
          workspace.rasterizer.draw(projection, workspace.batch.kernels);
        }
        peel(workspace, frame, films.get(i));
      }
    }
    workspace.profiler.lap(Stage.RESOLVE);
  }

  private void peel(Workspace workspace, FrameContext frame, Film film) {
    FilmTile filmTile = workspace.filmTile;
    TransparentLayers layers = workspace.rasterizer.layers();
    filmTile.clear();
    for (layers.startPeeling(); layers.peel(filmTile.planes(), FilmTile.ALPHA_PLANE); ) {
      blend(workspace, frame, film, layers.triangles());
    }
    blend(workspace, frame, film, workspace.tile.triangles);
    filmTile.resolve(film);
  }

  /** Shades a plane of triangle numbers, and blends it behind what the film tile holds. */
  void blend(Workspace workspace, FrameContext frame, Film film, int[] triangles) {
    for (collect(workspace, frame, triangles); nextBatch(workspace); ) {
      workspace.evaluate(film, frame);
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

  private boolean nextBatch(Workspace workspace) {
    workspace.profiler.lap(Stage.RESOLVE);
    if (!workspace.nextBatch(scene, streamedNormals)) {
      return false;
    }
    workspace.shader.beginBatch(
        workspace.samples.instance(), workspace.samples.material(), shadows, true);

    workspace.countShaded(workspace.samples.instance());

    return true;
  }
}
