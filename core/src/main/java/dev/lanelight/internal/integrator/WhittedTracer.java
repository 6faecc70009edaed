package dev.lanelight.internal.integrator;

import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.RESULT;

import dev.lanelight.internal.film.Channel;
import dev.lanelight.internal.film.Film;
import dev.lanelight.internal.film.FilmTile;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.ray.BvhInstance;
import dev.lanelight.internal.ray.Intersector;
import dev.lanelight.internal.ray.RayOffset;
import dev.lanelight.internal.ray.RayType;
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
final class WhittedTracer {
  private final SceneBvh bvh;
  private final Tile tile;
  private final SampleBatch batch;
  private final Shader shader;
  private final float[] filmPlanes;
  private final Profiler profiler;
  private final Intersector intersector;
  private final CameraRays cameraRays;
  private final HitBatcher batcher;
  private final ShadowRays shadows;
  private final SecondaryRays secondaryRays;
  private final RayOffset rayOffset = new RayOffset();
  private final RayQueue queue = new RayQueue();
  private final RayBlock primaryRays = new RayBlock();
  private final DepthIntervals depthIntervals = new DepthIntervals();

  WhittedTracer(SceneBvh bvh, Workspace workspace) {
    this.bvh = bvh;
    tile = workspace.tile;
    batch = workspace.batch;
    shader = workspace.shader;
    filmPlanes = workspace.filmTile.planes();
    profiler = workspace.profiler;
    intersector = new Intersector(bvh);
    cameraRays = new CameraRays(tile, batch, shader.interaction());
    batcher = new HitBatcher(bvh, intersector, batch, shader.interaction());
    shadows = new ShadowRays(bvh, intersector, rayOffset, shader.interaction(), profiler);
    secondaryRays = new SecondaryRays(batch, shader, batcher, rayOffset, queue);
  }

  SceneBvh bvh() {
    return bvh;
  }

  /** Returns this thread's stretch, to be filled in. */
  DepthIntervals intervals() {
    return depthIntervals;
  }

  /**
   * Adds what the tile's samples see to the canvas.
   *
   * @param intervals if given, the eye sees only this, and behind what the canvas holds
   */
  void trace(FrameContext frame, Film film, @Nullable DepthIntervals intervals) {
    intersector.setKernels(TraceKernels.of(batch.kernels));
    shader.beginTile(frame.view(), tile);
    shadows.beginTile(frame, tile);
    for (int y = 0; y < tile.height; ) {
      primaryRays.count = 0;
      for (; y < tile.height && primaryRays.count + tile.width <= RayBlock.CAPACITY; y++) {
        addRow(y * Tile.STRIDE, intervals);
      }
      cameraRays.generate(primaryRays, frame.view());
      if (intervals != null) {
        clipToIntervals(intervals, frame);
      }
      traceBlock(primaryRays, frame, film);
      while (y < tile.height ? queue.hasFullBlock() : !queue.isEmpty()) {
        RayBlock rays = queue.take();
        traceBlock(rays, frame, film);
        queue.giveBack(rays);
      }
    }
  }

  private void addRow(int row, @Nullable DepthIntervals intervals) {
    int count = primaryRays.count;
    for (int pixelIndex = row; pixelIndex < row + tile.width; pixelIndex++) {
      if (intervals == null || intervals.ends[pixelIndex] < intervals.starts[pixelIndex]) {
        primaryRays.pixelIndex[count++] = pixelIndex;
      }
    }
    primaryRays.count = count;
  }

  private void clipToIntervals(DepthIntervals intervals, FrameContext frame) {
    for (int ray = 0; ray < primaryRays.count; ray++) {
      int pixelIndex = primaryRays.pixelIndex[ray];
      float nearPlane = primaryRays.near[ray];
      primaryRays.near[ray] =
          CameraRays.distanceAt(intervals.starts[pixelIndex], nearPlane, frame.view());
      primaryRays.far[ray] =
          CameraRays.distanceAt(intervals.ends[pixelIndex], nearPlane, frame.view());
      primaryRays.importance[ray] = 1 - filmPlanes[FilmTile.COVERAGE + pixelIndex];
      for (float[] channel : primaryRays.weight) {
        channel[ray] = primaryRays.importance[ray];
      }
    }
  }

  private void traceBlock(RayBlock rays, FrameContext frame, Film film) {
    Channel channel = film.channel();
    batcher.trace(rays);
    Color background = frame.options().background();
    if (background != null && !background.isBlack()) {
      reflectBackground(rays, background);
    }
    profiler.count(Counter.RAYS, rays.count);
    profiler.lap(Stage.TRACE);
    while (batcher.nextBatch(rays)) {
      BvhInstance target = batcher.target();
      rayOffset.compute(batch, target);
      shadows.beginBatch(batch.count);
      profiler.lap(Stage.COLLECT);
      shader.beginBatch(
          target.instance,
          batcher.material(),
          shadows,
          rays.kind[batcher.ray(0)] == RayType.CAMERA);
      if (target.isAnalytic()) {
        shader.hideEdges();
      }
      channel.write(shader, frame);
      profiler.count(Counter.SAMPLES_SHADED, batch.count);
      profiler.lap(Stage.SHADE, batch.count, batch.kernels.lanes());
      secondaryRays.spawn(rays, frame, channel.isRadiance());
      accumulate(rays);
      profiler.lap(Stage.TRACE);
    }
  }

  /**
   * Other rays that miss leave their samples uncovered, and the canvas puts the background there.
   */
  private void reflectBackground(RayBlock rays, Color background) {
    for (int ray = 0; ray < rays.count; ray++) {
      if (rays.kind[ray] == RayType.REFLECTED && batcher.number(ray) == Intersector.MISS) {
        int pixelIndex = rays.pixelIndex[ray];
        filmPlanes[pixelIndex] += rays.weight[0][ray] * (float) background.red();
        filmPlanes[Tile.AREA + pixelIndex] += rays.weight[1][ray] * (float) background.green();
        filmPlanes[2 * Tile.AREA + pixelIndex] += rays.weight[2][ray] * (float) background.blue();
      }
    }
  }

  private void accumulate(RayBlock rays) {
    float[] p = batch.planes;
    for (int sample = 0; sample < batch.count; sample++) {
      int ray = batcher.ray(sample);
      int pixelIndex = rays.pixelIndex[ray];
      for (int channel = 0; channel < 3; channel++) {
        filmPlanes[channel * Tile.AREA + pixelIndex] +=
            rays.weight[channel][ray] * p[ALPHA + sample] * p[RESULT + channel * PLANE + sample];
      }
      if (rays.kind[ray] != RayType.REFLECTED) {
        filmPlanes[FilmTile.COVERAGE + pixelIndex] +=
            rays.weight[0][ray] * (1 - secondaryRays.transmitted(sample));
      }
    }
  }
}
