package dev.lanelight.cli.terminal;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar, shown on a terminal once a job has run for a moment. */
public final class Progress implements AutoCloseable {
  private static final long STEPS_PER_FRAME = 1000;
  static final long DELAY_NANOS = 700_000_000;
  private static final int REDRAW_MILLIS = 200;
  private static final int COLUMNS = 64;

  private final Reporter reporter;
  private final long frames;
  private final long start = System.nanoTime();
  private @Nullable ProgressBar bar;
  private long framesDone;
  private volatile boolean closed;

  public Progress(Reporter reporter, long frames) {
    this.reporter = reporter;
    this.frames = frames;
  }

  /** Sets how much of the current frame is done. Any thread may call this. */
  public void frameProgress(double fraction) {
    if (reporter.showsStatus() && System.nanoTime() - start > DELAY_NANOS) {
      show(fraction);
    }
  }

  public synchronized void frameDone() {
    framesDone++;
    frameProgress(0);
  }

  /** Sets the number of frames left, so that failed inputs count as done. */
  public synchronized void remaining(long left) {
    framesDone = frames - left;
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (bar != null) {
      bar.close();
      draw("");
    }
  }

  private synchronized void show(double fraction) {
    long steps = (long) ((framesDone + fraction) * STEPS_PER_FRAME);
    if (bar == null && framesDone < frames) {
      bar =
          new ProgressBarBuilder()
              .setInitialMax(frames * STEPS_PER_FRAME)
              .setUnit("", STEPS_PER_FRAME)
              .startsFrom(steps, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, COLUMNS))
              .build();
    }
    if (bar != null && steps > bar.getCurrent()) {
      bar.stepTo(steps);
    }
  }

  /** The bar's timer may still fire after it has closed. */
  private void draw(String line) {
    synchronized (reporter) {
      reporter.progressBar(closed ? "" : line);
    }
  }
}
