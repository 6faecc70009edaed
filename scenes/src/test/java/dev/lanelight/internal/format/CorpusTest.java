package dev.lanelight.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lanelight.model.Color;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Texture;
import dev.lanelight.model.Vec3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Files from real exporters. They are not ours to ship, so these run only beside {@code shared}.
 */
@EnabledIf("hasData")
class CorpusTest {
  private static final Path DATA = Path.of("../../shared/data");
  private static final Path ODD = DATA.resolve("odd-files");

  static boolean hasData() {
    return Files.isDirectory(DATA);
  }

  static Stream<Arguments> formats() throws IOException {
    return Files.readAllLines(DATA.resolve("formats/expected.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(columns -> Arguments.of(columns[0], Long.parseLong(columns[1])));
  }

  static Stream<Arguments> oddFiles() throws IOException {
    return Pattern.compile(
            "\"file\": \"(.*?)\", \"triangles\": (\\d+), \"bbox_min\": \\[(.*?)], \"bbox_max\":"
                + " \\[(.*?)]")
        .matcher(Files.readString(ODD.resolve("expected.json")))
        .results()
        .map(
            m ->
                Arguments.of(
                    m.group(1),
                    Long.parseLong(m.group(2)),
                    vector(m.group(3)),
                    vector(m.group(4))));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void givesTheExpectedCount(String name, long triangles) throws IOException {
    assertThat(Loaded.of(DATA.resolve("formats").resolve(name)).triangleCount())
        .isEqualTo(triangles);
  }

  @ParameterizedTest
  @MethodSource("oddFiles")
  void givesTheExpectedBounds(String name, long triangles, Vec3 min, Vec3 max) throws IOException {
    Loaded loaded = Loaded.of(ODD.resolve(name));
    assertThat(loaded.triangleCount()).isEqualTo(triangles);
    assertThat(loaded.bounds().min().minus(min).length()).isLessThan(1e-6);
    assertThat(loaded.bounds().max().minus(max).length()).isLessThan(1e-6);
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void coversConcavePolygons() throws IOException {
    assertThat(Loaded.of(ODD.resolve("06-concave.obj")).area()).isEqualTo(7);
    assertThat(Loaded.of(DATA.resolve("formats/trimesh/wallhole.obj")).area())
        .isCloseTo(721.42, within(0.01));
  }

  @Test
  void givesTheIntendedColors() throws IOException {
    assertThat(Loaded.of(ODD.resolve("03-bom.obj")).material().color())
        .isEqualTo(new Color(1, 0, 0));
    assertThat(Loaded.of(ODD.resolve("12-tr-one.obj")).material().opacity()).isEqualTo(1);
    assertThat(Loaded.of(ODD.resolve("13-float-colours.ply")).atCorners(Mesh.Attribute.COLOR, 1))
        .containsOnly(0.5);
    for (String name : List.of("11-windows-texture-path.obj", "18-one-value-ka.obj")) {
      Material material = Loaded.of(ODD.resolve(name)).material();
      assertThat(material.color()).isEqualTo(Color.WHITE);
      assertThat(material.textures()).containsOnlyKeys(Texture.Slot.COLOR);
    }
  }

  private static Vec3 vector(String numbers) {
    double[] xyz = Stream.of(numbers.split(",")).mapToDouble(Double::parseDouble).toArray();
    return new Vec3(xyz[0], xyz[1], xyz[2]);
  }
}
