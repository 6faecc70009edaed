package dev.lanelight.viewer;

import dev.lanelight.job.report.TextFormat;

/** What the rendering thread is doing, for the page's progress bar. Thread-safe. */
final class Activity {
  /** Quicker work is over before anyone could read about it. */
  private static final long SHOWN_AFTER_NANOS = 200_000_000;

  private String text = "";
  private long start;
  private long records;
  private double fraction = Double.NaN;

  synchronized void begin(String what) {
    text = what;
    start = System.nanoTime();
    records = 0;
    fraction = Double.NaN;
  }

  void end() {
    begin("");
  }

  synchronized void addRecords(long count) {
    records += count;
  }

  synchronized void progress(double finished) {
    fraction = finished;
  }

  /** Returns a line for the user; none at rest. */
  synchronized String describe() {
    long nanos = System.nanoTime() - start;
    if (text.isEmpty() || nanos < SHOWN_AFTER_NANOS) {
      return "";
    }
    String count = records == 0 ? "" : TextFormat.count(records, "record") + ", ";
    return text + ": " + count + TextFormat.fixed(nanos / 1e9, 0) + " s";
  }

  /** Returns the finished share of the work, or NaN if that is unknown. */
  synchronized double fraction() {
    return fraction;
  }
}
