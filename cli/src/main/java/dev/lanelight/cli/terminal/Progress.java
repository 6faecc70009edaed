package dev.lanelight.cli.terminal;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar of frames with the time left: only on a screen, and only once a job proves long. */
public final class Progress implements AutoCloseable {
  private static final long STEPS_PER_FRAME = 1000;
  private static final long DELAY_NANOS = 700_000_000;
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

  /** Hears, from any thread, how much of the current frame is done. */
  public void withinFrame(double share) {
    if (reporter.showsStatus() && System.nanoTime() - start > DELAY_NANOS) {
      show(share);
    }
  }

  public synchronized void frameDone() {
    framesDone++;
    withinFrame(0);
  }

  /** Leaves only this many frames to go, whatever became of the others. */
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

  private synchronized void show(double share) {
    long steps = (long) ((framesDone + share) * STEPS_PER_FRAME);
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
      reporter.status(closed ? "" : line);
    }
  }
}
