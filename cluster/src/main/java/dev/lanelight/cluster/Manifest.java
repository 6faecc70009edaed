package dev.lanelight.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lanelight.cluster.TaskReport.Failed;
import dev.lanelight.job.report.ExitCode;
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
  static final String USUAL_NAME = "manifest.jsonl";
  private static final int FAILURES_SHOWN = 10;

  private final HadoopSource file;
  private final List<TaskReport> reports;
  private final Collection<Failed> failures;

  Manifest(HadoopSource file, List<TaskReport> reports) {
    this.file = file;
    this.reports = reports;
    // Every task with frames of a bad model has met the same failure.
    Map<String, Failed> distinct = new TreeMap<>();
    reports.forEach(
        report ->
            report
                .failures()
                .forEach(each -> distinct.putIfAbsent(each.model() + "\n" + each.message(), each)));
    failures = distinct.values();
  }

  /**
   * Writes the file.
   *
   * @param keepEarlier whether an earlier one, which alone has the times and warnings of the
   *     pictures that this run kept, lives on under a number
   */
  void save(Staging staging, boolean keepEarlier) throws IOException {
    if (keepEarlier && file.isFile()) {
      int number = 1;
      while (numbered(number).isFile()) {
        number++;
      }
      try (InputStream earlier = file.open()) {
        staging.write(numbered(number), false, earlier::transferTo);
      }
    }
    staging.write(file, true, this::writeRows);
  }

  /** Sums the run up for whoever started it. A bad model does not fail the job. */
  ExitCode report(JobOptions options, PrintStream out, PrintStream err) throws IOException {
    if (options.json) {
      writeRows(out);
      out.flush();
    }
    failures.stream()
        .limit(FAILURES_SHOWN)
        .forEach(
            each -> err.println("lanelight: " + each.message().replaceAll("\\p{Cntrl}+", " ")));
    if (!options.quiet) {
      reports.stream()
          .map(TaskReport::simdProblem)
          .filter(Objects::nonNull)
          .distinct()
          .forEach(
              why -> err.println("lanelight: warning: an executor has no SIMD kernels: " + why));
      err.println(
          "lanelight: "
              + reports.stream().mapToLong(TaskReport::written).sum()
              + " written, "
              + reports.stream().mapToLong(TaskReport::kept).sum()
              + " kept, "
              + failures.size()
              + " failed; see "
              + file.name());
    }
    return failures.stream().allMatch(Failed::badInput) ? ExitCode.DONE : ExitCode.FAILED;
  }

  private HadoopSource numbered(int number) {
    return file.parent().resolve("manifest." + number + ".jsonl");
  }

  private void writeRows(OutputStream out) throws IOException {
    for (Failed failure : failures) {
      out.write(failure.row().getBytes(UTF_8));
    }
    for (TaskReport report : reports) {
      report.writeRows(out);
    }
  }
}
