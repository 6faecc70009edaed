package dev.lanelight.cluster;

import dev.lanelight.job.report.ControlCharacters;
import dev.lanelight.job.report.ExitCode;
import dev.lanelight.job.report.Failure;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** What {@code spark-submit} starts. */
public final class Main {
  private Main() {}

  /** Runs one job. */
  public static void main(String[] arguments) {
    ExitCode exit;
    try (LazySpark spark = new LazySpark()) {
      exit = run(spark, System.out, System.err, arguments);
    }
    // YARN takes even System.exit(0) for a failure.
    if (exit != ExitCode.DONE) {
      System.exit(exit.code());
    }
  }

  /** Runs one job, and asks for Spark only once the arguments have proved good. */
  static ExitCode run(
      Supplier<JavaSparkContext> spark, PrintStream out, PrintStream err, String... arguments) {
    try {
      JobOptions options = JobOptions.parse(arguments);
      if (options.wantsHelp()) {
        out.print(JobOptions.help());
        return ExitCode.DONE;
      }
      options.check();
      return new Driver(spark.get(), options, err).run().report(options, out, err);
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      Failure failure = Failure.of(null, e);
      err.println("lanelight: " + ControlCharacters.escape(failure.message()));
      return failure.exit();
    }
  }

  /** Takes no executors for {@code --help} or a typing mistake. */
  private static final class LazySpark implements Supplier<JavaSparkContext>, AutoCloseable {
    private @Nullable JavaSparkContext context;

    @Override
    public JavaSparkContext get() {
      if (context == null) {
        context = new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "lanelight"));
      }
      return context;
    }

    @Override
    public void close() {
      if (context != null) {
        context.close();
      }
    }
  }
}
