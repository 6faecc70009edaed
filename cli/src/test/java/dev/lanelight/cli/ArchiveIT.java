package dev.lanelight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.io.Pictures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unpacks the archive into a path with spaces, and runs it through a link from elsewhere. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it tests the POSIX launcher")
class ArchiveIT {
  private static final String SMALL = "render demo:knot:1k --size 32x24 --quiet";

  @TempDir static Path scratch;
  private static Path link;

  @TempDir Path work;

  @BeforeAll
  static void unpack() throws Exception {
    Path home = Files.createDirectory(scratch.resolve("my programs"));
    Path archive = Path.of(System.getProperty("lanelight.archive"));
    Run.ofProcess(
            new ProcessBuilder(Run.words("tar --strip-components 1 -xzf", archive, "-C", home)))
        .exits(0);
    assertThat(home.resolve("bin/lanelight.cmd")).exists();
    assertThat(home.resolve("share/bash-completion/completions/lanelight"))
        .content()
        .contains("--turntable");
    link = Files.createSymbolicLink(scratch.resolve("link"), Path.of("my programs/bin/lanelight"));
  }

  @Test
  void rendersOnSimdInSilenceIntoTheCurrentFolder() throws Exception {
    Run run = Run.ofProcess(lanelight("", SMALL, "--backend simd --json")).exits(0);

    assertThat(run.err()).isEmpty();
    assertThat(run.json().getFirst().get("backend").asString()).isEqualTo("simd");
    assertThat(Pictures.load(work.resolve("knot-1k.png")).width()).isEqualTo(32);
  }

  @Test
  void startsFromItsCacheAndSurvivesItsRuin() throws Exception {
    Run logged = Run.ofProcess(lanelight("-Xlog:class+load", "--version")).exits(0);
    assertThat(logged.out()).contains("picocli.CommandLine source: shared objects file");

    Path cache = scratch.resolve("cache");
    String name =
        Run.files(cache).stream().filter(file -> file.endsWith(".aot")).findAny().orElseThrow();
    Path sound = Files.move(cache.resolve(name), scratch.resolve("sound"));
    Files.writeString(cache.resolve(name), "ruined");
    Run run = Run.ofProcess(lanelight("", "--version"));
    Files.move(sound, cache.resolve(name), StandardCopyOption.REPLACE_EXISTING);

    assertThat(run.exits(0).err()).isEmpty();
    assertThat(run.out()).matches("lanelight \\d\\S+\\n");
  }

  /** By itself, the JVM would change the kind of object pointer between these two. */
  @ParameterizedTest
  @ValueSource(strings = {"-Xmx200m", "-Xmx40g"})
  void theCacheServesAnyHeapAndHoldsTheStreamingClasses(String heap) throws Exception {
    for (String format : List.of("ply", "stl", "glb")) {
      LargeModels.write(work.resolve("large." + format));
    }
    Run logged =
        Run.ofProcess(
                lanelight(heap + " -Xlog:class+load", "render . --size 32x24 --prepare never"))
            .exits(0);

    for (String type : List.of("MappedPly", "MappedStl", "InPlacePrimitive", "StreamRasterizer")) {
      assertThat(logged.out()).contains("." + type + " source: shared objects file");
    }
  }

  /** Machine code would crash the JVM on a processor with fewer instructions. */
  @Test
  void theCacheHoldsNoMachineCode() throws Exception {
    Run logged = Run.ofProcess(lanelight("-Xlog:aot+codecache+init", "--version")).exits(0);

    assertThat(logged.out()).contains("AOT Code Cache is empty");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LC_ALL=C", "LC_ALL=xx_XX.UTF-8", "LANG=xx_XX", "LC_TIME=xx_XX.UTF-8"})
  @EnabledOnOs(OS.LINUX)
  void opensAnyNameInALocaleThatIsNotInstalled(String setting) throws Exception {
    Run.write(work.resolve("mesh.obj"), Run.OBJ);
    // The shell makes the name, since this JVM's own locale may not allow it.
    String script =
        "n=$(printf 'st\\303\\274hl'); mv mesh.obj $n.obj; unset LC_ALL; export LANG=C.UTF-8 $1;"
            + " \"$0\" render $n.obj --size 8x8 && rm $n.obj $n.png";
    ProcessBuilder shell = lanelight("").command("sh", "-c", script, link.toString(), setting);

    assertThat(Run.ofProcess(shell).exits(0).err()).contains("stühl.obj -> stühl.png");
  }

  @Test
  void theUsersCollectorWins() throws Exception {
    Run serial = Run.ofProcess(lanelight("-XX:+UseSerialGC -Xlog:gc", "--version")).exits(0);

    assertThat(serial.out()).contains("Using Serial");
  }

  @Test
  void runningOutOfMemoryGetsOneLine() throws Exception {
    Run run = Run.ofProcess(lanelight("-Xmx96m", "render demo:knot:20m")).exits(3);

    assertThat(run.err()).hasLineCount(1).containsPattern("needs about 1\\d00 MB.*-Xmx1\\d00m");
  }

  @Test
  void workThatCannotFitIsRefusedAtOnceWithItsNeed() throws Exception {
    LargeModels.write(work.resolve("a.stl"));
    Run.write(
        work.resolve("many.yaml"),
        "version: 1\nobjects: [{shape: box, repeat: {count: 200000, translate: [2, 0, 0]}}]\n");
    String small = "-Xmx20m -Xmn4m";

    Run traced =
        Run.ofProcess(lanelight(small, "render a.stl --size 8x8 --method raytrace")).exits(3);
    Run many = Run.ofProcess(lanelight("-Xmx180m", "render many.yaml --size 8x8")).exits(3);

    assertThat(traced.err())
        .hasLineCount(1)
        .contains("ray tracing of 257,762 triangles", "-Xmx200m");
    assertThat(many.err()).hasLineCount(1).contains("200,000 objects", "-Xmx700m");
    assertThat(Run.files(work)).containsExactly("a.stl", "many.yaml");
    Run.ofProcess(lanelight(small, "render a.stl --size 8x8")).exits(0);
    Run.ofProcess(lanelight(small, "info a.stl")).exits(0);
  }

  @Test
  void aTextureThatDoesNotFitIsAFailureAndNoBaseline() throws Exception {
    Models.texture(work.resolve("wood.png"), 4096);
    Models.texturedObj(work.resolve("a.obj"), "wood.png");

    Run run =
        Run.ofProcess(lanelight("-Xmx64m", "compare a.obj --size 8x8 --update --baseline kept"))
            .exits(3);

    assertThat(run.err()).hasLineCount(1).contains("memory", "-Xmx");
    assertThat(work.resolve("kept")).doesNotExist();
  }

  @Test
  @Timeout(120)
  void aSignalReachesTheJvmAndLeavesNoFile() throws Exception {
    Process process = lanelight("", SMALL, "--turntable 1000000 -o long.gif").start();
    try {
      while (process.isAlive() && Run.files(work).isEmpty()) {
        Thread.sleep(20);
      }
      process.destroy();

      assertThat(process.waitFor()).isEqualTo(128 + 15);
      assertThat(work).isEmptyDirectory();
    } finally {
      process.destroyForcibly();
    }
  }

  private ProcessBuilder lanelight(String jvmOptions, Object... arguments) {
    ProcessBuilder program = new ProcessBuilder(link.toString()).directory(work.toFile());
    program.command().addAll(Run.words(arguments));
    program.environment().put("JAVA_HOME", System.getProperty("java.home"));
    program.environment().put("LANELIGHT_CACHE", scratch.resolve("cache").toString());
    program.environment().put("LANELIGHT_OPTS", jvmOptions);
    return program;
  }
}
