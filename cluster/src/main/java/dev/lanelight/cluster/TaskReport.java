package dev.lanelight.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lanelight.Renderer;
import dev.lanelight.job.report.ControlCharacters;
import dev.lanelight.job.report.ExitCode;
import dev.lanelight.job.report.Failure;
import dev.lanelight.job.report.JsonObject;
import dev.lanelight.job.report.RenderResult;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.spark.SparkEnv;
import org.jspecify.annotations.Nullable;

/**
 * What a task hands back to the driver.
 *
 * @param deflatedRows the rows that are not failures, deflated so that the driver can hold millions
 * @param warned the rows that have warnings
 * @param simdProblem why the task's executor has no SIMD kernels, if it has none
 */
@SuppressWarnings("ArrayRecordComponent")
record TaskReport(
    byte[] deflatedRows,
    List<FailedInput> failures,
    long written,
    long kept,
    long warned,
    @Nullable String simdProblem)
    implements Serializable {

  /** An input that failed, and its row. */
  record FailedInput(@Nullable String input, String message, boolean badInput, String row)
      implements Serializable {}

  void writeRows(OutputStream out) throws IOException {
    try (InputStream rows = new InflaterInputStream(new ByteArrayInputStream(deflatedRows))) {
      rows.transferTo(out);
    }
  }

  /** Collects rows on an executor, and adds to each where it ran. */
  static final class Builder {
    private final StringBuilder rows = new StringBuilder();
    private final List<FailedInput> failures = new ArrayList<>();
    private final @Nullable String simdProblem = Renderer.simdProblem().orElse(null);
    private final int attempt;
    private long written;
    private long kept;
    private long warned;

    Builder(int attempt) {
      this.attempt = attempt;
    }

    void done(RenderResult result, JsonObject row) {
      written += result.written().size();
      kept += result.skippedCount();
      warned += result.loadWarnings().isEmpty() && result.frameWarnings().isEmpty() ? 0 : 1;
      rows.append(toLine(row));
    }

    void failed(Failure failure) {
      failure.stackTrace().forEach(line -> System.err.println(ControlCharacters.escape(line)));
      String row = toLine(failure.toJson());
      failures.add(
          new FailedInput(
              failure.file(), failure.message(), failure.exit() == ExitCode.BAD_INPUT, row));
    }

    TaskReport build() throws IOException {
      ByteArrayOutputStream deflated = new ByteArrayOutputStream();
      try (OutputStream out = new DeflaterOutputStream(deflated)) {
        out.write(rows.toString().getBytes(UTF_8));
      }
      return new TaskReport(
          deflated.toByteArray(), List.copyOf(failures), written, kept, warned, simdProblem);
    }

    private String toLine(JsonObject row) {
      SparkEnv executor = SparkEnv.get();
      return row.put("executor", executor.executorId())
              .put("host", executor.blockManager().blockManagerId().host())
              .put("attempt", attempt)
              .put("simdProblem", simdProblem)
          + "\n";
    }
  }
}
