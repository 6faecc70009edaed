package dev.lanelight.internal.integrator;

import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.RESULT;

import dev.lanelight.internal.film.Film;
import dev.lanelight.internal.film.FilmTile;
import dev.lanelight.internal.film.Films;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.ray.BvhInstance;
import dev.lanelight.internal.ray.RayOffset;
import dev.lanelight.internal.ray.RayType;
import dev.lanelight.internal.ray.SceneBvh;
import dev.lanelight.internal.schedule.Counter;
import dev.lanelight.internal.schedule.Profiler;
import dev.lanelight.internal.schedule.Stage;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.internal.shading.Shader;
import org.jspecify.annotations.Nullable;

/**
 * One thread's ray tracer, which adds tile after tile to its film tile.
 *
 * <p>It works as a wavefront, without recursion. A ray carries its throughput, so each hit adds
 * straight to the film, and its secondary rays join a queue. The order of those additions depends
 * on the tile alone, and never on threads or lanes.
 */
final class WhittedTracer {

  private final SceneBvh bvh;
  private final Workspace workspace;
  private final Tile tile;
  private final SampleBatch batch;
  private final Shader shader;
  private final float[] filmPlanes;
  private final Profiler profiler;

  private final CameraRays cameraRays;
  private final HitBatcher batcher;
  private final ShadowRays shadows;
  private final SecondaryRays secondaryRays;
  private final EscapedRays escapedRays;
  private final RayOffset rayOffset = new RayOffset();
  private final RayQueue queue = new RayQueue();
  private final RayBlock primaryRays = new RayBlock();
  private final DepthIntervals depthIntervals = new DepthIntervals();
  private @Nullable Films sharing;

  WhittedTracer(SceneBvh bvh, Workspace workspace) {
    this.bvh = bvh;
    this.workspace = workspace;
    tile = workspace.tile;
    batch = workspace.batch;
    shader = workspace.shader;
    filmPlanes = workspace.filmTile.planes();
    profiler = workspace.profiler;

    cameraRays = new CameraRays(tile, batch, shader.interaction());
    batcher = new HitBatcher(bvh, batch, shader.interaction());
    shadows = new ShadowRays(bvh, batcher, rayOffset, shader.interaction(), profiler);
    secondaryRays = new SecondaryRays(batch, shader, batcher, rayOffset, queue);
    escapedRays = new EscapedRays(batch, batcher, workspace.filmTile);
  }

  SceneBvh bvh() {
    return bvh;
  }

  /** Returns this thread's depth intervals, to be filled in. */
  DepthIntervals intervals() {
    return depthIntervals;
  }

  /** Traces opaque surfaces for the last film, and stores the first hits on the others. */
  void trace(FrameContext frame, Films films) {
    sharing = films;
    try {
      trace(frame, films.last(), null);
    } finally {
      sharing = null;
    }
  }

  /**
   * Adds what the tile's samples see to the film tile.
   *
   * @param intervals if given, camera rays are clipped to these, and blend behind the film tile
   */
  void trace(FrameContext frame, Film film, @Nullable DepthIntervals intervals) {

    shader.beginTile(frame.view(), tile);
    shader.traceReflections();
    shadows.beginTile(frame, tile);
    for (int y = 0; y < tile.height; ) {
      int top = y;
      y = Math.min(y + CameraRays.STRIP_ROWS, tile.height);
      listStrip(top, y, intervals);
      cameraRays.generate(primaryRays, frame.view());
      if (intervals != null) {
        clipToIntervals(intervals, frame);
      }
      traceBlock(primaryRays, frame, film);
      while (y < tile.height ? queue.hasFullBlock() : !queue.isEmpty()) {
        RayBlock rays = queue.take();
        traceBlock(rays, frame, film);
        queue.recycle(rays);
      }
    }
  }

  /** Lists the samples column by column, so that a packet of them is nearly square. */
  private void listStrip(int top, int bottom, @Nullable DepthIntervals intervals) {
    int count = 0;
    for (int x = 0; x < tile.width; x++) {
      for (int pixelIndex = top * Tile.STRIDE + x;
          pixelIndex < bottom * Tile.STRIDE;
          pixelIndex += Tile.STRIDE) {
        if (intervals == null || intervals.ends[pixelIndex] < intervals.starts[pixelIndex]) {
          primaryRays.pixelIndex[count++] = pixelIndex;
        }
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
      primaryRays.importance[ray] = 1 - filmPlanes[FilmTile.ALPHA_PLANE + pixelIndex];
      for (float[] channel : primaryRays.throughput) {
        channel[ray] = primaryRays.importance[ray];
      }
    }
  }

  private void traceBlock(RayBlock rays, FrameContext frame, Film film) {

    batcher.trace(rays);
    escapedRays.add(rays, frame);
    profiler.count(Counter.RAYS, rays.count);
    profiler.lap(Stage.TRACE);
    while (batcher.nextBatch(rays)) {
      BvhInstance instance = batcher.instance();
      rayOffset.compute(batch, instance);
      shadows.beginBatch(batch.count);
      profiler.lap(Stage.COLLECT);
      shader.beginBatch(
          instance.source,
          batcher.material(),
          shadows,
          rays.type[batcher.ray(0)] == RayType.CAMERA);
      if (instance.isAnalytic()) {
        shader.hideEdges();
      }
      secondaryRays.findMayReflect(rays, frame);
      if (sharing != null && sharing.size() > 1 && rays.type[batcher.ray(0)] == RayType.CAMERA) {
        for (int sample = 0; sample < batch.count; sample++) {
          batch.pixelIndices[sample] = rays.pixelIndex[batcher.ray(sample)];
        }
        batch.padPixelIndices();
        workspace.storeOpaque(sharing, sharing.size() - 1, frame);
      }
      workspace.evaluate(film, frame);
      workspace.countShaded(instance.source);
      if (film.leavesOut(instance.source)) {
        continue;
      }
      secondaryRays.spawn(rays, frame, film.channel().isRadiance());
      accumulate(rays);
      profiler.lap(Stage.TRACE);
    }
  }

  private void accumulate(RayBlock rays) {
    float[] p = batch.planes;
    for (int sample = 0; sample < batch.count; sample++) {
      int ray = batcher.ray(sample);
      int pixelIndex = rays.pixelIndex[ray];
      for (int channel = 0; channel < 3; channel++) {
        filmPlanes[channel * Tile.AREA + pixelIndex] +=
            rays.throughput[channel][ray]
                * p[ALPHA + sample]
                * p[RESULT + channel * PLANE + sample];
      }
      if (rays.type[ray] != RayType.REFLECTED) {
        filmPlanes[FilmTile.ALPHA_PLANE + pixelIndex] +=
            rays.clearest(ray) * (1 - secondaryRays.transmitted(sample));
      }
    }
  }
}
