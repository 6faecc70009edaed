package dev.lanelight.cli;

import dev.lanelight.Backend;
import dev.lanelight.cli.bench.BenchRow;
import dev.lanelight.cli.terminal.Reporter;
import dev.lanelight.internal.schedule.VectorLoader;
import dev.lanelight.job.report.ExitCode;
import dev.lanelight.job.report.Failure;
import dev.lanelight.job.report.JsonObject;
import dev.lanelight.job.report.TextFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Runs {@code bench} at each vector width and thread count, one process after another. */
final class BenchSweep {
  /** Stands for the width that {@code --backend} chooses. */
  static final int ANY_LANES = 0;

  private static final int MIN_VECTOR_LANES = 4;

  /** The options that each process is given anew, or not at all. */
  private static final Set<String> OWN_OPTIONS =
      Set.of("--lanes", "--threads", "--backend", "--report");

  private static final Set<String> OWN_FLAGS = Set.of("--json", "--stats");

  private final List<String> shared;
  private final byte[] standardInput;
  private final Backend backend;
  private final Reporter reporter;
  private final List<BenchRow> rows = new ArrayList<>();

  /** Every process gives the same warnings and errors about an input, which are shown once. */
  private final Set<String> messages = new LinkedHashSet<>();

  private final Set<String> failures = new HashSet<>();

  /** Takes the arguments after {@code bench}, with those of any {@code @FILE} in its place. */
  BenchSweep(List<String> arguments, byte[] standardInput, Backend backend, Reporter reporter) {
    shared = withoutOwnOptions(arguments);
    this.standardInput = standardInput;
    this.backend = backend;
    this.reporter = reporter;
  }

  /** Times each combination. With {@code stats} the rows have their stages too. */
  List<BenchRow> run(List<Integer> widths, List<Integer> threadCounts, boolean stats)
      throws IOException {
    for (int lanes : available(widths)) {
      for (int threads : threadCounts) {
        if (time(lanes, threads, stats) == ExitCode.BAD_INPUT.code() && rows.isEmpty()) {
          return rows; // No other width would read it.
        }
      }
    }
    return rows;
  }

  /** Returns the warnings and errors so far. */
  List<String> messages() {
    return List.copyOf(messages);
  }

  private List<Integer> available(List<Integer> widths) {
    List<Integer> kept = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (int lanes : widths) {
      try {
        if (lanes > 1) {
          checkAvailable(lanes);
        }
        kept.add(lanes);
      } catch (UnsupportedOperationException e) {
        warnings.add("cannot time " + lanes + " lanes: " + e.getMessage());
      }
    }
    if (kept.isEmpty()) {
      throw new UnsupportedOperationException(warnings.getFirst());
    }
    for (String warning : warnings) {
      reporter.warning(warning + "; skipped");
      messages.add("lanelight: warning: " + warning + "; skipped");
    }
    return kept;
  }

  private static void checkAvailable(int lanes) {
    int widest = VectorLoader.widestLanes();
    if (lanes < MIN_VECTOR_LANES || lanes > widest) {
      throw new UnsupportedOperationException(
          lanes > widest
              ? "the widest vectors here have " + widest
              : "the narrowest vectors have " + MIN_VECTOR_LANES);
    }
  }

  private int time(int lanes, int threads, boolean stats) throws IOException {
    Backend kernels = lanes == ANY_LANES ? backend : lanes == 1 ? Backend.SCALAR : Backend.SIMD;
    List<String> arguments = new ArrayList<>(List.of("bench", "--json", "--stats=" + stats));
    arguments.add("--threads=" + threads);
    arguments.add("--backend=" + kernels.name().toLowerCase(Locale.ROOT));
    arguments.addAll(shared);
    List<String> jvmOptions = lanes > 1 ? List.of("-Dlanelight.lanes=" + lanes) : List.of();
    String label =
        lanes == ANY_LANES ? TextFormat.count(threads, "thread") : BenchRow.label(lanes, threads);
    int exit;
    reporter.activity("timing " + label + " ...");
    try {
      exit = BenchProcess.run(jvmOptions, arguments, standardInput, this::take);
    } finally {
      reporter.activity("");
    }
    if (exit == ExitCode.BAD_INPUT.code()) {
      reporter.raise(ExitCode.BAD_INPUT);
    } else if (exit == ExitCode.FAILED.code()) {
      reporter.raise(ExitCode.FAILED);
    } else if (exit != ExitCode.DONE.code()) {
      String message = "the process that timed " + label + " ended with code " + exit;
      reporter.failure(new Failure(null, ExitCode.FAILED, message, null));
      messages.add("lanelight: " + message);
    }
    return exit;
  }

  private void take(String line) {
    if (!line.startsWith("{\"") || !line.endsWith("}")) {
      // This JVM has given the notice about the incubator module already.
      if (!line.startsWith("WARNING: Using incubator") && messages.add(line)) {
        reporter.err(List.of(line));
      }
      return;
    }
    JsonObject result = JsonObject.parse(line);
    if (!result.keys().contains("error")) {
      rows.add(new BenchRow(result));
    } else if (!failures.add(line)) {
      return;
    }
    reporter.result(result, List.of());
  }

  /** No option's value is itself an option's name: picocli has refused that. */
  private static List<String> withoutOwnOptions(List<String> arguments) {
    List<String> kept = new ArrayList<>();
    boolean options = true;
    for (Iterator<String> words = arguments.iterator(); words.hasNext(); ) {
      String word = words.next();
      String name = word.split("=", 2)[0];
      options &= !word.equals("--");
      if (options && OWN_OPTIONS.contains(word)) {
        words.next();
      } else if (!options || !(OWN_OPTIONS.contains(name) || OWN_FLAGS.contains(name))) {
        kept.add(word.startsWith("@") ? "@" + word : word);
      }
    }
    return kept;
  }
}
