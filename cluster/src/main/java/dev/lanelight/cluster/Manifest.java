package dev.lanelight.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lanelight.cluster.TaskReport.FailedInput;
import dev.lanelight.job.report.ControlCharacters;
import dev.lanelight.job.report.ExitCode;
import dev.lanelight.job.report.TextFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The results of a run, as JSON Lines with the failures first. */
final class Manifest {
  static final String DEFAULT_NAME = "manifest.jsonl";
  private static final int FAILURES_SHOWN = 10;

  private final HadoopSource file;
  private final List<TaskReport> reports;
  private final Collection<FailedInput> failures;

  Manifest(HadoopSource file, List<TaskReport> reports) {
    this.file = file;
    this.reports = reports;
    // Every task with frames of a bad model has met the same failure.
    Map<String, FailedInput> distinct = new TreeMap<>();
    reports.forEach(
        report ->
            report
                .failures()
                .forEach(each -> distinct.putIfAbsent(each.input() + "\n" + each.message(), each)));
    failures = distinct.values();
  }

  /**
   * Writes the file.
   *
   * @param keepEarlier whether to keep an earlier manifest under a number, since only that has the
   *     times and warnings of the pictures that this run skipped
   */
  void save(Staging staging, Retry retry, boolean keepEarlier) throws IOException {
    if (keepEarlier) {
      retry.run(() -> copyEarlier(staging));
    }
    retry.run(() -> staging.write(file, true, this::writeRows));
  }

  /** Prints a summary of the run, and returns its exit code. A bad model does not fail the job. */
  ExitCode report(JobOptions options, PrintStream out, PrintStream err) throws IOException {
    if (options.json) {
      writeRows(out);
      out.flush();
    }
    failures.stream()
        .limit(FAILURES_SHOWN)
        .forEach(each -> err.println("lanelight: " + ControlCharacters.escape(each.message())));
    if (!options.quiet) {
      reports.stream()
          .map(TaskReport::simdProblem)
          .filter(Objects::nonNull)
          .distinct()
          .forEach(
              why -> err.println("lanelight: warning: an executor has no SIMD kernels: " + why));
      long warned = reports.stream().mapToLong(TaskReport::warned).sum();
      if (warned > 0) {
        err.println(
            "lanelight: warning: the manifest has warnings in " + TextFormat.count(warned, "row"));
      }
      err.println(
          "lanelight: "
              + reports.stream().mapToLong(TaskReport::written).sum()
              + " written, "
              + reports.stream().mapToLong(TaskReport::kept).sum()
              + " kept, "
              + failures.size()
              + " failed; see "
              + ControlCharacters.escape(file.name()));
    }
    return failures.stream().allMatch(FailedInput::badInput) ? ExitCode.DONE : ExitCode.FAILED;
  }

  private void copyEarlier(Staging staging) throws IOException {
    if (file.isFile()) {
      int number = 1;
      while (numbered(number).isFile()) {
        number++;
      }
      try (InputStream earlier = file.open()) {
        staging.write(numbered(number), false, earlier::transferTo);
      }
    }
  }

  private HadoopSource numbered(int number) {
    return file.parent().resolve("manifest." + number + ".jsonl");
  }

  private void writeRows(OutputStream out) throws IOException {
    for (FailedInput failure : failures) {
      out.write(failure.row().getBytes(UTF_8));
    }
    for (TaskReport report : reports) {
      report.writeRows(out);
    }
  }
}
