package dev.lanelight.cli.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lanelight.Picture;
import dev.lanelight.cli.compare.Comparison.Side;
import dev.lanelight.cli.compare.ReportEntry.Figure;
import dev.lanelight.cli.compare.ReportEntry.Status;
import dev.lanelight.internal.image.PictureFormat;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.job.OutputWriter;
import dev.lanelight.job.report.TextFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** Collects comparisons, and writes them as {@code index.html} and {@code junit.xml}. */
public final class Report {
  /** Identical pictures are shown this small, so that a page of many stays light. */
  private static final int THUMBNAIL_SIDE = 640;

  private final String page;
  private final String junit;
  private final OutputWriter writer;
  private final Workers workers;
  private final List<ReportEntry> entries = new ArrayList<>();

  /** Lines that belong to no entry. */
  private final List<String> notes = new ArrayList<>();

  /** Where the current input's entries start. */
  private int firstOfInput;

  /** Starts a report, and refuses a folder that it could not be written to. */
  public Report(Path folder, OutputWriter writer, Workers workers) throws IOException {
    page = folder.resolve("index.html").toString();
    junit = folder.resolve("junit.xml").toString();
    this.writer = writer;
    this.workers = workers;
    writer.checkWritable(page);
    writer.checkWritable(junit);
  }

  /** Adds a comparison; {@code updated} if its second picture became the baseline. */
  public void add(Comparison comparison, boolean updated) throws IOException {
    Difference difference = comparison.difference();
    boolean small = difference.maxDifference() == 0 && difference.differingPixels() == 0;
    Side expected = comparison.expected();
    Side actual = comparison.actual();
    List<Figure> figures =
        List.of(
            figure(caption(expected), expected.picture(), small),
            figure(caption(actual), actual.picture(), small),
            figure("difference", comparison.heatMap(), small));
    Status status =
        updated ? Status.UPDATED : comparison.passes() ? Status.PASSED : Status.DIFFERENT;
    double millis = expected.millis() + actual.millis();
    entries.add(new ReportEntry(comparison.name(), status, comparison.summary(), millis, figures));
  }

  /** Adds a picture that became the first baseline of its viewpoint. */
  public void addFirst(String name, Side actual) throws IOException {
    List<Figure> figures = List.of(figure(caption(actual), actual.picture(), true));
    entries.add(new ReportEntry(name, Status.UPDATED, "new baseline", actual.millis(), figures));
  }

  public void addError(String name, String message) {
    entries.add(new ReportEntry(name, Status.ERROR, message, 0, List.of()));
  }

  /** Adds warnings that belong to no comparison. The next input's entries start here. */
  public void addGeneralWarnings(List<String> warnings) {
    warnings.forEach(warning -> notes.add("warning: " + warning));
    firstOfInput = entries.size();
  }

  /** Adds the current input's warnings to each of its entries. */
  public void addInputWarnings(List<String> warnings) {
    List<String> lines = warnings.stream().map(warning -> "warning: " + warning).toList();
    entries.subList(firstOfInput, entries.size()).replaceAll(entry -> entry.withWarnings(lines));
  }

  /** Adds a line about each baseline that no input claims. */
  public void addUnclaimed(List<String> lines) {
    notes.addAll(lines);
  }

  /** Writes both files, and returns the page's path. */
  public String write(String title) throws IOException {
    writer.write(
        page, out -> HtmlPage.write(title, entries, notes, new OutputStreamWriter(out, UTF_8)));
    writer.write(
        junit, out -> JunitXml.write(title, entries, notes, new OutputStreamWriter(out, UTF_8)));
    return page;
  }

  private static String caption(Side side) {
    Picture picture = side.picture();
    return side.label()
        + ", "
        + picture.width()
        + "x"
        + picture.height()
        + ", "
        + TextFormat.duration(side.millis());
  }

  private Figure figure(String caption, Picture picture, boolean small) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    PictureFormat.PNG.write(small ? thumbnail(picture) : picture, png, workers);
    return new Figure(caption, Base64.getEncoder().encodeToString(png.toByteArray()));
  }

  private static Picture thumbnail(Picture picture) {
    int step = Math.ceilDiv(Math.max(picture.width(), picture.height()), THUMBNAIL_SIDE);
    int width = Math.ceilDiv(picture.width(), step);
    int[] argb = new int[width * Math.ceilDiv(picture.height(), step)];
    for (int i = 0; i < argb.length; i++) {
      argb[i] = picture.argb()[(i / width * picture.width() + i % width) * step];
    }
    return Picture.of(width, argb.length / width, argb);
  }
}
