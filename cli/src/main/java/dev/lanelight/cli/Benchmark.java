package dev.lanelight.cli;

import com.sun.management.ThreadMXBean;
import dev.lanelight.FrameStats;
import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import dev.lanelight.Renderer;
import dev.lanelight.io.BadFileException;
import dev.lanelight.job.FrameWarnings;
import dev.lanelight.job.output.RenderSetup;
import dev.lanelight.job.output.Viewpoint;
import dev.lanelight.job.report.FrameStatsAccumulator;
import dev.lanelight.model.Scene;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;

/** Times the frames of one orbit, each from clear to finished pixels in memory. */
final class Benchmark {
  /** The times of an orbit, in order, with its mean frame statistics. */
  record Orbit(List<Double> millis, long allocatedBytesPerFrame, FrameStats stats) {
    /** Returns the time that this fraction of the frames stay below: 0.5 is the median. */
    double quantile(double fraction) {
      List<Double> sorted = millis.stream().sorted().toList();
      double rank = fraction * (sorted.size() - 1);
      return (sorted.get((int) Math.floor(rank)) + sorted.get((int) Math.ceil(rank))) / 2;
    }
  }

  /** Enough views to exercise every branch, and few enough that each repeats soon. */
  private static final int WARM_UP_CYCLE = 20;

  private final Renderer renderer;
  private final List<Scene> frames;
  private final RenderOptions options;
  private final Picture picture;

  Benchmark(Renderer renderer, RenderSetup setup, List<Viewpoint> viewpoints) {
    this.renderer = renderer;
    frames = viewpoints.stream().map(viewpoint -> viewpoint.applyTo(setup).scene()).toList();
    options = setup.options();
    picture = Picture.blank(options);
  }

  /** Prepares the scene, and returns the milliseconds that took. */
  double prepare() {
    long start = System.nanoTime();
    renderer.prepare(frames.getFirst(), options);
    return (System.nanoTime() - start) / 1e6;
  }

  /** Renders until times settle or the seconds are up, and returns whether they settled. */
  boolean warmUp(double seconds) {
    int cycle = Math.min(frames.size(), WARM_UP_CYCLE);
    WarmUp warmUp = new WarmUp(cycle, compileMillis());
    long start = System.nanoTime();
    for (int i = 0; !warmUp.settled() && (System.nanoTime() - start) / 1e9 < seconds; ) {
      double millis = time(frames.get(i * frames.size() / cycle));
      warmUp.add(i, millis, renderer.stats().backend(), compileMillis());
      i = (i + 1) % cycle;
    }
    return warmUp.settled();
  }

  Orbit orbit(FrameWarnings warnings) throws BadFileException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    double[] millis = new double[frames.size()];
    FrameStatsAccumulator totals = new FrameStatsAccumulator();
    long allocated = 0;
    for (int i = 0; i < millis.length; i++) {
      long before = threads.getTotalThreadAllocatedBytes();
      millis[i] = time(frames.get(i));
      allocated += threads.getTotalThreadAllocatedBytes() - before;
      totals.add(renderer.stats());
      warnings.add(renderer);
    }
    return new Orbit(
        Arrays.stream(millis).boxed().toList(), allocated / millis.length, totals.mean());
  }

  private double time(Scene frame) {
    long start = System.nanoTime();
    renderer.renderInto(frame, options, picture);
    return (System.nanoTime() - start) / 1e6;
  }

  private static long compileMillis() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    return compiler != null && compiler.isCompilationTimeMonitoringSupported()
        ? compiler.getTotalCompilationTime()
        : 0;
  }
}
