package dev.lanelight.internal.integrator;

import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.RESULT;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.film.FilmTile;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.ray.AnalyticShape;
import dev.lanelight.internal.ray.BvhInstance;
import dev.lanelight.internal.ray.Intersector;
import dev.lanelight.internal.ray.RayOffset;
import dev.lanelight.internal.ray.SceneBvh;
import dev.lanelight.internal.ray.TraceKernels;
import dev.lanelight.internal.schedule.Counter;
import dev.lanelight.internal.schedule.Profiler;
import dev.lanelight.internal.schedule.Stage;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.internal.shading.Shader;
import dev.lanelight.model.Color;
import org.jspecify.annotations.Nullable;

/**
 * Traces a tile onto its canvas. One thread owns a tracer and takes tile after tile.
 *
 * <p>There is no recursion. A ray carries the share of its light that reaches its sample, so each
 * hit adds straight to the canvas, and the rays that leave it join a backlog. The order of those
 * additions depends on the tile alone, and never on threads or lanes.
 */
public final class WhittedTracer {
  private final SceneBvh hierarchy;
  private final Tile tile;
  private final SampleBatch batch;
  private final Shader shader;
  private final float[] canvas;
  private final Profiler meter;
  private final Intersector finder;
  private final CameraRays eyeRays;
  private final HitBatcher wave;
  private final ShadowRays shadows;
  private final SecondaryRays bounces;
  private final RayOffset clearance = new RayOffset();
  private final RayQueue backlog = new RayQueue();
  private final RayBlock fromEye = new RayBlock();
  private final DepthIntervals scratch = new DepthIntervals();

  /** Takes the hierarchy, and one thread's scratch. */
  public WhittedTracer(
      SceneBvh hierarchy,
      Tile tile,
      SampleBatch batch,
      Shader shader,
      FilmTile canvas,
      Profiler meter) {
    this.hierarchy = hierarchy;
    this.tile = tile;
    this.batch = batch;
    this.shader = shader;
    this.canvas = canvas.planes();
    this.meter = meter;
    finder = new Intersector(hierarchy);
    eyeRays = new CameraRays(tile, batch, shader.hits());
    wave = new HitBatcher(hierarchy, finder, batch, shader.hits());
    shadows = new ShadowRays(hierarchy, finder, clearance, shader.hits(), meter);
    bounces = new SecondaryRays(batch, shader, wave, clearance, backlog);
  }

  public SceneBvh hierarchy() {
    return hierarchy;
  }

  /** Returns this thread's stretch, to be filled in. */
  public DepthIntervals stretch() {
    return scratch;
  }

  /**
   * Adds what the tile's samples see to the canvas.
   *
   * @param forCurves the same setting without edges, which exact shapes do not have
   * @param stretch if given, the eye sees only this, and behind what the canvas holds
   */
  public void trace(FrameContext setting, FrameContext forCurves, @Nullable DepthIntervals stretch) {
    finder.use(TraceKernels.of(batch.kernels));
    shader.beginTile(setting.view(), tile);
    shadows.beginTile(setting, tile);
    for (int y = 0; y < tile.height; ) {
      fromEye.count = 0;
      for (; y < tile.height && fromEye.count + tile.width <= RayBlock.CAPACITY; y++) {
        addRow(y * Tile.STRIDE, stretch);
      }
      eyeRays.aim(fromEye, setting.view());
      if (stretch != null) {
        confine(stretch, setting);
      }
      follow(fromEye, setting, forCurves);
      while (y < tile.height ? backlog.hasFullBlock() : !backlog.isEmpty()) {
        RayBlock rays = backlog.take();
        follow(rays, setting, forCurves);
        backlog.giveBack(rays);
      }
    }
  }

  private void addRow(int row, @Nullable DepthIntervals stretch) {
    int count = fromEye.count;
    for (int pixelIndex = row; pixelIndex < row + tile.width; pixelIndex++) {
      if (stretch == null || stretch.ends[pixelIndex] < stretch.starts[pixelIndex]) {
        fromEye.pixelIndex[count++] = pixelIndex;
      }
    }
    fromEye.count = count;
  }

  private void confine(DepthIntervals stretch, FrameContext setting) {
    for (int ray = 0; ray < fromEye.count; ray++) {
      int pixelIndex = fromEye.pixelIndex[ray];
      float nearPlane = fromEye.near[ray];
      fromEye.near[ray] = CameraRays.distanceAt(stretch.starts[pixelIndex], nearPlane, setting.view());
      fromEye.far[ray] = CameraRays.distanceAt(stretch.ends[pixelIndex], nearPlane, setting.view());
      fromEye.importance[ray] = 1 - canvas[FilmTile.COVERAGE + pixelIndex];
      for (float[] channel : fromEye.weight) {
        channel[ray] = fromEye.importance[ray];
      }
    }
  }

  private void follow(RayBlock rays, FrameContext setting, FrameContext forCurves) {
    RenderOptions options = setting.options();
    boolean isColor = options.layer() == RenderOptions.Layer.COLOR;
    wave.trace(rays);
    Color background = options.background();
    if (background != null && !background.isBlack()) {
      reflectBackground(rays, background);
    }
    meter.count(Counter.RAYS, rays.count);
    meter.lap(Stage.TRACE);
    while (wave.nextBatch(rays)) {
      BvhInstance target = wave.target();
      clearance.measure(batch, target);
      shadows.beginBatch(batch.count);
      meter.lap(Stage.COLLECT);
      shader.shade(
          target.instance,
          wave.surface(),
          target.shape instanceof AnalyticShape ? forCurves : setting,
          isColor ? shadows : null,
          rays.kind[wave.ray(0)] == RayBlock.EYE);
      meter.count(Counter.SAMPLES_SHADED, batch.count);
      meter.lap(Stage.SHADE, batch.count, batch.kernels.lanes());
      bounces.spawn(rays, setting);
      addBatch(rays);
      meter.lap(Stage.TRACE);
    }
  }

  /**
   * Other rays that miss leave their samples uncovered, and the canvas puts the background there.
   */
  private void reflectBackground(RayBlock rays, Color background) {
    for (int ray = 0; ray < rays.count; ray++) {
      if (rays.kind[ray] == RayBlock.REFLECTED && wave.number(ray) == Intersector.NOTHING) {
        int pixelIndex = rays.pixelIndex[ray];
        canvas[pixelIndex] += rays.weight[0][ray] * (float) background.red();
        canvas[Tile.AREA + pixelIndex] += rays.weight[1][ray] * (float) background.green();
        canvas[2 * Tile.AREA + pixelIndex] += rays.weight[2][ray] * (float) background.blue();
      }
    }
  }

  private void addBatch(RayBlock rays) {
    float[] p = batch.planes;
    for (int sample = 0; sample < batch.count; sample++) {
      int ray = wave.ray(sample);
      int pixelIndex = rays.pixelIndex[ray];
      for (int channel = 0; channel < 3; channel++) {
        canvas[channel * Tile.AREA + pixelIndex] +=
            rays.weight[channel][ray] * p[ALPHA + sample] * p[RESULT + channel * PLANE + sample];
      }
      if (rays.kind[ray] != RayBlock.REFLECTED) {
        canvas[FilmTile.COVERAGE + pixelIndex] +=
            rays.weight[0][ray] * (1 - bounces.transmitted(sample));
      }
    }
  }
}
