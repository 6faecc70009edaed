package dev.lanelight.internal.geometry;

import dev.lanelight.internal.schedule.Workers;
import org.jspecify.annotations.Nullable;

/** A parallel loop over up to four billion primitives or vertices, in runs of whole batches. */
public final class BatchLoop {
  /**
   * Long enough to make taking a task cheap, and short enough to share a small mesh out. A power of
   * two.
   */
  public static final int RUN = 64 * PrimitiveBatch.CAPACITY;

  /** The work on one run. */
  @FunctionalInterface
  interface Body {
    void run(int worker, BatchScratch scratch, long from, long to);
  }

  private BatchLoop() {}

  /** Returns the number of runs that cover a count. */
  public static int runs(long count) {
    return (int) Math.ceilDiv(count, RUN);
  }

  static void forEachRun(long count, Workers workers, Body body) {
    @Nullable BatchScratch[] scratches = new BatchScratch[workers.threads()];
    workers.forEach(
        runs(count),
        (worker, run) -> {
          BatchScratch scratch = scratches[worker];
          if (scratch == null) {
            scratch = new BatchScratch();
            scratches[worker] = scratch;
          }
          long end = Math.min(count, (run + 1L) * RUN);
          body.run(worker, scratch, (long) run * RUN, end);
          workers.reportWork(end - (long) run * RUN);
        });
  }
}
