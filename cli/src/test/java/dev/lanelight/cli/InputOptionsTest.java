package dev.lanelight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Other people's files: what is read, what is refused, and what reaches the terminal. */
class InputOptionsTest {
  private static final String RENDER = "render --size 32x24 --backend scalar";
  private static final String STL =
      "solid a\n"
          + "facet normal 0 0 0\n"
          + "outer loop\n"
          + "vertex 0 0 0\n"
          + "vertex 3 0 1\n"
          + "vertex 0 2 1\n"
          + "endloop\n"
          + "endfacet\n"
          + "endsolid a\n";

  @TempDir Path in;
  @TempDir Path out;

  @Test
  void strictMakesAWarningAnErrorAndWritesNothingForIt() throws IOException {
    Path bare = Models.texturedObj(in.resolve("bare.obj"), "absent.png");
    Path sound = Run.write(in.resolve("sound.obj"), Run.OBJ);

    Run.of(RENDER, bare, "--strict -o", out).isRefused("bare.obj", "absent.png", "--strict");
    Run.of("info --strict", bare).isRefused("absent.png");
    Run.of("compare --size 8x8 --strict --update --baseline", out, bare).isRefused("absent.png");
    Run.of(RENDER, bare, sound, "--strict -o", out).exits(2);
    assertThat(Run.files(out)).containsExactly("sound.png");
    assertThat(Run.of(RENDER, bare, "-o", out).exits(0).err()).contains("warning");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../secret.png", "IN/secret.png", "link.png"})
  void confineHidesFilesOutsideTheFolder(String path) throws IOException {
    Models.texture(in.resolve("secret.png"), 1);
    Path upload = in.resolve("upload");
    Path mesh = Models.texturedObj(upload.resolve("a.obj"), path.replace("IN", in.toString()));
    Files.createSymbolicLink(upload.resolve("link.png"), in.resolve("secret.png"));

    Run free = Run.of(RENDER, mesh, "-o -").exits(0);
    Run within = Run.of(RENDER, mesh, "-o - --strict --confine", in).exits(0);
    Run confined = Run.of(RENDER, mesh, "-o - --confine", upload).exits(0);

    assertThat(within.bytes()).isEqualTo(free.bytes());
    assertThat(confined.bytes()).isNotEqualTo(free.bytes());
    assertThat(confined.err()).contains("was not found");
    assertThat(
            Run.of("info --json --confine", upload, mesh)
                .json()
                .getFirst()
                .get("textures")
                .asInt(-1))
        .isZero();
  }

  @Test
  void confineHoldsForStandardInputAndNeedsAFolder() throws IOException {
    Path mesh = Run.write(in.resolve("mesh.obj"), Run.OBJ);
    String scene = "version: 1\nobjects:\n  - {mesh: '" + mesh + "'}\n";

    Run.withInput(scene, "info - --confine", in).exits(0);
    Run.withInput(scene, "info - --confine", out).isRefused("mesh.obj");
    Run.of("info", mesh, "--confine", in.resolve("absent")).isRefused("--confine");
    Run.of("info", mesh, "--confine=").isRefused("--confine");
  }

  @Test
  void upAutoIsZForStlAlone() throws IOException {
    Path stl = Run.write(in.resolve("part.STL"), STL);
    Path obj = Run.write(in.resolve("part.obj"), Run.OBJ);
    byte[] upright = picture(stl, "--up +z");

    assertThat(picture(stl, "--up auto")).isEqualTo(upright).isNotEqualTo(picture(stl, "-q"));
    assertThat(picture(stl, "--up auto --up +y")).isEqualTo(picture(stl, "-q"));
    assertThat(Run.withInput(STL, RENDER, "- --up auto -o -").bytes()).isEqualTo(upright);
    assertThat(picture(obj, "--up auto")).isEqualTo(picture(obj, "-q"));
  }

  @Test
  void unreadFormatsInFoldersGetOneWarning() throws IOException {
    Run.write(in.resolve("mesh.obj"), Run.OBJ);
    for (String name : List.of("a.fbx", "deep/b.FBX", "c.step", "notes.txt", ".hidden.fbx")) {
      Run.write(in.resolve(name), "");
    }

    assertThat(Run.of("info", in, in).exits(0).err())
        .hasLineCount(1)
        .contains("warning", "3 model files", "2 FBX, 1 STEP");
    Run.of("info --strict", in).isRefused("2 FBX");
    assertThat(Run.of("info", in.resolve("mesh.obj")).exits(0).err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "info",
        "info --json",
        RENDER + " --stats -o",
        RENDER + " --json -o",
        "compare --size 8x8 --update --baseline",
        "bench --size 8x8 --warmup 0 --frames 1 -o"
      })
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "such a file cannot exist there")
  void controlCharactersNeverReachTheTerminal(String command) throws IOException {
    Run.write(
        in.resolve("a\033[2J\nforged\177.obj"), "mtllib \033]0;x\007\u009b\u202e.mtl\n" + Run.OBJ);
    Run.write(in.resolve("b\r.obj"), "v 0 0 0\nf 1 2 \033[31m\n");

    Run run =
        (command.startsWith("info") ? Run.of(command, in) : Run.of(command, out, in)).exits(2);

    assertThat(run.out() + run.err())
        .doesNotContainPattern("[\\p{Cc}\\p{Cf}&&[^\\n]]")
        .contains("[2J\\nforged", "\\u007f", "\\u202e");
  }

  @Test
  void negativeNumbersAreValuesAndTheLastOfAnOptionWins() throws IOException {
    Path mesh = Run.write(in.resolve("mesh.obj"), Run.OBJ);

    assertThat(picture(mesh, "--eye 1,1,1 --eye -9,2,0.5 --up -z --floor --no-floor"))
        .isEqualTo(picture(mesh, "--eye=-9,2,0.5 --up=0,0,-1"));
    assertThat(picture(mesh, "--no-floor --floor"))
        .isEqualTo(picture(mesh, "--floor=true"))
        .isNotEqualTo(picture(mesh, "--floor=false"));
  }

  private static byte[] picture(Path mesh, String options) {
    return Run.of(RENDER, mesh, options, "-o -").exits(0).bytes();
  }
}
