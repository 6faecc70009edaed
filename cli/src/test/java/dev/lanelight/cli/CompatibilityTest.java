package dev.lanelight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import tools.jackson.databind.JsonNode;

/** What release 0.1.0 offered, and what its users stored, still works. */
class CompatibilityTest {
  private static final String RELEASE = "../compatibility/0.1.0/";

  @TempDir Path folder;

  @Test
  void releasedScenesMatchReleasedBaselines() throws IOException {
    Run run =
        Run.of(
            "compare --size 320x80 --backend scalar --json --report target/release-report",
            Path.of(RELEASE, "examples"),
            "--baseline",
            Path.of(RELEASE, "baselines"));

    assertThat(run.exits(0).json()).hasSize(22);
    assertThat(run.err()).as("warnings").doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvFileSource(files = RELEASE + "options.txt", delimiter = '|')
  void aReleasedOptionIsAccepted(String commands, String arguments) throws IOException {
    for (String command : commands.split(" ")) {
      if (!command.equals("spark")) {
        run(command, arguments).exits(0);
      }
    }
  }

  @ParameterizedTest
  @CsvFileSource(files = RELEASE + "json-keys.txt", delimiter = '|')
  void releasedJsonKeysKeepTheirTypes(String command, String arguments, String keys)
      throws IOException {
    JsonNode result = run(command, arguments).json().getFirst();

    for (String key : keys.split(" ")) {
      String[] pathAndType = key.split(":");
      assertThat(result.at("/" + pathAndType[0]).getNodeType().name())
          .as("%s in %s", pathAndType[0], result)
          .isEqualToIgnoringCase(pathAndType[1]);
    }
  }

  /** Runs a command on a tiny job. In the arguments, DIR is a scratch folder. */
  private Run run(String command, String arguments) throws IOException {
    Path mesh = Run.write(folder.resolve("mesh.obj"), Run.OBJ);
    Files.writeString(folder.resolve("kept.png"), "an earlier picture");
    String job =
        switch (command) {
          case "lanelight" -> "";
          case "info" -> "info MESH";
          case "render" -> "render MESH --size 8x8 --backend scalar -o DIR/";
          case "compare" -> "compare MESH --size 8x8 --backend scalar --update --baseline DIR";
          case "bench" -> "bench MESH --size 8x8 --backend scalar --warmup 0 --frames 1";
          default -> throw new IllegalArgumentException(command);
        };
    List<String> words =
        Stream.of((job + " " + arguments).strip().split(" "))
            .map(word -> word.replace("MESH", mesh.toString()).replace("DIR", folder.toString()))
            .toList();
    // A path that holds a space must stay one argument.
    return Run.of(words.stream().map(StringBuilder::new).toArray());
  }
}
