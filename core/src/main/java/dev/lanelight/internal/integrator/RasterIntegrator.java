package dev.lanelight.internal.integrator;

import dev.lanelight.RenderOptions;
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

/** Paints tiles with the rasterizer: see-through layers front to back, then the opaque surface. */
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
  public void beginFrame(FrameContext setting, TileScheduler crew) {
    RenderOptions options = setting.options();
    shadows =
        options.shadows() && options.layer() == RenderOptions.Layer.COLOR
            ? shadowPass.render(setting, crew)
            : null;
    projection.aim(setting.view(), instance -> true, strokeWidth(setting));
    crew.bound(projection, Stage.CULL);
  }

  @Override
  public void paint(Workspace workspace, FrameContext setting, Film output) {
    FilmTile canvas = workspace.canvas;
    TransparentLayers layers = workspace.rasterizer.layers();
    if (!workspace.rasterizer.draw(projection, workspace.batch.kernels)) {
      output.fillBackground(workspace.tile);
    } else if (layers.isEmpty() && output.takesSamplesAsPixels()) {
      canvas.clearPixels(output);
      for (begin(workspace, setting, workspace.tile.triangles); shadeNext(workspace, setting); ) {
        canvas.storePixels(output);
      }
      canvas.resolvePixels(output);
    } else if (layers.isEmpty()) {
      canvas.clear();
      for (begin(workspace, setting, workspace.tile.triangles); shadeNext(workspace, setting); ) {
        canvas.store();
      }
      canvas.resolve(output);
    } else {
      canvas.clear();
      for (layers.startPeeling();
          layers.peel(canvas.planes(), FilmTile.COVERAGE, workspace.tile); ) {
        blend(workspace, setting, layers.triangles());
      }
      blend(workspace, setting, workspace.tile.triangles);
      canvas.resolve(output);
    }
    workspace.meter.lap(Stage.RESOLVE);
  }

  void blend(Workspace workspace, FrameContext setting, int[] triangles) {
    for (begin(workspace, setting, triangles); shadeNext(workspace, setting); ) {
      workspace.canvas.blendBehind();
    }
  }

  private static void begin(Workspace workspace, FrameContext setting, int[] triangles) {
    workspace.meter.lap(Stage.RESOLVE);
    workspace.shader.beginTile(setting.view(), workspace.tile);
    workspace.samples.collect(triangles);
    workspace.meter.lap(Stage.COLLECT);
  }

  private boolean shadeNext(Workspace workspace, FrameContext setting) {
    workspace.meter.lap(Stage.RESOLVE);
    if (!workspace.nextSamples(scene)) {
      return false;
    }
    workspace.shader.shade(
        workspace.samples.instance(), workspace.samples.surface(), setting, shadows, true);
    workspace.meter.count(Counter.SAMPLES_SHADED, workspace.batch.count);
    workspace.meter.lap(Stage.SHADE, workspace.batch.count, workspace.batch.kernels.lanes());
    return true;
  }

  /** Lines are thin. Points grow as they get fewer, up to a dot that is easy to see. */
  double strokeWidth(FrameContext setting) {
    long points = 0;
    boolean strokes = false;
    for (Instance instance : scene.instances()) {
      Mesh mesh = instance.mesh().source();
      strokes |= !instance.hasTriangles();
      points += mesh.primitive() == Mesh.Primitive.POINTS ? mesh.primitiveCount() : 0;
    }
    double spacing = points == 0 ? 0 : setting.view().height() / Math.sqrt((double) points);
    return strokes ? Math.clamp(spacing / 2, 1.5 * setting.hairline(), 5 * setting.hairline()) : 0;
  }
}
