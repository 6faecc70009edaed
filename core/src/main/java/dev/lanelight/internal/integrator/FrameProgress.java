package dev.lanelight.internal.integrator;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.kernel.ScreenRegion;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.schedule.FrameMonitor;
import dev.lanelight.internal.shading.FrameContext;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** Joins a frame's passes over streamed meshes and its tiles into one fraction that is done. */
final class FrameProgress {
  /** Shading a sample takes about as long as reading this many primitives. */
  private static final double PRIMITIVES_A_SAMPLE = 2;

  /** Likewise for tracing a path. */
  static final long PRIMITIVES_A_PATH = 100;

  private final FrameMonitor monitor;
  private final long expectedPrimitives;
  private final int tiles;
  private final double streamingShare;
  private final AtomicLong primitivesDone = new AtomicLong();
  private final AtomicInteger tilesDone = new AtomicInteger();

  /** Takes the primitives that all passes together are expected to read. */
  FrameProgress(FrameMonitor monitor, long expectedPrimitives, List<LayerPass> passes) {
    this.monitor = monitor;
    this.expectedPrimitives = expectedPrimitives;
    int tileCount = 0;
    double samples = 0;
    for (LayerPass pass : passes) {
      RenderOptions options = pass.options();
      int perAxis = FrameContext.samplesPerAxis(options);
      tileCount +=
          ScreenRegion.whole(perAxis * options.width(), perAxis * options.height()).tileCount();
      samples += (double) options.width() * options.height() * options.samples();
    }
    tiles = tileCount;
    streamingShare = expectedPrimitives / (expectedPrimitives + PRIMITIVES_A_SAMPLE * samples);
  }

  void primitivesRead(long count) {
    primitivesDone.addAndGet(count);
    monitor.progress(share(tilesDone.get()));
  }

  void tileFinished(Tile tile) {
    int done = tilesDone.incrementAndGet();
    monitor.tileFinished(tile, (double) done / tiles);
    monitor.progress(share(done));
  }

  private double share(int done) {
    double tileShare = (double) done / tiles;
    double read = Math.min(1, primitivesDone.get() / (double) Math.max(1, expectedPrimitives));
    return done == tiles
        ? 1
        : streamingShare * Math.max(read, tileShare) + (1 - streamingShare) * tileShare;
  }
}
