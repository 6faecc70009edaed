package dev.lanelight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource({
    "--max-depth 3, --max-depth 3 --method raytrace, --max-depth",
    "--no-shadows --method raytrace, --no-shadows, --no-shadows",
    "--aa 1 --method path --samples 1, --method path --samples 1, in place of --aa",
    "--environment-rotate 9, --environment-rotate 9 --metalness 1, --environment-rotate",
    "--fps 10, --fps 10 --turntable 2, --fps"
  })
  void onlyAnOptionWithoutEffectIsNamedAndAlsoInJson(String unused, String used, String named) {
    Run run = Run.of(RENDER, folder.resolve("out.png"), "demo:knot:2k --json", unused).exits(0);
    assertThat(run.err()).containsOnlyOnce("warning").contains(named);
    assertThat(run.out()).contains(named);
    assertThat(warnings("demo:knot:2k", used)).doesNotContain("warning");
  }

  @Test
  void severalInputsShareOneWarning() {
    assertThat(Run.of(RENDER, folder + "/", "demo:knot:1k demo:knot:2k --seed 1").exits(0).err())
        .containsOnlyOnce("warning");
  }

  @Test
  void compareNamesTheOptionsThatItLeavesAside() {
    warnings("demo:knot:2k");
    Path picture = folder.resolve("out.png");
    assertThat(Run.of("compare", picture, picture, "--studio").exits(0).err())
        .contains("--studio has no effect");
    assertThat(Run.of("compare demo:knot:2k --size 16x12 --backend scalar").exits(0).err())
        .contains("this compares scalar with SIMD");
  }

  @ParameterizedTest
  @CsvSource({
    "render demo:knot --layer color depth, put commas between them",
    "render demo:knot --view top front, put commas between them",
    "render demo:knot --environment studoi, takes studio",
    "render demo:knot --background white, #ffffff",
    "render demo:knot:2k --method path --prepare never, path tracing needs",
    "mesh.ply render, lanelight render mesh.ply",
    "batch list.txt, lanelight batch < list.txt",
    "compare a.npy b.npy, .pfm"
  })
  void commonMistakesGetAHint(String command, String hint) {
    assertThat(Run.of(command).exits(2).err()).contains(hint);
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

  @Test
  void theNormalLayerSaysThatPointsHaveNone() throws IOException {
    Path points = Run.write(folder.resolve("cloud.obj"), "v 0 0 0\nv 1 1 0\nv 0 1 1\n");
    assertThat(warnings(points, "--layer normal")).contains("face the viewer");
    assertThat(warnings("demo:knot:2k --layer normal")).doesNotContain("warning");
  }

  private String warnings(Object... arguments) {
    return Run.of(
            Stream.concat(Stream.of(RENDER, folder.resolve("out.png")), Stream.of(arguments))
                .toArray())
        .exits(0)
        .err();
  }
}
