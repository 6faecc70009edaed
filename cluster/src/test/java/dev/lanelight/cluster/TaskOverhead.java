package dev.lanelight.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.job.report.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A measurement, which {@code cluster/measure-overhead} runs and the build does not. One executor
 * with one core renders the same tiny models as one task and as one task each.
 */
class TaskOverhead {
  private static final int MODELS = 200;
  private static final int WARM_ROUNDS = 2;
  private static final int ROUNDS = 3;

  @TempDir Path root;

  @Test
  void measure() throws Exception {
    for (int i = 0; i < MODELS; i++) {
      Fixtures.cone(root.resolve("in/" + i + ".ply"), 3);
    }
    try (StandaloneCluster cluster = new StandaloneCluster(root.resolve("spark"))) {
      String master = cluster.startMaster();
      cluster.startWorker("worker", master, StandaloneCluster.JAVA_HOME);
      SparkConf conf =
          new SparkConf()
              .set("spark.ui.enabled", "false")
              .set("spark.driver.host", StandaloneCluster.LOOPBACK)
              .set("spark.executor.extraClassPath", System.getProperty("java.class.path"));
      double[] perTask = new double[ROUNDS];
      double[] perModel = new double[ROUNDS];
      try (JavaSparkContext spark = new JavaSparkContext(master, "overhead", conf)) {
        for (int round = -WARM_ROUNDS; round < ROUNDS; round++) {
          double apart = millis(spark, MODELS);
          double together = millis(spark, 1);
          if (round >= 0) {
            perTask[round] = (apart - together) / (MODELS - 1);
            perModel[round] = together / MODELS;
          }
        }
      }
      print("overhead of a task", perTask);
      print("a 3-triangle model at 16x16, listed, read and written", perModel);
    }
  }

  private double millis(JavaSparkContext spark, int tasks) throws IOException {
    Path out = Files.createTempDirectory(root, "out");
    String[] arguments =
        Fixtures.words(
            root.resolve("in"), "-o", out, "-q --size 16x16 --backend scalar --tasks " + tasks);
    long start = System.nanoTime();
    ExitCode exit = Main.run(() -> spark, System.out, System.err, arguments);
    double millis = (System.nanoTime() - start) / 1e6;
    assertThat(exit).isEqualTo(ExitCode.DONE);
    assertThat(out.toFile().list()).hasSize(MODELS + 1);
    return millis;
  }

  private static void print(String what, double[] millis) {
    Arrays.sort(millis);
    System.out.printf(
        "%s: %.1f ms (median of %d, %.1f to %.1f)%n",
        what, millis[ROUNDS / 2], ROUNDS, millis[0], millis[ROUNDS - 1]);
  }
}
