package dev.lanelight.internal.integrator;

import dev.lanelight.internal.geometry.BatchLoop;
import dev.lanelight.internal.geometry.IndexRanges;
import dev.lanelight.internal.geometry.StreamedInstances;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.ScreenRegion;
import dev.lanelight.internal.raster.ProjectedVertices;
import dev.lanelight.internal.raster.Projection;
import dev.lanelight.internal.raster.StreamRasterizer;
import dev.lanelight.internal.schedule.MemoryBudget;
import dev.lanelight.internal.schedule.Stage;
import dev.lanelight.internal.schedule.TileScheduler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Rasterizes the streamed instances that a projection includes into its visibility buffer. */
final class VisibilityPass {
  /** A larger window saves little, and every page of it costs a fault. */
  private static final int MAX_WINDOW_BYTES = 1 << 28;

  /** With more triangles than this for each sample, so few are left that cells alone serve best. */
  private static final int DENSE_TRIANGLES_A_SAMPLE = 4;

  /** A window needs two loops of its own, while smaller parts all share one. */
  private static final int MIN_WINDOW_TRIANGLES = BatchLoop.RUN;

  /** The primitives, or vertices, of a part from {@code from} up to {@code to}. */
  private record Range(StreamedInstances.Part part, long from, long to) {}

  private record PartWindow(StreamedInstances.Part part, IndexRanges.Window window) {}

  @FunctionalInterface
  private interface RangeTask {
    void run(StreamRasterizer rasterizer, Range run, Kernels kernels);
  }

  private final Projection projection;
  private final TileScheduler<Workspace> scheduler;
  private final boolean shadow;
  private final List<PartWindow> windows = new ArrayList<>();
  private final List<Range> withoutWindow = new ArrayList<>();

  private VisibilityPass(
      Projection projection, TileScheduler<Workspace> scheduler, boolean shadow) {
    this.projection = projection;
    this.scheduler = scheduler;
    this.shadow = shadow;
  }

  /** Fills a region. With {@code shadow}, its time counts as that of shadows. */
  static void run(
      StreamedInstances streamed,
      Projection projection,
      ScreenRegion region,
      TileScheduler<Workspace> scheduler,
      boolean shadow) {
    if (streamed.isEmpty()) {
      return;
    }
    projection.visibility().begin(region);
    long samples = (long) region.width() * region.height();
    ProjectedVertices.Content content =
        streamed.primitiveCount() > DENSE_TRIANGLES_A_SAMPLE * samples
            ? ProjectedVertices.Content.CELLS
            : ProjectedVertices.Content.POSITIONS;
    long spare = MemoryBudget.free() - Long.BYTES * samples;
    long maxVertices = Math.min(MAX_WINDOW_BYTES, spare / 2) / content.bytes();
    VisibilityPass pass = new VisibilityPass(projection, scheduler, shadow);
    for (StreamedInstances.Part part : streamed.parts()) {
      if (projection.includes(part.index())) {
        pass.plan(part, maxVertices);
      }
    }
    scheduler.stream(source -> pass.draw(source, content));
  }

  /** Gives a window to the triangles whose vertices lie close enough together in the file. */
  private void plan(StreamedInstances.Part part, long maxVertices) {
    IndexRanges ranges = part.mesh().indexRanges();
    if (ranges == null || !part.instance().hasTriangles()) {
      withoutWindow.add(new Range(part, part.from(), part.to()));
      return;
    }
    for (long from = part.from(); from < part.to(); ) {
      IndexRanges.Window window = ranges.window(from, part.to(), maxVertices);
      if (window.primitiveCount() >= MIN_WINDOW_TRIANGLES
          && window.vertexCount() <= Math.min(maxVertices, 2 * window.primitiveCount())) {
        windows.add(new PartWindow(part, window));
      } else {
        withoutWindow.add(new Range(part, from, window.to()));
      }
      from = window.to();
    }
  }

  private void draw(Supplier<Kernels> source, ProjectedVertices.Content content) {
    long capacity = 0;
    for (PartWindow each : windows) {
      capacity = Math.max(capacity, each.window.vertexCount());
    }
    ProjectedVertices vertices = new ProjectedVertices((int) capacity, content);
    for (PartWindow each : windows) {
      IndexRanges.Window window = each.window;
      vertices.moveTo(window.firstVertex());
      forEachRun(
          List.of(new Range(each.part, window.firstVertex(), window.endVertex())),
          source,
          (rasterizer, run, kernels) ->
              rasterizer.projectVertices(
                  projection, run.part, run.from, run.to, kernels, vertices));
      forEachRun(
          List.of(new Range(each.part, window.from(), window.to())),
          source,
          (rasterizer, run, kernels) -> {
            rasterizer.draw(projection, run.part, run.from, run.to, kernels, vertices);
            scheduler.workers().reportWork(run.to - run.from);
          });
    }
    forEachRun(
        withoutWindow,
        source,
        (rasterizer, run, kernels) -> {
          rasterizer.draw(projection, run.part, run.from, run.to, kernels);
          scheduler.workers().reportWork(run.to - run.from);
        });
  }

  /** Cuts the ranges into runs, for one parallel loop. */
  private void forEachRun(List<Range> ranges, Supplier<Kernels> source, RangeTask task) {
    int[] firstRuns = new int[ranges.size() + 1];
    for (int i = 0; i < ranges.size(); i++) {
      firstRuns[i + 1] = firstRuns[i] + BatchLoop.runs(ranges.get(i).to - ranges.get(i).from);
    }
    scheduler.forEach(
        firstRuns[ranges.size()],
        source,
        (workspace, run) -> {
          int found = Arrays.binarySearch(firstRuns, run);
          int index = found >= 0 ? found : -found - 2;
          Range range = ranges.get(index);
          long from = range.from + (long) (run - firstRuns[index]) * BatchLoop.RUN;
          if (shadow) {
            workspace.profiler.startSingleStage();
          }
          task.run(
              workspace.streamRasterizer(),
              new Range(range.part, from, Math.min(range.to, from + BatchLoop.RUN)),
              workspace.batch.kernels);
          workspace.profiler.finishSingleStage(shadow ? Stage.SHADOW : Stage.COVER);
        });
  }
}
