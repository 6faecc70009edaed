package dev.lanelight.viewer;

import dev.lanelight.job.report.JsonObject;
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

  /** Adds {@code activity}, which is empty at rest, and {@code fraction}, which may be unknown. */
  synchronized JsonObject addTo(JsonObject status) {
    long nanos = System.nanoTime() - start;
    if (text.isEmpty() || nanos < SHOWN_AFTER_NANOS) {
      return status.put("activity", "").put("fraction", null);
    }
    String count = records == 0 ? "" : TextFormat.count(records, "record") + ", ";
    return status
        .put("activity", text + ": " + count + TextFormat.fixed(nanos / 1e9, 0) + " s")
        .put("fraction", fraction);
  }
}
