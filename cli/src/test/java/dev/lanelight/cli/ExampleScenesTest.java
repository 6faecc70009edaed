package dev.lanelight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.internal.image.PictureRevision;
import dev.lanelight.job.input.LocalInputFinder;
import dev.lanelight.job.input.UnsupportedFormats;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The project's own regression check. docs/regression.md has the command that refreshes it. */
class ExampleScenesTest {
  private static final Path EXAMPLES = Path.of("../scenes/examples");
  private static final Path BASELINES = Path.of("src/test/baselines");

  /** As wide as the widest example, so that none is cropped. */
  private static final String COMPARE = "compare --size 320x80 --samples 4";

  @Test
  void everyExampleMatchesItsBaseline() {
    Run.of(
            COMPARE,
            EXAMPLES,
            "--backend scalar --report target/baseline-report --baseline",
            BASELINES)
        .exits(0);
  }

  @Test
  void everyExampleIsTheSameOnBothBackEnds() {
    // Smaller still, since the vector kernels are slow until they are compiled.
    Run.of(COMPARE, EXAMPLES, "--size 160x40 --report target/backend-report").exits(0);
  }

  /** An older revision would forgive rounding, and so weaken the first test. */
  @Test
  void everyBaselineIsOfTheCurrentRevision() throws IOException {
    for (String name : Run.files(BASELINES)) {
      assertThat(PictureRevision.of(BASELINES.resolve(name)))
          .as(name)
          .isEqualTo(PictureRevision.CURRENT);
    }
  }

  @Test
  void everyBaselineHasItsExample() throws IOException {
    assertThat(LocalInputFinder.find(List.of(EXAMPLES.toString()), new UnsupportedFormats()))
        .extracting(input -> input.name() + ".png")
        .containsExactlyInAnyOrderElementsOf(Run.files(BASELINES));
  }
}
