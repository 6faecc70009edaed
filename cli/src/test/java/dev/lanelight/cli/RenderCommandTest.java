package dev.lanelight.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.Picture;
import dev.lanelight.io.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class RenderCommandTest {
  private static final String RENDER = "render --size 32x24 --backend scalar";

  @TempDir Path in;
  @TempDir Path out;
  private Path mesh;

  @BeforeEach
  void writeMesh() throws IOException {
    mesh = Run.write(in.resolve("mesh.obj"), Run.OBJ);
  }

  @Test
  void reportsWhatItWrote() throws IOException {
    Path file = out.resolve("a picture.png");
    Run run = Run.of(RENDER, mesh, "--json --stats -o", file).exits(0);

    JsonNode result = run.json().getFirst();
    assertThat(run.err()).isEmpty();
    assertThat(result.get("file").asString()).isEqualTo(mesh.toString());
    assertThat(result.at("/outputs/0").asString()).isEqualTo(file.toString());
    assertThat(result.get("triangles").asInt()).isEqualTo(4);
    assertThat(result.get("backend").asString()).isEqualTo("scalar");
    assertThat(result.get("lanes").asInt()).isOne();
    assertThat(List.of("loadMs", "prepareMs", "renderMs", "writeMs"))
        .allMatch(key -> result.path(key).isNumber());
    assertThat(result.at("/stats/stageMs")).isNotEmpty();
    assertThat(Pictures.load(file).width()).isEqualTo(32);
  }

  @Test
  void standardInputAndOutputCarryTheSameBytesAsFiles() throws IOException {
    Run.of(RENDER, mesh, "-o", out).exits(0);
    Run piped = Run.withInput(Run.OBJ, RENDER, "- -o - --quiet").exits(0);

    assertThat(out.resolve("mesh.png")).hasBinaryContent(piped.bytes());
    assertThat(piped.err()).isEmpty();
  }

  @Test
  void aFolderKeepsItsTreeAndABadFileStopsNoOther() throws IOException {
    Run.write(in.resolve("broken.obj"), "v 0 0 0\nf 1 2 9\n");
    Run.write(in.resolve("deep/mesh.obj"), Run.OBJ);
    Run.write(in.resolve("mesh.off"), "OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n");
    Run.write(in.resolve("notes.txt"), "not a mesh");

    Run run = Run.of(RENDER, in, mesh, "--json -o", out).exits(2);

    assertThat(Run.files(out)).containsExactly("deep/mesh.png", "mesh-obj.png", "mesh-off.png");
    assertThat(run.json())
        .extracting(each -> each.has("error"))
        .containsExactly(true, false, false, false);
    assertThat(run.err()).hasLineCount(1).contains("broken.obj");
  }

  @Test
  void skipExistingDoesOnlyWhatIsMissingAndReadsNothingElse() throws IOException {
    Path kept = Run.write(out.resolve("mesh-001.png"), "earlier");

    Run.of(RENDER, mesh, "--turntable 3 --skip-existing -o", out).exits(0);
    Run.write(mesh, "no longer a mesh");
    Run again = Run.of(RENDER, mesh, "--turntable 3 --skip-existing --json -o", out).exits(0);

    assertThat(Run.files(out)).containsExactly("mesh-000.png", "mesh-001.png", "mesh-002.png");
    assertThat(kept).hasContent("earlier");
    assertThat(again.json().getFirst().get("skipped").asInt()).isEqualTo(3);
  }

  @Test
  void neverWritesOverATexture() throws IOException {
    Path texture = in.resolve("mesh.png");
    Pictures.save(Picture.of(1, 1, new int[] {0xffff0000}), texture);
    Run.write(in.resolve("mesh.mtl"), "newmtl red\nmap_Kd mesh.png\n");
    Run.write(
        mesh, "mtllib mesh.mtl\nusemtl red\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n");

    Run.of(RENDER, mesh, "-o", in).isRefused("mesh.png", "texture");

    assertThat(Pictures.load(texture).argb()).containsExactly(0xffff0000);
  }

  @Test
  void aTurntableComesRoundAndASheetHoldsItsFrames() throws IOException {
    String orbit = "--target 0,0,0 --turntable 4 --eye 0,0,16 -o";
    Run.of(RENDER, mesh, orbit, out).exits(0);
    Run.of(RENDER, mesh, "--sheet", orbit, out.resolve("sheet.png")).exits(0);
    Run.of(RENDER, mesh, "--target 0,0,0 --eye 16,0,0 -o", out.resolve("right.png")).exits(0);

    Picture second = Pictures.load(out.resolve("mesh-001.png"));
    Picture sheet = Pictures.load(out.resolve("sheet.png"));
    assertThat(out.resolve("mesh-001.png")).hasSameBinaryContentAs(out.resolve("right.png"));
    assertThat(second.argb()).isNotEqualTo(Pictures.load(out.resolve("mesh-003.png")).argb());
    for (int i = 0; i < 32 * 24; i++) {
      assertThat(sheet.argb()[i / 32 * 64 + 32 + i % 32]).isEqualTo(second.argb()[i]);
    }
  }

  @Test
  void oneFileHoldsAnAnimation() throws IOException {
    Run.of(RENDER, mesh, "--turntable 3 -o", out.resolve("spin.png")).exits(0);
    Run.of(RENDER, mesh, "--turntable 3 -o", out.resolve("spin.gif")).exits(0);

    assertThat(Run.files(out)).containsExactly("spin.gif", "spin.png");
    assertThat(Files.readString(out.resolve("spin.png"), ISO_8859_1).split("fcTL")).hasSize(4);
    ImageReader gif = ImageIO.getImageReadersByFormatName("gif").next();
    try (var file = ImageIO.createImageInputStream(out.resolve("spin.gif").toFile())) {
      gif.setInput(file);
      assertThat(gif.getNumImages(true)).isEqualTo(3);
    }
  }

  @Test
  void depthInPfmIsTheTrueDistance() throws IOException {
    Path file = out.resolve("depth.pfm");
    Run.of(RENDER, mesh, "--layer depth --eye 0.5,0.5,-7 --target 0.5,0.5,0 -o", file).exits(0);

    assertThat(Pictures.load(file).plane(0)[12 * 32 + 16]).isBetween(6.999f, 7.001f);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --sise 3                      | did you mean --size?
          --size 0x10                   | 0x10
          --size big                    | WxH
          --aa 3                        | 1, 4 or 16
          --color red                   | R,G,B
          --eye 1,2                     | X,Y,Z
          --eye NaN,0,0                 | X,Y,Z
          --eye 1,2,3 --target 1,2,3    | eye
          --eye 1.5,1,0.5               | eye
          --eye 1,2,3 --view top        | --view
          --sun 0,0,0:1,1,1             | direction
          --opacity 2                   | 0 to 1
          --shading toon                | flat, gouraud
          --turntable 0                 | --turntable
          --threads 0                   | threads
          --fps 0                       | --fps
          demo:knot                     | {name}
          """)
  void aMistakeGetsOneLineAndLeavesTheEarlierPicture(String arguments, String says)
      throws IOException {
    Path earlier = Run.write(out.resolve("a.png"), "earlier");

    Run.of(RENDER, mesh, arguments, "-o", earlier).isRefused(says);

    assertThat(Run.files(out)).containsExactly("a.png");
    assertThat(earlier).hasContent("earlier");
  }

  @Test
  void aForgottenWordIsNamedBeforeAnythingIsWritten() {
    Run.of("mesh.ply").isRefused("did you mean 'lanelight render mesh.ply'?");
    Run.of("rendr", mesh).isRefused("did you mean render?");
    Run.of(RENDER, mesh, "--shadow").isRefused("did you mean --shadows?");
    Run.of(RENDER, mesh, "out.png").isRefused("use -o out.png");
  }

  @Test
  void aMirrorWithoutRaysIsAWarning() {
    assertThat(Run.of(RENDER, mesh, "--reflect 0.5 -o", out).exits(0).err())
        .contains("--reflect shows only with --method raytrace");
    assertThat(Run.of(RENDER, mesh, "--reflect 0.5 --method raytrace -o", out).exits(0).err())
        .doesNotContain("warning");
  }

  @Test
  void aBatchEndsWithItsCountOfFailures() {
    assertThat(Run.of(RENDER, in.resolve("missing.obj"), mesh, "-o", out).exits(2).err().strip())
        .endsWith("1 of 2 inputs failed; see above");
  }

  @Test
  void anUnwritableOutputIsRefusedBeforeTheInputIsRead() {
    Path missing = in.resolve("missing.obj");

    Run.of(RENDER, missing, "-o", mesh.resolve("a.png")).isRefused("is not a folder");
    Run.of(RENDER, missing, "-o", out.resolve("typo/a.png")).isRefused("no folder");
    Run.of(RENDER, missing, "-o", out).isRefused("missing.obj", "no such file");
    Run.of(RENDER, mesh, "--json -o -").isRefused("standard output");
    Run.of(RENDER, out).isRefused("no meshes");
    assertThat(out).isEmptyDirectory();
  }
}
