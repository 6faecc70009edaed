package dev.lanelight.cli.compare;

import java.util.List;

/**
 * One line of a report: a shot that was compared, or an input that could not be.
 *
 * @param plates the two pictures and their heat map; none for an error
 */
record ReportEntry(
    String name, Verdict verdict, String summary, double millis, List<Plate> plates) {
  /** In the order that the page lists them. */
  enum Verdict {
    DIFFERENT,
    ERROR,
    UPDATED,
    PASSED
  }

  /** A captioned picture, as a PNG file in Base64. */
  record Plate(String caption, String png) {}
}
