package dev.lanelight.cli.compare;

import static dev.lanelight.cli.compare.Markup.escape;

import dev.lanelight.cli.compare.ReportEntry.Status;
import dev.lanelight.job.report.TextFormat;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** A report for CI servers: one test case a viewpoint. */
final class JunitXml {
  private JunitXml() {}

  static void write(String title, List<ReportEntry> entries, List<String> notes, Writer out)
      throws IOException {
    out.write(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <testsuite name="%s" tests="%s" failures="%s" errors="%s" skipped="0" time="%s">
        """
            .formatted(
                escape(title),
                entries.size(),
                count(entries, Status.DIFFERENT),
                count(entries, Status.ERROR),
                seconds(entries.stream().mapToDouble(ReportEntry::millis).sum())));
    for (ReportEntry entry : entries) {
      String summary = escape(entry.summary());
      String body =
          switch (entry.status()) {
            case DIFFERENT -> "<failure message=\"" + summary + "\">" + summary + "</failure>";
            case ERROR -> "<error message=\"" + summary + "\">" + summary + "</error>";
            case UPDATED, PASSED -> "<system-out>" + summary + "</system-out>";
          };
      out.write(
          """
            <testcase classname="lanelight.compare" name="%s" time="%s">
              %s
            </testcase>
          """
              .formatted(
                  escape(entry.name()),
                  seconds(entry.millis()),
                  body + errorStream(entry.warnings())));
    }
    out.write(errorStream(notes) + "</testsuite>\n");
    out.flush();
  }

  private static String errorStream(List<String> lines) {
    return lines.isEmpty()
        ? ""
        : "<system-err>" + escape(String.join("\n", lines)) + "</system-err>";
  }

  private static long count(List<ReportEntry> entries, Status status) {
    return entries.stream().filter(entry -> entry.status() == status).count();
  }

  private static String seconds(double millis) {
    return TextFormat.fixed(millis / 1000, 3);
  }
}
