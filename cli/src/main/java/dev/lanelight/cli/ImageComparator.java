package dev.lanelight.cli;

import dev.lanelight.Picture;
import dev.lanelight.cli.compare.Baselines;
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

/** Compares two images and reports the result. */
final class ImageComparator {
  private final InputRunner runner;
  private final Reporter reporter;
  private final Tolerance tolerance;
  private final @Nullable OutputPlan heatMaps;
  private final @Nullable Report report;

  ImageComparator(
      InputRunner runner,
      Reporter reporter,
      Tolerance tolerance,
      @Nullable OutputPlan heatMaps,
      @Nullable Report report) {
    this.runner = runner;
    this.reporter = reporter;
    this.tolerance = tolerance;
    this.heatMaps = heatMaps;
    this.report = report;
  }

  /** Starts the result of one input, after checking that its heat maps can be written. */
  InputResult start(Input input) throws IOException {
    // These are of the whole command, or of an input that failed.
    List<String> earlier = reporter.takeWarnings();
    if (report != null) {
      report.addGeneralWarnings(earlier);
    }
    if (heatMaps == null) {
      return new InputResult(input, List.of());
    }
    List<Output> files = heatMaps.outputs(input.name());
    runner.writer().check(input, heatMaps, files);
    return new InputResult(input, files);
  }

  /** The comparisons of one input, which are reported together. */
  final class InputResult {
    private final Input input;
    private final List<Output> heatMapFiles;
    private final List<String> lines = new ArrayList<>();
    private final List<String> updated = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private Difference total = Difference.NONE;
    private boolean passed = true;

    private InputResult(Input input, List<Output> heatMapFiles) {
      this.input = input;
      this.heatMapFiles = heatMapFiles;
    }

    void compare(Viewpoint viewpoint, Side expected, Side actual) throws IOException {
      Comparison comparison = measure(viewpoint, expected, actual);
      passed &= comparison.passes();
      if (comparison.sizesDiffer()) {
        notes.add(name(viewpoint) + ": " + comparison.summary());
      }
      comparison.note().ifPresent(note -> notes.add(name(viewpoint) + ": " + note));
      lines.add(
          name(viewpoint)
              + (comparison.passes() ? ": ok: " : ": DIFFERENT: ")
              + comparison.summary());
      if (report != null) {
        report.add(comparison, false);
      }
    }

    /** Makes a picture the baseline, unless the one that is there passes and is up to date. */
    void update(Viewpoint viewpoint, @Nullable Side expected, Side actual, Output baseline)
        throws IOException {
      Comparison comparison = expected == null ? null : measure(viewpoint, expected, actual);
      boolean stale = comparison == null || !comparison.passes() || comparison.outdated();
      if (stale) {
        runner
            .writer()
            .write(
                baseline.name(),
                out -> Baselines.write(actual.picture(), input, out, runner.workers()));
        updated.add(baseline.name());
      }
      lines.add(name(viewpoint) + (stale ? ": wrote " : ": kept ") + baseline.name());
      if (report != null && comparison != null) {
        report.add(comparison, stale);
      } else if (report != null) {
        report.addFirst(name(viewpoint), actual);
      }
    }

    void report() {
      List<String> warnings = reporter.takeWarnings();
      if (report != null) {
        report.addInputWarnings(warnings);
      }
      JsonObject result =
          JsonObject.forInput(input.file())
              .put("differingPixels", total.differingPixels())
              .put("maxDifference", total.maxDifference())
              .put("psnr", total.psnr())
              .put("pixels", total.pixels())
              .put("passed", passed)
              .put("updated", updated)
              .put("notes", notes)
              .put("warnings", warnings);
      reporter.raise(passed ? ExitCode.DONE : ExitCode.DIFFERENT);

      if (heatMapFiles.stream().anyMatch(file -> file.name().equals(Output.STANDARD_OUTPUT))) {
        lines.forEach(reporter::note);
      } else {
        reporter.result(result, lines);
      }
    }

    private Comparison measure(Viewpoint viewpoint, Side expected, Side actual) throws IOException {
      Comparison comparison = Comparison.of(name(viewpoint), expected, actual, tolerance);
      total = total.plus(comparison.difference());
      for (Output file : heatMapFiles) {
        if (file.first().sharesFrameWith(viewpoint)
            && file.first().layerName().equals(viewpoint.layerName())) {
          save(comparison.heatMap(), file);
        }
      }
      return comparison;
    }

    private void save(Picture picture, Output file) throws IOException {
      runner
          .writer()
          .write(file.name(), out -> file.format().write(picture, out, runner.workers()));
    }

    private String name(Viewpoint viewpoint) {
      return input.file()
          + (viewpoint.view() == null ? "" : " " + viewpoint.viewName())
          + (viewpoint.frames() == 0 ? "" : " " + viewpoint.frameName())
          + (viewpoint.layer() == null ? "" : " " + viewpoint.layerName());
    }
  }
}
