package dev.lanelight.job.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Formats numbers and tables, the same in every locale. {@link String#format} would load the locale
 * data, which costs a short command a noticeable fraction of its time.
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

  /** Returns the lines of a heading over labelled values, indented and aligned. */
  public static List<String> table(String heading, Map<String, String> rows) {
    int width = rows.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
    List<String> lines = new ArrayList<>(List.of(heading));
    rows.forEach(
        (label, value) -> lines.add("  " + label + " ".repeat(width - label.length()) + value));
    return lines;
  }
}
