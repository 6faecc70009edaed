package dev.lanelight.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The job takes every option that it took in release 0.1.0. */
class CompatibilityTest {
  @Test
  void releasedOptionsAreAccepted() throws IOException {
    List<String> options =
        Files.readAllLines(Path.of("../compatibility/0.1.0/options.txt")).stream()
            .filter(line -> line.matches("[a-z ]*spark[a-z ]*\\|.*"))
            .map(line -> line.substring(line.indexOf('|') + 1).strip())
            .toList();

    assertThat(options).hasSizeGreaterThan(50);
    for (String option : options) {
      assertThatCode(() -> JobOptions.parse(Fixtures.words("mesh.obj -o out/", option)).check())
          .as(option)
          .doesNotThrowAnyException();
    }
  }
}
