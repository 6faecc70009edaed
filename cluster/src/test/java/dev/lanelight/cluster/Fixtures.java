package dev.lanelight.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lanelight.Picture;
import dev.lanelight.cli.terminal.Terminal;
import dev.lanelight.io.Pictures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Models to render, and the ordinary command to compare the job with. */
final class Fixtures {
  private Fixtures() {}

  /** Writes a cone as ASCII PLY. Each number of sides gives another picture. */
  static Path cone(Path file, int sides) throws IOException {
    StringBuilder text = new StringBuilder("ply\nformat ascii 1.0\nelement vertex " + (sides + 1));
    text.append("\nproperty float x\nproperty float y\nproperty float z\nelement face " + sides);
    text.append("\nproperty list uchar int vertex_indices\nend_header\n");
    for (int i = 0; i < sides; i++) {
      double angle = 2 * Math.PI * i / sides;
      text.append(Math.sin(angle) + " 0 " + Math.cos(angle) + "\n");
    }
    text.append("0.3 1.5 0\n");
    for (int i = 0; i < sides; i++) {
      text.append("3 " + i + " " + (i + 1) % sides + " " + sides + "\n");
    }
    return write(file, text.toString());
  }

  /** Writes a spiral of points as binary PLY, large enough to be read in place. */
  static Path largeCloud(Path file) throws IOException {
    int points = 360_000;
    byte[] header =
        ("ply\nformat binary_little_endian 1.0\nelement vertex "
                + points
                + "\nproperty float x\nproperty float y\nproperty float z\nend_header\n")
            .getBytes(UTF_8);
    ByteBuffer bytes =
        ByteBuffer.allocate(header.length + 12 * points).order(ByteOrder.LITTLE_ENDIAN).put(header);
    for (int i = 0; i < points; i++) {
      bytes
          .putFloat((float) Math.sin(i / 1e4))
          .putFloat(i / 1e5f)
          .putFloat((float) Math.cos(i / 1e4));
    }
    return Files.write(file, bytes.array());
  }

  /** Writes a scene file that needs a mesh, which needs a material, which needs a texture. */
  static void texturedScene(Path folder) throws IOException {
    write(folder.resolve("room.yaml"), "version: 1\nobjects:\n  - {mesh: parts/wall.obj}\n");
    write(
        folder.resolve("parts/wall.obj"),
        """
        mtllib wall.mtl
        v 0 0 0
        v 1 0 0
        v 0 1 0
        vt 0 0
        vt 1 0
        vt 0 1
        usemtl paint
        f 1/1 2/2 3/3
        """);
    write(folder.resolve("parts/wall.mtl"), "newmtl paint\nKd 1 1 1\nmap_Kd ..\\Maps\\PAINT.JPG\n");
    int[] texels = {0xffff0000, 0xff00ff00, 0xff0000ff, 0xffffff00};
    Pictures.save(Picture.of(2, 2, texels), folder.resolve("maps/paint.jpg"));
  }

  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Makes arguments of paths as they are, and of strings word by word. */
  static String[] words(Object... parts) {
    return Arrays.stream(parts)
        .flatMap(
            part ->
                part instanceof String text
                    ? Stream.of(text.split(" "))
                    : Stream.of(part.toString()))
        .toArray(String[]::new);
  }

  /** Runs {@code lanelight render} on the scalar kernels, and expects this exit code. */
  static void renderLocally(int exit, Object... arguments) {
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(), said, new PrintStream(said, true, UTF_8), false, false);
    String[] all =
        Stream.concat(Stream.of("render", "--backend=scalar"), Stream.of(words(arguments)))
            .toArray(String[]::new);
    assertThat(dev.lanelight.cli.Main.run(terminal, all)).as(said.toString(UTF_8)).isEqualTo(exit);
  }

  /** Checks for the same files with the same bytes, and nothing else but manifests. */
  static void assertSamePictures(Path actual, Path expected) throws IOException {
    assertThat(entries(actual)).isNotEmpty().isEqualTo(entries(expected));
    for (Path entry : entries(expected)) {
      if (Files.isRegularFile(expected.resolve(entry))) {
        assertThat(actual.resolve(entry)).hasSameBinaryContentAs(expected.resolve(entry));
      }
    }
  }

  static List<JsonNode> rows(Path manifest) throws IOException {
    List<JsonNode> rows = new ArrayList<>();
    for (String line : Files.readAllLines(manifest)) {
      rows.add(new ObjectMapper().readTree(line));
    }
    return rows;
  }

  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.skip(1)
          .filter(path -> !path.toString().endsWith(".jsonl"))
          .map(folder::relativize)
          .sorted()
          .toList();
    }
  }
}
