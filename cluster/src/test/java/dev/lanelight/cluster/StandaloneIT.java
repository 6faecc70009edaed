package dev.lanelight.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar on a real master and two workers, one of which has no Vector API module. */
class StandaloneIT {
  private static final int MODELS = 64;
  private static final String OPTIONS = "--size 480x360 --shadows --floor";

  @TempDir Path root;

  @Test
  void losingAnExecutorHalfwayLosesNoPicture() throws Exception {
    Path in = root.resolve("in");
    for (int i = 0; i < MODELS; i++) {
      Fixtures.cone(in.resolve("cone-" + i + ".ply"), 3 + i);
    }
    Fixtures.texturedScene(in);
    Fixtures.write(in.resolve("broken.ply"), "ply\nformat ascii 1.0\nelement vertex 3\n");
    Path expected = Files.createDirectory(root.resolve("expected"));
    Path out = Files.createDirectory(root.resolve("out"));
    Fixtures.renderLocally(2, in, "-o", expected, OPTIONS);

    try (StandaloneCluster cluster = new StandaloneCluster(root.resolve("spark"))) {
      String master = cluster.startMaster();
      Process worker = cluster.startWorker("usual", master, StandaloneCluster.JAVA_HOME);
      cluster.startWorker("plain", master, cluster.javaWithoutVectorModule());
      Process driver =
          cluster.submit(
              "--master",
              master,
              "--total-executor-cores 2",
              "--conf spark.scheduler.minRegisteredResourcesRatio=1",
              "--conf spark.scheduler.maxRegisteredResourcesWaitingTime=150s",
              Path.of(System.getProperty("cluster.jar")),
              in,
              "-o",
              out,
              OPTIONS,
              "--tasks 16");

      cluster.await("driver", driver, () -> out.toFile().list().length > MODELS / 2);
      ProcessHandle executor = worker.children().findFirst().orElseThrow();
      assertThat(executor.destroyForcibly()).as("ending process %d", executor.pid()).isTrue();
      cluster.await("driver", driver, () -> !driver.isAlive());

      assertThat(driver.exitValue()).as(cluster.log("driver")).isZero();
      // How Spark words the lost task depends on who notices first. The manifest shows its retry.
      assertThat(cluster.log("driver"))
          .contains("Lost executor", "an executor has no SIMD kernels");
    }

    Fixtures.assertSamePictures(out, expected);
    List<JsonNode> rows = Fixtures.rows(out.resolve("manifest.jsonl"));
    assertThat(rows)
        .extracting(row -> row.get("file").asText())
        .hasSize(MODELS + 3)
        .doesNotHaveDuplicates();
    assertThat(rows).filteredOn(row -> row.has("error")).hasSize(1);
    assertThat(rows).as("rows of the retried task").anyMatch(row -> row.get("attempt").asInt() > 0);
    assertThat(rows)
        .as("rows of the usual worker")
        .anyMatch(row -> row.get("simdProblem").isNull());
    assertThat(rows)
        .filteredOn(row -> !row.get("simdProblem").isNull() && row.hasNonNull("backend"))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              assertThat(row.get("simdProblem").asText()).contains("jdk.incubator.vector");
              assertThat(row.get("backend").asText()).isEqualTo("scalar");
            });
  }
}
