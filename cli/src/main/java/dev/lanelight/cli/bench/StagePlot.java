package dev.lanelight.cli.bench;

import dev.lanelight.job.report.TextFormat;
import java.util.List;

/** The time of a frame by stage, as one stacked bar for each row. */
final class StagePlot {
  private static final int LEFT = 150;
  private static final int TOP = 34;
  private static final int WIDTH = 820;
  private static final int ROW = 28;

  private StagePlot() {}

  static String of(List<BenchRow> rows) {
    List<String> stages = BenchRow.stages(rows);
    Axis millis = Axis.reaching(rows.stream().mapToDouble(StagePlot::total).max().orElse(0));
    int bottom = TOP + ROW * rows.size();
    Svg svg = new Svg(LEFT + WIDTH + 90, bottom + 48, "Time by stage");
    int keyX = LEFT;
    for (int i = 0; i < stages.size(); i++) {
      svg.key(keyX, 12, Svg.color(i), stages.get(i));
      keyX += 32 + 8 * stages.get(i).length();
    }
    for (int tick = 0; tick <= millis.ticks(); tick++) {
      double x = LEFT + (double) WIDTH * tick / millis.ticks();
      svg.rule(x, TOP, x, bottom);
      svg.text(x, bottom + 14, "middle", millis.label(tick));
    }
    svg.text(LEFT + WIDTH / 2.0, bottom + 36, "middle", "milliseconds a frame");
    double y = TOP + ROW / 2.0;
    for (BenchRow row : rows) {
      svg.text(LEFT - 8, y, "end", row.label());
      double x = LEFT;
      for (int i = 0; i < stages.size(); i++) {
        double time = row.stageMillis().getOrDefault(stages.get(i), 0.0);
        double width = WIDTH * millis.fraction(time);
        String tooltip = stages.get(i) + ": " + TextFormat.fixed(time, 2) + " ms";
        svg.box(x, y - 10, width, 20, Svg.color(i), tooltip);
        x += width;
      }
      svg.text(x + 6, y, "start", TextFormat.duration(total(row)));
      y += ROW;
    }
    return svg.toString();
  }

  private static double total(BenchRow row) {
    return row.stageMillis().values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
