package dev.lanelight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.io.Pictures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the camera frames, and the warnings about it. */
class FramingTest {
  private static final String SMALL = "--size 64x48 --backend scalar";
  private static final String RENDER = "render " + SMALL;
  private static final String UPRIGHT_TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";

  @TempDir Path in;
  @TempDir Path out;

  @Test
  void strayVerticesAreLeftOutWithAWarningUnlessAllAreFitted() throws IOException {
    StringBuilder obj = new StringBuilder();
    for (int i = 0; i < 3000; i++) {
      obj.append(
          "v %s %s 0\nv %s %s 0\nv %s %s 0\nf -3 -2 -1\n"
              .formatted(i % 50, i / 50, i % 50 + 1, i / 50, i % 50, i / 50 + 1));
    }
    Path mesh = Run.write(in.resolve("scan.obj"), obj + "v 1e7 0 0\nf 1 3 -1\n");
    Path scene =
        Run.write(
            in.resolve("s.yaml"), "version: 1\ncamera: {fit: all}\nobjects: [{mesh: scan.obj}]");

    Run auto = Run.of(RENDER, mesh, "--view front,iso --json -o", out).exits(0);
    Run all = Run.of(RENDER, mesh, "--fit all -o -").exits(0);

    assertThat(auto.err()).hasLineCount(1).contains("warning", "scan.obj", "stray");
    assertThat(auto.json().getFirst().get("warnings")).hasSize(1);
    assertThat(all.err()).doesNotContain("stray");
    assertThat(picture(scene, "-q")).isEqualTo(all.bytes()).isNotEqualTo(picture(mesh, "-q"));
    assertThat(picture(scene, "--fit auto")).isEqualTo(picture(mesh, "-q"));
    Run.of(RENDER, mesh, "--strict -o -").isRefused("stray", "--strict");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"render -o", "render --method raytrace -o", "compare --update --baseline"})
  void anEmptyViewIsAWarningAndUnderStrictNothingIsWritten(String command) throws IOException {
    Path mesh = Run.write(in.resolve("flat.obj"), UPRIGHT_TRIANGLE);

    Run.of(command, out, mesh, SMALL, "--ortho --view front,left --strict")
        .isRefused("sees nothing");
    assertThat(out).isEmptyDirectory();
    Run.of(command, out, mesh, SMALL, "--ortho --view front,back --strict").exits(0);
    assertThat(Run.of(command, out, mesh, SMALL, "--ortho --view front,left").exits(0).err())
        .containsOnlyOnce("flat.obj: the camera sees nothing of the model (in 1 of 2 frames)");
  }

  @Test
  void benchWarnsOfAnEmptyViewToo() {
    String bench = "bench demo:knot:1k --warmup 0 --frames 1 --eye 0,0,50 --target 0,0,99 " + SMALL;

    assertThat(Run.of(bench).exits(0).err()).contains("sees nothing");
    Run.of(bench, "--strict").isRefused("sees nothing");
  }

  @Test
  void pointSizeIsInPixels() throws IOException {
    Path mesh = Run.write(in.resolve("dots.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\np 1 2 3\n");
    Path scene =
        Run.write(
            in.resolve("s.yaml"), "version: 1\npoint-size: auto\nobjects: [{mesh: dots.obj}]");
    Path mask = out.resolve("mask.png");

    Run.of(RENDER, mesh, "--point-size 4 --aa 1 --zoom 0.5 --layer mask -o", mask).exits(0);

    assertThat(Arrays.stream(Pictures.load(mask).argb()).filter(pixel -> pixel == -1))
        .hasSize(3 * 4 * 4);
    StringBuilder grid = new StringBuilder();
    for (int i = 0; i < 100; i++) {
      grid.append("v %s %s 0\np -1\n".formatted(i % 10, i / 10));
    }
    Run.write(mesh, grid.toString());
    assertThat(picture(scene, "-q"))
        .isEqualTo(picture(mesh, "--point-size auto"))
        .isNotEqualTo(picture(mesh, "-q"));
    for (String bad : new String[] {"0", "-1", "65", "nan", "big"}) {
      Run.of(RENDER, mesh, "--point-size", bad, "-o -").isRefused(bad);
    }
  }

  @Test
  void threeMfHasZUpWithOrWithoutAuto() throws IOException {
    Path file = in.resolve("part.3mf");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("3D/3dmodel.model"));
      zip.write(
          """
          <model xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02"><resources>
          <object id="1"><mesh><vertices><vertex x="0" y="0" z="0"/><vertex x="3" y="0" z="1"/>
          <vertex x="0" y="2" z="1"/></vertices><triangles><triangle v1="0" v2="1" v3="2"/>
          </triangles></mesh></object></resources><build><item objectid="1"/></build></model>
          """
              .getBytes(StandardCharsets.UTF_8));
    }

    assertThat(picture(file, "--up +z"))
        .isEqualTo(picture(file, "-q"))
        .isEqualTo(picture(file, "--up auto"))
        .isNotEqualTo(picture(file, "--up +y"));
  }

  private static byte[] picture(Path input, String options) {
    return Run.of(RENDER, input, options, "-o -").exits(0).bytes();
  }
}
