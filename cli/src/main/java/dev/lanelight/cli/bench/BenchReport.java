package dev.lanelight.cli.bench;

import static dev.lanelight.cli.compare.Markup.escape;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lanelight.job.OutputWriter;
import dev.lanelight.job.report.TextFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Writes {@code index.html}, which has no script and no outside file, and {@code results.csv}. */
public final class BenchReport {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
            content="default-src 'none'; style-src 'unsafe-inline'">
      <style>
        :root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
        body { max-width: 1060px; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
        h1 { font-size: 1.5rem }
        h2 { font-size: 1.2rem; margin: 0 }
        p { margin: .4rem 0 }
        section { border-top: 1px solid #8886; margin-top: 1.2rem; padding-top: 1rem }
        table { border-collapse: collapse; margin: 1rem 0; font-variant-numeric: tabular-nums }
        th, td { text-align: right; padding: .15rem .7rem; border-bottom: 1px solid #8884 }
        .note { border-left: 4px solid #f9a825; padding-left: .6rem }
        .key { opacity: .75; font-size: .9rem }
        .pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(340px, 1fr)); gap: 0 20px }
        figure { margin: .6rem 0 }
        figcaption { font-weight: 600; margin-bottom: .3rem }
      </style>
      <title>lanelight bench</title>
      <h1>lanelight bench</h1>
      """;

  private final String page;
  private final String csv;
  private final OutputWriter writer;

  /** Starts a report, and refuses a folder that it could not be written to. */
  public BenchReport(Path folder, OutputWriter writer) throws IOException {
    page = folder.resolve("index.html").toString();
    csv = folder.resolve("results.csv").toString();
    this.writer = writer;
    writer.checkWritable(page);
    writer.checkWritable(csv);
  }

  /** Writes both files, and returns the page's path. The notes are warnings and errors. */
  public String write(String command, List<BenchRow> rows, List<String> notes) throws IOException {
    StringBuilder html = new StringBuilder(HEAD);
    html.append("<p><code>" + escape(command) + "</code></p>\n");
    html.append(paragraph("key", machine()));
    notes.forEach(note -> html.append(paragraph("note", note)));
    BenchRow.byInput(rows).values().forEach(ofInput -> html.append(section(ofInput)));
    html.append("</html>\n");
    writer.write(csv, out -> out.write(ResultsCsv.of(rows).getBytes(UTF_8)));
    writer.write(page, out -> out.write(html.toString().getBytes(UTF_8)));
    return page;
  }

  private static String section(List<BenchRow> rows) {
    BenchRow first = rows.getFirst();
    return "<section>\n<h2>"
        + escape(first.file() + ", " + TextFormat.count(first.triangles(), "triangle"))
        + "</h2>\n"
        + table(BenchTable.cells(rows))
        + paragraph("key", "Speeds are of the median frame, and speed-ups are over the first row.")
        + "<div class=\"pair\">\n"
        + figure("Speed against lanes", SpeedPlot.againstLanes(rows))
        + figure("Speed against threads", SpeedPlot.againstThreads(rows))
        + "</div>\n"
        + figure("Time by stage", StagePlot.of(rows))
        + paragraph(
            "key",
            "Stages are timed in a second orbit, which their clocks slow. Each is a mean over frames"
                + " and threads, without the time that a thread waits.")
        + "</section>\n";
  }

  private static String table(List<List<String>> cells) {
    StringBuilder html = new StringBuilder("<table>\n");
    String tag = "th";
    for (List<String> row : cells) {
      html.append("<tr>");
      for (String cell : row) {
        html.append("<" + tag + ">" + escape(cell) + "</" + tag + ">");
      }
      html.append("</tr>\n");
      tag = "td";
    }
    return html + "</table>\n";
  }

  private static String figure(String caption, String svg) {
    return "<figure><figcaption>" + caption + "</figcaption>\n" + svg + "</figure>\n";
  }

  private static String paragraph(String style, String text) {
    return "<p class=\"" + style + "\">" + escape(text) + "</p>\n";
  }

  private static String machine() {
    return String.join(
        ", ",
        System.getProperty("os.name") + " on " + System.getProperty("os.arch"),
        TextFormat.count(Runtime.getRuntime().availableProcessors(), "core"),
        System.getProperty("java.vm.name") + " " + Runtime.version());
  }
}
