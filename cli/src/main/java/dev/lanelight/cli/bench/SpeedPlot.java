package dev.lanelight.cli.bench;

import dev.lanelight.job.report.TextFormat;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Frames a second against lanes or threads, with a line for each value of the other. */
final class SpeedPlot {
  private static final int LEFT = 56;
  private static final int TOP = 34;
  private static final int WIDTH = 340;
  private static final int HEIGHT = 240;
  private static final int LINE = 20;

  private final List<BenchRow> rows;
  private final ToIntFunction<BenchRow> variable;
  private final Axis speeds;
  private final int most;

  private SpeedPlot(List<BenchRow> rows, ToIntFunction<BenchRow> variable) {
    this.rows = rows.stream().sorted(Comparator.comparingInt(variable)).toList();
    this.variable = variable;
    speeds = Axis.reaching(rows.stream().mapToDouble(BenchRow::framesPerSecond).max().orElse(0));
    most = variable.applyAsInt(this.rows.getLast());
  }

  static String againstLanes(List<BenchRow> rows) {
    return new SpeedPlot(rows, BenchRow::lanes)
        .draw("lanes", row -> TextFormat.count(row.threads(), "thread"));
  }

  static String againstThreads(List<BenchRow> rows) {
    return new SpeedPlot(rows, BenchRow::threads)
        .draw("threads", row -> BenchRow.lanesLabel(row.lanes()));
  }

  private String draw(String name, Function<BenchRow, String> seriesOf) {
    List<String> series = rows.stream().map(seriesOf).distinct().toList();
    int height = TOP + Math.max(HEIGHT + 48, LINE * series.size());
    Svg svg = new Svg(LEFT + WIDTH + 124, height, "Speed against " + name);
    drawAxes(svg, name);
    for (int i = 0; i < series.size(); i++) {
      String label = series.get(i);
      svg.key(LEFT + WIDTH + 24, TOP + LINE * i, Svg.color(i), label);
      List<BenchRow> points = rows.stream().filter(r -> seriesOf.apply(r).equals(label)).toList();
      BenchRow before = points.getFirst();
      for (BenchRow row : points) {
        svg.segment(x(before), y(before), x(row), y(row), Svg.color(i));
        String speed = TextFormat.fixed(row.framesPerSecond(), 1) + " frames/s";
        svg.dot(x(row), y(row), Svg.color(i), row.label() + ": " + speed);
        before = row;
      }
    }
    return svg.toString();
  }

  private void drawAxes(Svg svg, String name) {
    svg.text(4, 10, "start", "frames a second");
    for (int tick = 0; tick <= speeds.ticks(); tick++) {
      double y = TOP + HEIGHT - (double) HEIGHT * tick / speeds.ticks();
      svg.rule(LEFT, y, LEFT + WIDTH, y);
      svg.text(LEFT - 8, y, "end", speeds.label(tick));
    }
    double labelled = 0;
    for (BenchRow row : rows) {
      // A label that would touch the one before is left out.
      if (x(row) - labelled >= LINE) {
        labelled = x(row);
        svg.rule(labelled, TOP, labelled, TOP + HEIGHT);
        svg.text(labelled, TOP + HEIGHT + 14, "middle", Integer.toString(variable.applyAsInt(row)));
      }
    }
    svg.text(LEFT + WIDTH / 2.0, TOP + HEIGHT + 36, "middle", name);
  }

  private double x(BenchRow row) {
    return LEFT + (double) WIDTH * variable.applyAsInt(row) / most;
  }

  private double y(BenchRow row) {
    return TOP + HEIGHT * (1 - speeds.fraction(row.framesPerSecond()));
  }
}
