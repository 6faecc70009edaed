package dev.lanelight.internal.integrator;

import dev.lanelight.internal.film.Film;
import dev.lanelight.internal.film.FilmTile;
import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.light.VisibilityTester;
import dev.lanelight.internal.raster.Projection;
import dev.lanelight.internal.raster.TransparentLayers;
import dev.lanelight.internal.schedule.Counter;
import dev.lanelight.internal.schedule.Stage;
import dev.lanelight.internal.schedule.TileScheduler;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.model.Mesh;
import org.jspecify.annotations.Nullable;

/** Renders tiles with the rasterizer: transparent layers front to back, then the opaque surface. */
final class RasterIntegrator implements Integrator {
  private final PreparedScene scene;
  private final Projection projection;
  private final ShadowPass shadowPass;
  private @Nullable VisibilityTester shadows;

  RasterIntegrator(PreparedScene scene) {
    this.scene = scene;
    projection = new Projection(scene);
    shadowPass = new ShadowPass(scene);
  }

  @Override
  public void beginFrame(FrameContext frame, Film film, TileScheduler<Workspace> scheduler) {
    shadows =
        frame.options().shadows() && film.channel().isRadiance()
            ? shadowPass.render(frame, scheduler)
            : null;
    projection.aim(frame.view(), instance -> true, lineAndPointWidth(frame));
    Workspace.boundMeshlets(scheduler, projection, Stage.CULL);
  }

  @Override
  public void renderTile(Workspace workspace, FrameContext frame, Film film) {
    FilmTile filmTile = workspace.filmTile;
    TransparentLayers layers = workspace.rasterizer.layers();
    if (!workspace.rasterizer.draw(projection, workspace.batch.kernels)) {
      film.fillBackground(workspace.tile);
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
      for (layers.startPeeling();
          layers.peel(filmTile.planes(), FilmTile.COVERAGE, workspace.tile); ) {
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
      workspace.filmTile.blendBehind();
    }
  }

  private static void collect(Workspace workspace, FrameContext frame, int[] triangles) {
    workspace.profiler.lap(Stage.RESOLVE);
    workspace.shader.beginTile(frame.view(), workspace.tile);
    workspace.samples.collect(triangles);
    workspace.profiler.lap(Stage.COLLECT);
  }

  private boolean shadeNext(Workspace workspace, FrameContext frame, Film film) {
    workspace.profiler.lap(Stage.RESOLVE);
    if (!workspace.nextBatch(scene)) {
      return false;
    }
    workspace.shader.beginBatch(
        workspace.samples.instance(), workspace.samples.surface(), shadows, true);
    film.channel().write(workspace.shader, frame);
    workspace.profiler.count(Counter.SAMPLES_SHADED, workspace.batch.count);
    workspace.profiler.lap(Stage.SHADE, workspace.batch.count, workspace.batch.kernels.lanes());
    return true;
  }

  /** Returns a width in samples. Lines are thin; points grow as they get fewer, to stay visible. */
  double lineAndPointWidth(FrameContext frame) {
    long points = 0;
    boolean hasLinesOrPoints = false;
    for (Instance instance : scene.instances()) {
      Mesh mesh = instance.mesh().source();
      hasLinesOrPoints |= !instance.hasTriangles();
      points += mesh.primitive() == Mesh.Primitive.POINTS ? mesh.primitiveCount() : 0;
    }
    double spacing = points == 0 ? 0 : frame.view().height() / Math.sqrt((double) points);
    return hasLinesOrPoints
        ? Math.clamp(spacing / 2, 1.5 * frame.lineWidth(), 5 * frame.lineWidth())
        : 0;
  }
}
