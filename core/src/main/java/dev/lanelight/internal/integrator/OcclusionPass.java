package dev.lanelight.internal.integrator;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.film.Channel;
import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.light.FloorShadow;
import dev.lanelight.internal.light.OcclusionMap;
import dev.lanelight.internal.schedule.Stage;
import dev.lanelight.internal.schedule.TileScheduler;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.Vec3;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Renders what ambient occlusion and the floor's shadow are made from. Both come from rasterized
 * depths, for either integrator, so they need no ray hierarchy and work on streamed meshes.
 */
final class OcclusionPass {
  private static final int ROWS_A_TASK = 8;

  private final PreparedScene scene;
  private final DepthPass depthPass;
  private @Nullable OcclusionMap occlusion;
  private @Nullable FloorShadow floorShadow;
  private boolean floorShadowIsForPaths;

  OcclusionPass(PreparedScene scene) {
    this.scene = scene;
    depthPass = new DepthPass(scene);
  }

  /** Returns how many times the first frame of a scene draws it for these. */
  static int viewsOf(RenderOptions options) {
    return (options.ambientOcclusion() ? 1 : 0) + (options.floorShadow() ? 2 : 0);
  }

  /** Returns the ambient occlusion of a frame, if it has any. */
  @Nullable OcclusionMap ambientOcclusion(FrameContext frame, TileScheduler<Workspace> scheduler) {
    RenderOptions options = frame.options();
    if (!options.ambientOcclusion()
        || options.method() == RenderOptions.Method.PATH
        || !applies(options)) {
      return null;
    }
    OcclusionMap map = occlusion == null ? new OcclusionMap() : occlusion;
    occlusion = map;
    int pixels = OcclusionMap.pixelsPerTexel(options);
    View view = frame.view().coarser(pixels * FrameContext.samplesPerAxis(options));
    map.begin(view, scene.subjectBounds().radius(), pointWidth(view));
    render(frame, view, false, map::store, scheduler);
    for (OcclusionMap.Pass pass : map.passes()) {
      scheduler.forEach(
          Math.ceilDiv(view.height(), ROWS_A_TASK),
          (workspace, task) -> {
            int end = Math.min(view.height(), (task + 1) * ROWS_A_TASK);
            for (int y = task * ROWS_A_TASK; y < end; y++) {
              map.run(pass, y, workspace.depthRun, workspace.batch.kernels);
            }
            workspace.profiler.lap(Stage.SHADOW);
          });
    }
    return map;
  }

  /** Returns the shadow on a frame's unseen floor, if it has one. */
  @Nullable FloorShadow floorShadow(FrameContext frame, TileScheduler<Workspace> scheduler) {
    if (!frame.options().floorShadow() || frame.scene().floor() || !applies(frame.options())) {
      return null;
    }
    Vec3 up = frame.scene().camera().up().unit();
    boolean forPaths = frame.options().method() == RenderOptions.Method.PATH;
    if (floorShadow == null || !floorShadow.up().equals(up) || forPaths != floorShadowIsForPaths) {
      FloorShadow shadow = new FloorShadow(scene.subjectBounds(), up);
      for (View view : List.of(shadow.view(true), shadow.view(false))) {
        render(frame, view, true, tile -> shadow.store(view, tile), scheduler);
      }
      scheduler.timed(Stage.SHADOW, () -> shadow.finish(scheduler.workers()));
      floorShadow = shadow;
      floorShadowIsForPaths = forPaths;
    }
    return floorShadow;
  }

  /**
   * Returns about how many samples of a view the widest points span, or 0 if there are triangles.
   */
  private double pointWidth(View view) {
    double spacing = 0;
    for (Instance instance : scene.subjects()) {
      if (instance.hasTriangles()) {
        return 0;
      }
      spacing = Math.max(spacing, instance.pointSpacing());
    }
    Bounds box = scene.subjectBounds();
    double depth = view.parallel() ? 1 : Math.max(view.pose().depthOf(box.center()), box.radius());
    return LineAndPointSizes.OVERLAP * spacing / (view.step() * depth);
  }

  private boolean applies(RenderOptions options) {
    return Channel.of(options).isRadiance() && scene.subjectBounds().radius() > 0;
  }

  /** Points always close their gaps here, since it is their surface that casts shade. */
  private void render(
      FrameContext frame,
      View view,
      boolean dithered,
      Consumer<Tile> target,
      TileScheduler<Workspace> scheduler) {
    RenderOptions options =
        RenderOptions.builder()
            .size(view.width(), view.height())
            .samples(1)
            .pointSize(RenderOptions.AUTO_POINT_SIZE)
            .build();
    // Paths leave lines and points out, and so must their shadow.
    boolean forPaths = frame.options().method() == RenderOptions.Method.PATH;
    depthPass
        .projection()
        .setView(view, instance -> !forPaths || scene.instances().get(instance).hasTriangles());
    LineAndPointSizes.apply(
        scene,
        new FrameContext(frame.scene(), options, frame.space(), view, frame.lighting(), null),
        depthPass.projection());
    depthPass.render(
        scheduler,
        dithered,
        (tile, drawn) -> {
          if (drawn) {
            target.accept(tile);
          }
        });
  }
}
