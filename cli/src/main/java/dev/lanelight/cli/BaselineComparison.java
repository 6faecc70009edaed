package dev.lanelight.cli;

import dev.lanelight.cli.compare.Baselines;
import dev.lanelight.cli.compare.Comparison;
import dev.lanelight.cli.compare.Comparison.Side;
import dev.lanelight.cli.compare.Tolerance;
import dev.lanelight.internal.asset.LocalSource;
import dev.lanelight.internal.image.PictureRevision;
import dev.lanelight.io.BadFileException;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.input.UsedFiles;
import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.OutputPlan;
import dev.lanelight.job.output.Viewpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares inputs with their stored baselines, or updates those. */
final class BaselineComparison {
  /** Renders the frame of one output. */
  @FunctionalInterface
  interface Frames {
    Side render(Output output) throws IOException;
  }

  private final OutputPlan plan;
  private final InputRunner runner;
  private final Tolerance tolerance;
  private final boolean update;
  private final Baselines baselines;

  BaselineComparison(
      Path folder, OutputPlan plan, InputRunner runner, Tolerance tolerance, boolean update) {
    this.plan = plan;
    this.runner = runner;
    this.tolerance = tolerance;
    this.update = update;
    baselines = new Baselines(folder, plan, runner.inputs());
    // Not even a heat map may replace a baseline.
    for (Input input : update ? List.<Input>of() : runner.inputs()) {
      for (Output output : plan.outputs(input.name())) {
        runner.protect(output.name());
        baselines.candidates(input, output).forEach(file -> runner.protect(file.name()));
      }
    }
  }

  /** Refuses, before any rendering, baselines that are missing or could not be written. */
  void check(Input input) throws IOException {
    List<Output> outputs = plan.outputs(input.name());
    if (update) {
      runner.writer().check(input, plan, outputs);
      return;
    }
    for (Output output : outputs) {
      if (baselines.candidates(input, output).isEmpty()) {
        throw missing(output);
      }
    }
  }

  void compare(Input input, Frames frames, ImageComparator.InputResult result) throws IOException {
    for (Output output : plan.outputs(input.name())) {
      Viewpoint viewpoint = output.viewpoints().getFirst();
      Side actual = frames.render(output);
      Output stored = baselines.claim(input, output, file -> passes(file, actual));
      if (update && stored == null) {
        result.update(viewpoint, null, actual, baselines.claimNew(input, output));
      } else if (stored == null) {
        throw missing(output);
      } else if (update) {
        result.update(viewpoint, readIfValid(stored), actual, stored);
      } else {
        result.compare(viewpoint, read(stored), actual);
      }
    }
  }

  /**
   * Returns a line about each baseline that no input has claimed.
   *
   * @param prune whether to delete those that Lanelight wrote, provided that no input failed
   */
  List<String> finish(boolean prune) throws IOException {
    Set<String> failed = new HashSet<>();
    runner.failures().forEach(failure -> failed.add(String.valueOf(failure.file())));
    runner.inputs().stream()
        .filter(input -> failed.contains(input.file()))
        .forEach(baselines::claimAll);
    List<String> lines = new ArrayList<>();
    for (Path file : baselines.unclaimed()) {
      // Without --update the baselines are protected too, so those count as used.
      if (runner.uses(file) && (update || !UsedFiles.isRendered(new LocalSource(file)))) {
        continue;
      }
      if (prune && failed.isEmpty() && UsedFiles.isRendered(new LocalSource(file))) {
        Files.delete(file);
        lines.add(file + ": deleted, since no input claims this baseline");
      } else {
        lines.add(file + ": unclaimed: no input has this baseline");
      }
    }
    return lines;
  }

  private static BadFileException missing(Output output) {
    String problem =
        Files.exists(Path.of(output.name()))
            ? ": this is the baseline of another input; add --update to write one for this"
            : ": no such baseline; add --update to write it";
    return new BadFileException(output.name() + problem);
  }

  private boolean passes(Output stored, Side actual) throws IOException {
    Side expected = readIfValid(stored);
    return expected != null && Comparison.of("", expected, actual, tolerance).passes();
  }

  private static Side read(Output baseline) throws IOException {
    Path file = Path.of(baseline.name());
    Side side = Side.read(Side.BASELINE, file);
    return new Side(side.label(), side.picture(), side.millis(), PictureRevision.of(file));
  }

  /** A damaged baseline is simply one to write. */
  private static @Nullable Side readIfValid(Output baseline) throws IOException {
    try {
      return read(baseline);
    } catch (BadFileException e) {
      return null;
    }
  }
}
