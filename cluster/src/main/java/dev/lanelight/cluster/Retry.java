package dev.lanelight.cluster;

import dev.lanelight.job.report.ExitCode;
import dev.lanelight.job.report.Failure;
import java.io.IOException;
import java.io.Serializable;
import org.apache.spark.SparkConf;

/**
 * Repeats what fails for lack of memory or through the file system, with growing pauses. Failing
 * the Spark task instead would repeat its other inputs too, and in the end abort the whole job for
 * one of them.
 */
record Retry(int attempts) implements Serializable {
  private static final int SPARK_DEFAULT_ATTEMPTS = 4;
  private static final long FIRST_PAUSE_MILLIS = 500;
  private static final int MAX_DOUBLINGS = 4;

  /** Work that can safely be done again. */
  @FunctionalInterface
  interface Action<T> {
    T run() throws IOException;
  }

  /** Likewise, without a result. */
  @FunctionalInterface
  interface VoidAction {
    void run() throws IOException;
  }

  /** Makes as many attempts as Spark gives a task. */
  static Retry of(SparkConf conf) {
    return new Retry(conf.getInt("spark.task.maxFailures", SPARK_DEFAULT_ATTEMPTS));
  }

  void run(VoidAction action) throws IOException {
    call(
        () -> {
          action.run();
          return true;
        });
  }

  /** Returns the first result, or throws the last failure. */
  <T> T call(Action<T> action) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        return action.run();
      } catch (IOException | RuntimeException | Error e) {
        if (attempt >= attempts || !isTransient(e)) {
          throw e;
        }
      }
      try {
        Thread.sleep(FIRST_PAUSE_MILLIS << Math.min(attempt - 1, MAX_DOUBLINGS));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IOException("interrupted", e);
      }
    }
  }

  private static boolean isTransient(Throwable thrown) {
    if (Failure.memoryLimit(thrown).isPresent()) {
      return false; // Even an empty heap is too small.
    }
    // Some connectors report a store's errors unchecked, which look like bugs.
    return Failure.isOutOfMemory(thrown)
        || (!(thrown instanceof UnsupportedOperationException)
            && Failure.of(null, thrown).exit() == ExitCode.FAILED);
  }
}
