package dev.lanelight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptionWarningsTest {
  private static final String RENDER = "render --size 16x12 -o";

  @TempDir Path folder;

  @Test
  void colorsUpTo255GetAHint() {
    assertThat(warnings("demo:knot:2k --color 200,120,40 --background 30,30,30"))
        .contains("--color runs from 0 to 1; did you mean '#c87828'?", "'#1e1e1e'");
    assertThat(warnings("demo:knot:2k --color 1,0,1 --background 2,2,2")).doesNotContain("warning");
  }

  @Test
  void eachUnusedOptionIsNamed() {
    assertThat(warnings("demo:knot:2k --samples 4 --reflect 0.8"))
        .contains("--samples", "--reflect");
  }

  @Test
  void pathsLeavePointsOutOfTheColorAlone() throws IOException {
    Path points =
        Run.write(
            folder.resolve("points.obj"), "v 0 0 0\nv 1 1 0\nv 0 1 1\nv 1 0 0\nf 1 2 3\np 4\n");
    assertThat(warnings(points, "--method path --samples 1")).contains("left out");
    assertThat(warnings(points, "--method path --samples 1 --layer depth"))
        .doesNotContain("warning");
  }

  private String warnings(Object... arguments) {
    return Run.of(
            Stream.concat(Stream.of(RENDER, folder.resolve("out.png")), Stream.of(arguments))
                .toArray())
        .exits(0)
        .err();
  }
}
