package dev.lanelight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class BaselinesTest {
  private static final String OFF = "OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n";

  @TempDir Path folder;
  private Path models;
  private Path baselines;

  @BeforeEach
  void writeModel() throws IOException {
    models = folder.resolve("models");
    baselines = folder.resolve("baselines");
    Run.write(models.resolve("chair.obj"), Run.OBJ);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aBaselineStaysWithItsInput(boolean recorded) throws IOException {
    if (recorded) {
      compare("--update").exits(0);
    } else {
      Run.of("render --size 32x24", models, "-o", Files.createDirectory(baselines)).exits(0);
    }
    byte[] first = Files.readAllBytes(baselines.resolve("chair.png"));
    Run.write(models.resolve("chair.off"), OFF);

    List<JsonNode> results = compare("--json").exits(2).json();
    assertThat(results.get(0).get("passed").asBoolean()).isTrue();
    assertThat(results.get(1).get("error").asString()).contains("chair-off.png", "--update");
    compare("--update").exits(0);
    assertThat(Run.files(baselines)).containsExactly("chair-off.png", "chair.png");
    assertThat(baselines.resolve("chair.png")).hasBinaryContent(first);

    Run.write(models.resolve("chair.obj"), Run.OBJ.replace("v 3", "v 1"));
    assertThat(compare("--json").exits(1).json())
        .extracting(each -> each.get("passed").asBoolean())
        .containsExactly(false, true);
    Files.delete(models.resolve("chair.obj"));
    assertThat(compare("--tolerance 0").exits(0).err())
        .contains("chair.png: unclaimed")
        .doesNotContain("chair-off");
  }

  @Test
  void anotherInputOfTheSameNameDoesNotTakeABaselineOver() throws IOException {
    compare("--update").exits(0);
    Path off = Run.write(folder.resolve("chair.off"), OFF);
    Run.of("compare --size 32x24", off, "--update --baseline", baselines).exits(0);
    assertThat(Run.files(baselines)).containsExactly("chair-off.png", "chair.png");
    compare("-q").exits(0);
  }

  @Test
  void unclaimedBaselinesAreListedAndDeletedOnlyWhenAsked() throws IOException {
    Path table = Run.write(models.resolve("deep/table.obj"), Run.OBJ);
    compare("--update").exits(0);
    Models.texture(baselines.resolve("photo.png"), 2);
    Run.write(table, "v 0 0 0\nf 1 2 9\n");
    assertThat(compare("--update --prune").exits(2).err()).doesNotContain("table.png");
    Files.delete(table);

    assertThat(compare("--update").exits(0).err()).contains("table.png: unclaimed");
    assertReportsContain("table.png: unclaimed");
    compare("--prune").isRefused("--update");
    assertThat(Run.files(baselines)).hasSize(3);
    compare("--update --prune").exits(0);
    assertThat(Run.files(baselines)).containsExactly("chair.png", "photo.png");
  }

  @Test
  void warningsReachEveryReport() throws IOException {
    Models.texturedObj(models.resolve("wall.obj"), "lost.png");
    compare("-q").exits(2);
    assertReportsContain("lost.png");
    List<JsonNode> results = compare("--update --json").exits(0).json();
    assertThat(results.get(0).get("warnings")).isEmpty();
    assertThat(results.get(1).get("warnings").get(0).asString()).contains("lost.png");
    assertReportsContain("lost.png");
  }

  @Test
  void anotherSizeNamesTheOptionToGive() {
    compare("--update").exits(0);
    assertThat(compare("--size 40x24").exits(1).out()).contains("--size 32x24", "--update");
  }

  private Run compare(String options) {
    return Run.of(
        "compare --size 32x24",
        models,
        "--baseline",
        baselines,
        "--report",
        folder.resolve("report"),
        options);
  }

  private void assertReportsContain(String text) {
    assertThat(folder.resolve("report/index.html")).content(UTF_8).contains(text);
    assertThat(folder.resolve("report/junit.xml")).content(UTF_8).contains(text);
  }
}
