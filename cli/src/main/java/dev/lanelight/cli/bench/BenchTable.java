package dev.lanelight.cli.bench;

import dev.lanelight.job.report.FrameStatsFormat;
import dev.lanelight.job.report.TextFormat;
import java.util.ArrayList;
import java.util.List;

/** Lays results out as a table for each input. */
public final class BenchTable {
  private BenchTable() {}

  /** Returns the tables as text; {@code withStats} adds what {@code --stats} shows for each row. */
  public static List<String> lines(List<BenchRow> rows, boolean withStats) {
    List<String> lines = new ArrayList<>();
    for (List<BenchRow> ofInput : BenchRow.byInput(rows).values()) {
      BenchRow first = ofInput.getFirst();
      lines.add(first.file() + ", " + TextFormat.count(first.triangles(), "triangle"));
      lines.addAll(alignRight(cells(ofInput)));
      for (BenchRow row : withStats ? ofInput : List.<BenchRow>of()) {
        String heading = row.file() + ", " + row.label();
        row.stats()
            .ifPresent(
                stats -> lines.addAll(TextFormat.table(heading, FrameStatsFormat.rows(stats))));
      }
    }
    return lines;
  }

  /** Returns the headings, and then one input's rows. The speed-up is over the first. */
  static List<List<String>> cells(List<BenchRow> rows) {
    List<List<String>> cells = new ArrayList<>();
    cells.add(
        List.of(
            "lanes",
            "threads",
            "median ms",
            "min ms",
            "max ms",
            "frames/s",
            "speed-up",
            "settled"));
    for (BenchRow row : rows) {
      cells.add(
          List.of(
              Integer.toString(row.lanes()),
              Integer.toString(row.threads()),
              TextFormat.fixed(row.medianMillis(), 2),
              TextFormat.fixed(row.millis("minFrameMs"), 2),
              TextFormat.fixed(row.millis("maxFrameMs"), 2),
              TextFormat.fixed(row.framesPerSecond(), 1),
              TextFormat.fixed(row.speedUpOver(rows.getFirst()), 2) + "x",
              row.settled() ? "yes" : "no"));
    }
    return cells;
  }

  private static List<String> alignRight(List<List<String>> cells) {
    int[] widths = new int[cells.getFirst().size()];
    for (List<String> row : cells) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length() + 2);
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : cells) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        line.repeat(' ', widths[column] - row.get(column).length()).append(row.get(column));
      }
      lines.add(line.toString());
    }
    return lines;
  }
}
