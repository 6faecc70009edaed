package dev.lanelight.frame;

import dev.lanelight.RenderOptions;
import dev.lanelight.model.Mesh;
import dev.lanelight.prepare.Instance;
import dev.lanelight.prepare.PreparedScene;
import dev.lanelight.raster.Layers;
import dev.lanelight.raster.Projection;
import dev.lanelight.resolve.Canvas;
import dev.lanelight.resolve.Output;
import dev.lanelight.shade.Occlusion;
import dev.lanelight.shade.Setting;
import dev.lanelight.stats.Stage;
import dev.lanelight.stats.Tally;
import org.jspecify.annotations.Nullable;

/** Paints tiles with the rasterizer: see-through layers front to back, then the opaque surface. */
final class RasterPainter implements Painter {
  private final PreparedScene scene;
  private final Projection projection;
  private final ShadowPass shadowPass;
  private @Nullable Occlusion shadows;

  RasterPainter(PreparedScene scene) {
    this.scene = scene;
    projection = new Projection(scene);
    shadowPass = new ShadowPass(scene);
  }

  @Override
  public void beginFrame(Setting setting, Crew crew) {
    RenderOptions options = setting.options();
    shadows =
        options.shadows() && options.layer() == RenderOptions.Layer.COLOR
            ? shadowPass.render(setting, crew)
            : null;
    projection.aim(setting.view(), instance -> true, strokeWidth(setting));
    crew.bound(projection, Stage.CULL);
  }

  @Override
  public void paint(Workspace workspace, Setting setting, Output output) {
    Canvas canvas = workspace.canvas;
    Layers layers = workspace.rasterizer.layers();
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
      for (layers.startPeeling(); layers.peel(canvas.planes(), Canvas.COVERAGE, workspace.tile); ) {
        blend(workspace, setting, layers.triangles());
      }
      blend(workspace, setting, workspace.tile.triangles);
      canvas.resolve(output);
    }
    workspace.meter.lap(Stage.RESOLVE);
  }

  void blend(Workspace workspace, Setting setting, int[] triangles) {
    for (begin(workspace, setting, triangles); shadeNext(workspace, setting); ) {
      workspace.canvas.blendBehind();
    }
  }

  private static void begin(Workspace workspace, Setting setting, int[] triangles) {
    workspace.meter.lap(Stage.RESOLVE);
    workspace.shader.beginTile(setting.view(), workspace.tile);
    workspace.samples.collect(triangles);
    workspace.meter.lap(Stage.COLLECT);
  }

  private boolean shadeNext(Workspace workspace, Setting setting) {
    workspace.meter.lap(Stage.RESOLVE);
    if (!workspace.nextSamples(scene)) {
      return false;
    }
    workspace.shader.shade(
        workspace.samples.instance(), workspace.samples.surface(), setting, shadows, true);
    workspace.meter.count(Tally.SAMPLES_SHADED, workspace.batch.count);
    workspace.meter.lap(Stage.SHADE, workspace.batch.count, workspace.batch.kernels.lanes());
    return true;
  }

  /** Lines are thin. Points grow as they get fewer, up to a dot that is easy to see. */
  double strokeWidth(Setting setting) {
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
