package dev.lanelight.cli.terminal;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.job.report.ControlCharacters;
import dev.lanelight.job.report.TextFormat;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * A status line, shown on a terminal once reading an input has taken a moment. It has no fraction,
 * since a scene file or a compressed mesh does not say how much is to come.
 */
public final class ReadStatus implements AutoCloseable {
  private static final long REDRAW_NANOS = 200_000_000;

  /** A line that wraps cannot be redrawn. */
  private static final int NAME_COLUMNS = 30;

  private final Reporter reporter;
  private final Workers workers;
  private final long start = System.nanoTime();
  private final AtomicLong records = new AtomicLong();
  private boolean closed;

  private ReadStatus(Reporter reporter, Workers workers) {
    this.reporter = reporter;
    this.workers = workers;
  }

  /** Shows the time, and how many vertices and primitives these workers read in place. */
  public static ReadStatus start(Reporter reporter, String file, Workers workers) {
    ReadStatus status = new ReadStatus(reporter, workers);
    if (reporter.showsStatus()) {
      workers.onWork(status.records::addAndGet);
      Thread.ofPlatform().daemon().name("lanelight-status").start(() -> status.run(file));
    }
    return status;
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (reporter.showsStatus()) {
      workers.onWork(count -> {});
      reporter.readStatus("");
    }
  }

  private void run(String file) {
    String name = ControlCharacters.escape(file);
    if (name.length() > NAME_COLUMNS) {
      name = "..." + name.substring(name.length() - NAME_COLUMNS + 3);
    }
    do {
      LockSupport.parkNanos(REDRAW_NANOS);
    } while (draw(name));
  }

  private synchronized boolean draw(String name) {
    long nanos = System.nanoTime() - start;
    if (!closed && nanos > Progress.DELAY_NANOS) {
      String count = records.get() == 0 ? "" : TextFormat.count(records.get(), "record") + ", ";
      reporter.readStatus(
          "reading " + name + ": " + count + TextFormat.fixed(nanos / 1e9, 0) + " s");
    }
    return !closed;
  }
}
