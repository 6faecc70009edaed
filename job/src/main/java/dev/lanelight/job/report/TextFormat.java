package dev.lanelight.job.report;

import dev.lanelight.FrameStats;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Numbers for people, the same in every locale. {@link String#format} would load the locale data,
 * which costs a short command a noticeable share of its time.
 */
public final class TextFormat {
  private TextFormat() {}

  /** Returns a count with commas between its thousands. */
  public static String count(long value) {
    StringBuilder digits = new StringBuilder(Long.toString(value));
    for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Returns a count of things whose plural ends in s. */
  public static String count(long value, String thing) {
    return count(value) + " " + thing + (value == 1 ? "" : "s");
  }

  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : Double.toString(value);
  }

  public static String duration(double millis) {
    return millis < 1000
        ? fixed(millis, millis < 100 ? 1 : 0) + " ms"
        : fixed(millis / 1000, 2) + " s";
  }

  /** Returns the back end, with its lanes if it has more than one. */
  public static String backend(FrameStats stats) {
    return stats.backend() + (stats.lanes() > 1 ? ", " + stats.lanes() + " lanes" : "");
  }

  /** Returns the rows of {@code --stats} for a frame. */
  public static Map<String, String> rows(FrameStats stats) {
    Map<String, String> rows = new LinkedHashMap<>();
    stats.stageMillis().forEach((stage, ms) -> rows.put("stage: " + stage, fixed(ms, 2) + " ms"));
    stats.counts().forEach((what, value) -> rows.put(what, count(value)));
    stats
        .laneUse()
        .forEach((stage, use) -> rows.put("lanes full: " + stage, fixed(100 * use, 0) + "%"));
    return rows;
  }

  /** Returns the same for {@code --json}. */
  public static JsonObject json(FrameStats stats) {
    JsonObject stages = new JsonObject();
    stats.stageMillis().forEach(stages::putMillis);
    return new JsonObject()
        .put("stageMs", stages)
        .put("counts", stats.counts())
        .put("laneUse", stats.laneUse());
  }

  /** Returns a heading over labelled values, indented and aligned. */
  public static String table(String heading, Map<String, String> rows) {
    int width = rows.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
    StringBuilder text = new StringBuilder(heading);
    rows.forEach(
        (label, value) -> {
          text.append(System.lineSeparator()).append("  ").append(label);
          text.repeat(' ', width - label.length()).append(value);
        });
    return text.toString();
  }
}
