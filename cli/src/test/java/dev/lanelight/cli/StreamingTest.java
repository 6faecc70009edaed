package dev.lanelight.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.cli.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Large files, which the commands read in place and stream. */
class StreamingTest {
  private static final String SMALL = "--size 160x120 --backend scalar";
  private static final String RENDER = "render " + SMALL;

  @TempDir static Path models;
  @TempDir Path work;

  @BeforeAll
  static void writeModels() throws IOException {
    for (String name :
        List.of("a.ply", "painted.ply", "points.ply", "painted-points.ply", "a.stl", "a.glb")) {
      assertThat(Files.size(LargeModels.write(models.resolve(name)))).isGreaterThan(4 << 20);
    }
    Run.write(
        models.resolve("scene.yaml"),
        "version: 1\nobjects:\n  - {mesh: painted.ply, rotate: [0, 90, 0]}\n");
  }

  @ParameterizedTest
  @CsvSource({
    "a.ply, --floor --shadows",
    "painted.ply, --aa 4",
    "painted.ply, --color 0.5",
    "a.stl, --aa 4",
    "a.glb, --turntable 2",
    "points.ply, --aa 1",
    "painted-points.ply, --point-size auto",
    "scene.yaml, --aa 4"
  })
  void streamedAndPreparedFilesAreTheSameBytes(String name, String options) throws IOException {
    for (String when : List.of("never", "always")) {
      Run run =
          Run.of(
              RENDER,
              models.resolve(name),
              options,
              "--strict --json --prepare",
              when,
              "-o",
              work.resolve(when + ".png"));

      assertThat(result(run).get("prepared").asBoolean()).isEqualTo(when.equals("always"));
    }
    assertThat(work.resolve("never.png")).hasSameBinaryContentAs(work.resolve("always.png"));
  }

  @Test
  void autoStreamsOneFrameAndPreparesMany() throws IOException {
    Path mesh = models.resolve("a.ply");
    String tiny = "--size 16x16 --backend scalar --json";

    assertThat(prepared("render", tiny, mesh, "-o", work)).isFalse();
    assertThat(prepared("render", tiny, mesh, "--turntable 20 -o", work)).isTrue();
    assertThat(prepared("bench --warmup 0 --frames 1", tiny, mesh)).isTrue();
    assertThat(prepared("bench --warmup 0 --frames 1 --prepare never", tiny, mesh)).isFalse();
  }

  @Test
  void theJsonNamesTheKernelsThatStreamed() throws IOException {
    for (String backend : List.of("scalar", "simd")) {
      Run run =
          Run.of(
              "render --size 16x16 --prepare never --json --backend",
              backend,
              models.resolve("a.ply"),
              "-o",
              work.resolve(backend + ".png"));

      assertThat(result(run).get("backend").asString()).isEqualTo(backend);
    }
    assertThat(work.resolve("simd.png")).hasSameBinaryContentAs(work.resolve("scalar.png"));
  }

  @Test
  void neverSaysWhatNeedsPreparing() {
    String never = "demo:knot:1k --prepare never " + SMALL;

    Run.of("render", never, "--method raytrace -o", work).isRefused("ray tracing");
    Run.of("compare", never, "--opacity 0.5 --update --baseline", work).isRefused("transparency");
    assertThat(work).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"index", "count", "cut"})
  void damageIsOneLineAndKeepsTheEarlierPicture(String damage) throws IOException {
    byte[] bytes = Files.readAllBytes(models.resolve("a.ply"));
    switch (damage) {
      case "index" -> bytes[bytes.length - 1] = 1;
      case "count" -> bytes[new String(bytes, ISO_8859_1).indexOf("face ") + 5] = '9';
      default -> bytes = Arrays.copyOf(bytes, bytes.length - 100);
    }
    Path mesh = Files.write(work.resolve("a.ply"), bytes);
    Path picture = Run.write(work.resolve("a.png"), "earlier");

    Run.of(RENDER, mesh, "-o", picture).isRefused("a.ply: offset ");
    assertThat(picture).hasContent("earlier");
    assertThat(Run.files(work)).containsExactly("a.ply", "a.png");
  }

  /** The warning about {@code --reflect} is printed between loading and the first frame. */
  @ParameterizedTest
  @CsvSource({"a.ply, never", "a.stl, never", "a.glb, never", "a.ply, always"})
  void aFileThatShrinksIsOneLineAndKeepsTheEarlierPicture(String name, String when)
      throws IOException {
    Path mesh = Files.copy(models.resolve(name), work.resolve(name));
    Path picture = Run.write(work.resolve("a.png"), "earlier");
    ByteArrayOutputStream err =
        new ByteArrayOutputStream() {
          @Override
          public void flush() throws IOException {
            try (RandomAccessFile file = new RandomAccessFile(mesh.toFile(), "rw")) {
              file.setLength(100_000);
            }
          }
        };

    int exit =
        run(
            InputStream.nullInputStream(),
            err,
            false,
            RENDER,
            mesh,
            "--reflect 0.5 --prepare",
            when,
            "-o",
            picture);

    assertThat(err.toString(StandardCharsets.UTF_8))
        .hasLineCount(2)
        .contains(name + ": offset 100000");
    assertThat(exit).isEqualTo(2);
    assertThat(picture).hasContent("earlier");
    assertThat(Run.files(work)).containsExactlyInAnyOrder(name, "a.png");
  }

  @Test
  void infoCountsAndMeasuresInPlace() throws IOException {
    JsonNode stl = result(Run.of("info --json", models.resolve("a.stl")));
    JsonNode points = result(Run.of("info --json", models.resolve("points.ply")));
    JsonNode turned = result(Run.of("info --json", models.resolve("scene.yaml"))).get("bounds");

    assertThat(stl.get("triangles").asInt()).isEqualTo(LargeModels.TRIANGLES);
    assertThat(stl.get("vertices").asInt()).isEqualTo(LargeModels.VERTICES);
    assertThat(points.get("points").asInt()).isEqualTo(LargeModels.POINTS);
    assertThat(Math.round(turned.get("min").get(2).asDouble())).isEqualTo(-359);
    assertThat(Math.round(turned.get("max").get(0).asDouble())).isEqualTo(359);
  }

  /** Standard input stays open until the status line has appeared. */
  @Test
  @Timeout(60)
  void aLongReadShowsAStatusLineAndClearsIt() {
    CountDownLatch shown = new CountDownLatch(1);
    ByteArrayOutputStream err =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            shown.countDown();
          }
        };
    InputStream slow =
        new InputStream() {
          @Override
          public int read() throws IOException {
            try {
              shown.await();
              return -1;
            } catch (InterruptedException e) {
              throw new IOException(e);
            }
          }
        };

    run(slow, err, true, "info -");

    assertThat(err.toString(StandardCharsets.UTF_8))
        .containsPattern("\rreading -: \\d+ s\r +\rlanelight: ");
  }

  private static int run(InputStream in, OutputStream err, boolean tty, Object... arguments) {
    PrintStream messages = new PrintStream(err, true, StandardCharsets.UTF_8);
    return Main.run(
        new Terminal(in, OutputStream.nullOutputStream(), messages, false, tty),
        Run.words(arguments).toArray(String[]::new));
  }

  private static boolean prepared(Object... arguments) throws IOException {
    return result(Run.of(arguments)).get("prepared").asBoolean();
  }

  private static JsonNode result(Run run) throws IOException {
    return run.exits(0).json().getFirst();
  }
}
