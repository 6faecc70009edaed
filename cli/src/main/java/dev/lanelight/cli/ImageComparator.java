package dev.lanelight.cli;

import dev.lanelight.Picture;
import dev.lanelight.cli.compare.Comparison;
import dev.lanelight.cli.compare.Comparison.Side;
import dev.lanelight.cli.compare.Difference;
import dev.lanelight.cli.compare.Report;
import dev.lanelight.cli.compare.Tolerance;
import dev.lanelight.cli.terminal.Reporter;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.OutputPlan;
import dev.lanelight.job.output.Viewpoint;
import dev.lanelight.job.report.ExitCode;
import dev.lanelight.job.report.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Passes verdict on pairs of pictures, wherever they came from, and tells everyone who asked. */
final class ImageComparator {
  private final InputRunner batch;
  private final Reporter reporter;
  private final Tolerance tolerance;
  private final @Nullable OutputPlan heatMaps;
  private final @Nullable Report report;

  ImageComparator(
      InputRunner batch,
      Reporter reporter,
      Tolerance tolerance,
      @Nullable OutputPlan heatMaps,
      @Nullable Report report) {
    this.batch = batch;
    this.reporter = reporter;
    this.tolerance = tolerance;
    this.heatMaps = heatMaps;
    this.report = report;
  }

  /** Opens the case of one input, once it is clear that its heat maps can be written. */
  Case open(Input input) throws IOException {
    if (heatMaps == null) {
      return new Case(input, List.of());
    }
    List<Output> files = heatMaps.outputs(input.name());
    for (Output file : files) {
      batch.destinations().check(heatMaps, file);
    }
    return new Case(input, files);
  }

  /** The shots of one input, which make one result. */
  final class Case {
    private final Input input;
    private final List<Output> heatMapFiles;
    private final List<String> lines = new ArrayList<>();
    private final List<String> updated = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private Difference total = Difference.NONE;
    private boolean passed = true;

    private Case(Input input, List<Output> heatMapFiles) {
      this.input = input;
      this.heatMapFiles = heatMapFiles;
    }

    void compare(Viewpoint shot, Side expected, Side actual) throws IOException {
      Comparison comparison = measure(shot, expected, actual);
      passed &= comparison.passes();
      comparison.note().ifPresent(note -> notes.add(name(shot) + ": " + note));
      lines.add(
          name(shot) + (comparison.passes() ? ": ok: " : ": DIFFERENT: ") + comparison.summary());
      if (report != null) {
        report.add(comparison, false);
      }
    }

    /** Makes a picture the baseline, unless the one that is there passes and is up to date. */
    void update(Viewpoint shot, @Nullable Side expected, Side actual, Output baseline)
        throws IOException {
      Comparison comparison = expected == null ? null : measure(shot, expected, actual);
      boolean stale = comparison == null || !comparison.passes() || comparison.outdated();
      if (stale) {
        save(actual.picture(), baseline);
        updated.add(baseline.name());
      }
      lines.add(name(shot) + (stale ? ": wrote " : ": kept ") + baseline.name());
      if (report != null && comparison != null) {
        report.add(comparison, stale);
      } else if (report != null) {
        report.addFirst(name(shot), actual);
      }
    }

    void close() {
      JsonObject result =
          JsonObject.about(input.file())
              .put("differingPixels", total.differingPixels())
              .put("maxDifference", total.maxDifference())
              .put("psnr", total.psnr())
              .put("pixels", total.pixels())
              .put("passed", passed)
              .put("updated", updated)
              .put("notes", notes);
      reporter.raise(passed ? ExitCode.DONE : ExitCode.DIFFERENT);
      String text = String.join(System.lineSeparator(), lines);
      if (heatMapFiles.stream().anyMatch(file -> file.name().equals(Output.STANDARD_OUTPUT))) {
        reporter.note(text);
      } else {
        reporter.result(result, text);
      }
    }

    private Comparison measure(Viewpoint shot, Side expected, Side actual) throws IOException {
      Comparison comparison = Comparison.of(name(shot), expected, actual, tolerance);
      total = total.plus(comparison.difference());
      for (Output file : heatMapFiles) {
        if (file.shots().contains(shot)) {
          save(comparison.heatMap(), file);
        }
      }
      return comparison;
    }

    private void save(Picture picture, Output file) throws IOException {
      batch
          .destinations()
          .write(file.name(), out -> file.format().write(picture, out, batch.workers()));
    }

    private String name(Viewpoint shot) {
      return input.file()
          + (shot.view() == null ? "" : " " + shot.viewName())
          + (shot.frames() == 0 ? "" : " " + shot.frameName());
    }
  }
}
