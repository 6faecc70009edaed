package dev.lanelight.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lanelight.Renderer;
import dev.lanelight.job.report.ExitCode;
import dev.lanelight.job.report.Failure;
import dev.lanelight.job.report.JsonObject;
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
 * @param packedRows the rows that are not failures, deflated so that the driver can hold millions
 * @param simdProblem why the task's executor has no SIMD kernels, if it has none
 */
@SuppressWarnings("ArrayRecordComponent")
record TaskReport(
    byte[] packedRows, List<Failed> failures, long written, long kept, @Nullable String simdProblem)
    implements Serializable {

  /** A model that failed, and its row. */
  record Failed(@Nullable String model, String message, boolean badInput, String row)
      implements Serializable {}

  void writeRows(OutputStream out) throws IOException {
    try (InputStream rows = new InflaterInputStream(new ByteArrayInputStream(packedRows))) {
      rows.transferTo(out);
    }
  }

  /** Collects rows on an executor, and signs each with where it ran. */
  static final class Builder {
    private final StringBuilder rows = new StringBuilder();
    private final List<Failed> failures = new ArrayList<>();
    private final @Nullable String simdProblem = Renderer.simdProblem().orElse(null);
    private final int attempt;
    private long written;
    private long kept;

    Builder(int attempt) {
      this.attempt = attempt;
    }

    void done(JsonObject row, int filesWritten, int filesKept) {
      written += filesWritten;
      kept += filesKept;
      rows.append(sign(row.put("skipped", filesKept)));
    }

    void failed(Failure failure) {
      Throwable defect = failure.defect();
      if (defect != null) {
        defect.printStackTrace(System.err);
      }
      String row = sign(JsonObject.about(failure.file()).put("error", failure.message()));
      failures.add(
          new Failed(failure.file(), failure.message(), failure.exit() == ExitCode.BAD_INPUT, row));
    }

    TaskReport build() throws IOException {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out = new DeflaterOutputStream(packed)) {
        out.write(rows.toString().getBytes(UTF_8));
      }
      return new TaskReport(
          packed.toByteArray(), List.copyOf(failures), written, kept, simdProblem);
    }

    private String sign(JsonObject row) {
      SparkEnv executor = SparkEnv.get();
      return row.put("executor", executor.executorId())
              .put("host", executor.blockManager().blockManagerId().host())
              .put("attempt", attempt)
              .put("simdProblem", simdProblem)
          + "\n";
    }
  }
}
