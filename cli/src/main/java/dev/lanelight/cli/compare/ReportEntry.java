package dev.lanelight.cli.compare;

import java.util.List;

/**
 * One line of a report: a viewpoint that was compared, or an input that could not be.
 *
 * @param figures the two pictures and their heat map; none for an error
 */
record ReportEntry(
    String name,
    Status status,
    String summary,
    double millis,
    List<Figure> figures,
    List<String> warnings) {
  ReportEntry(String name, Status status, String summary, double millis, List<Figure> figures) {
    this(name, status, summary, millis, figures, List.of());
  }

  ReportEntry withWarnings(List<String> ofInput) {
    return new ReportEntry(name, status, summary, millis, figures, ofInput);
  }

  /** In the order that the page lists them. */
  enum Status {
    DIFFERENT,
    ERROR,
    UPDATED,
    PASSED
  }

  /** A captioned picture, as a PNG file in Base64. */
  record Figure(String caption, String png) {}
}
