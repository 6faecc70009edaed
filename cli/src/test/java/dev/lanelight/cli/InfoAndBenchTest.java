package dev.lanelight.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class InfoAndBenchTest {
  @TempDir Path folder;

  @Test
  void infoCountsInstancesAndBoundsTheirVertices() throws IOException {
    Run.write(folder.resolve("mesh.obj"), Run.OBJ);
    Path scene =
        Run.write(
            folder.resolve("two.yaml"),
            """
            version: 1
            objects:
              - {mesh: mesh.obj}
              - {mesh: mesh.obj, rotate: [0, 0, 45]}
            """);

    JsonNode result = Run.of("info --json", scene).exits(0).json().getFirst();

    assertThat(result.get("triangles").asInt()).isEqualTo(8);
    assertThat(result.get("vertices").asInt()).isEqualTo(8);
    assertThat(result.at("/bounds/min/0").asDouble()).isCloseTo(-Math.sqrt(2), within(1e-9));
    assertThat(result.at("/bounds/max/1").asDouble()).isCloseTo(3 / Math.sqrt(2), within(1e-9));
    assertThat(result.get("warnings").isArray()).isTrue();
  }

  @Test
  void anEmptyMeshIsAnErrorOnlyToRender() throws IOException {
    Path empty = Run.write(folder.resolve("empty.stl"), "solid a\nendsolid a\n");

    JsonNode result = Run.of("info --json", empty).exits(0).json().getFirst();

    assertThat(result.get("triangles").asInt(-1)).isZero();
    assertThat(result.at("/bounds/min").isNull()).isTrue();
    assertThat(Run.of("render", empty, "-o", folder).exits(2).err()).contains("nothing to draw");
  }

  @Test
  void benchReportsItsOrbitAndSavesTheFirstFrame() throws IOException {
    String job =
        "demo:knot:1k --size 32x24 --eye 0,0,9 --target 0,0,0 --backend scalar --threads 1";
    Path first = folder.resolve("first.png");

    JsonNode result =
        Run.of("bench", job, "--frames 3 --warmup 0 --json --stats -o", first)
            .exits(0)
            .json()
            .getFirst();

    assertThat(result.get("backend").asString()).isEqualTo("scalar");
    assertThat(List.of("lanes", "threads", "frames"))
        .extracting(key -> result.get(key).asInt())
        .containsExactly(1, 1, 3);
    assertThat(List.of("prepareMs", "medianFrameMs", "allocatedBytesPerFrame"))
        .allMatch(key -> result.path(key).isNumber());
    assertThat(result.at("/stats/stageMs")).isNotEmpty();
    assertThat(first).hasBinaryContent(Run.of("render", job, "-o -").exits(0).bytes());
  }

  @Test
  void everyCommandHasHelpAndAVersion() {
    for (String command : List.of("render", "compare", "bench", "info")) {
      assertThat(Run.of(command, "--help").exits(0).out())
          .contains("lanelight " + command, "--json");
      assertThat(Run.of(command, "--version").exits(0).out()).startsWith("lanelight ");
      assertThat(Run.of("--help").exits(0).out()).contains(command);
      Run.of(command).isRefused("INPUT");
    }
    assertThat(Run.of("completion").exits(0).out()).contains("--turntable", "torrance-sparrow");
  }
}
