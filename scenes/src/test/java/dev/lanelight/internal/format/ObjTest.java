package dev.lanelight.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lanelight.model.Color;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Mesh.Attribute;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjTest {
  private static final String SQUARE = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 3",
        "1/1 2/1 3/1",
        "1//1 2//1 3//1",
        "1/1/1 2/1/1 3/1/1",
        "1/ 2// 3/0/0",
        "-4/-1/-1 -3 -2//-1",
        "1 \\\n 2\\\r\n3",
        "+1 2.0 3# comment"
      })
  void readsEveryFaceForm(String face) throws IOException {
    assertThat(Loaded.of("a.obj", SQUARE + "vt 0\nvn 0 0 1\nf " + face).mesh().corners())
        .containsExactly(0, 1, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ".5|0.5",
        "+5.|5",
        "-.7e+002|-70",
        "1E3|1000",
        "2.5D-1|0.25",
        "1,5|1.5",
        "1.5,|1.5",
        "0.25f|0.25",
        "1e-30|1e-30",
        "0x1.8p1|3",
        "-1.#IND00|NaN",
        "-nan(ind)|NaN",
        "INF|Infinity",
        "123456789012345678901234|1.2345679e23",
        "0.000000000000000000000000125|1.25e-25"
      })
  void readsUnusualNumberFormats(String written, float value) throws IOException {
    Mesh mesh = Loaded.of("a.obj", "v " + written + " 0 0\n" + SQUARE).mesh();
    assertThat((Float) mesh.x()[0]).isEqualTo((Float) value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "f 1 2 5|vertex 5 is out of range",
        "f 0 1 2|vertex 0 is out of range",
        "f -5 1 2|vertex -5 is out of range",
        "f 1 2|cut off",
        "v 1 2|cut off",
        "v 1 2 3x|found '3x'",
        "v 1,2,3|found '1,2,3'",
        "f 1 2 1,000|thousands separator",
        "f 1 2 99999999999|too large",
        "0.5 1 2|expected a statement",
        "v1 2 3|expected a statement"
      })
  void namesTheLineOfDamage(String line, String cause) {
    assertThatThrownBy(() -> Loaded.of("a.obj", SQUARE.replace("\n", "\r\n") + line))
        .hasMessageStartingWith("a.obj: line 5: ")
        .hasMessageContaining(cause);
  }

  @Test
  void refusesTheZerosOfAFailedCopy() {
    assertThatThrownBy(() -> Loaded.of("a.obj", SQUARE.repeat(20) + "\0".repeat(4096)))
        .hasMessageContaining("line 81: there are zero bytes");
  }

  @Test
  void splitsAVertexOnASeamButKeepsItWelded() throws IOException {
    Loaded loaded = Loaded.of("a.obj", SQUARE + "vt 0 0\nvt 1 0.5\nf 1/1 2/1 3/1\nf 1/2 3/1 4/2");
    assertThat(loaded.atCorners(Attribute.UV0, 1)).containsExactly(0, 0, 0, 0.5, 0, 0.5);
    assertThat(loaded.mesh().welds()).containsExactly(0, 1, 2, 3, 0);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 4, 180", "1, 2, 6, 180", "1, off, 6, 180", "off, 0, 4, 1"})
  void smoothsOnlyWithinAGroup(String first, String second, int points, double creaseAngle)
      throws IOException {
    Loaded loaded =
        Loaded.of("a.obj", SQUARE + "s " + first + "\nf 1 2 3\ns " + second + "\nf 1 3 4");
    int[] welds = loaded.mesh().welds();
    assertThat(
            IntStream.of(loaded.mesh().corners()).map(v -> welds == null ? v : welds[v]).distinct())
        .hasSize(points);
    assertThat(loaded.objects().getFirst().creaseAngle()).isEqualTo(creaseAngle);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 0.2 0", "255 51 0"})
  void readsVertexColorsOnAWhiteSurface(String color) throws IOException {
    Loaded loaded = Loaded.of("a.obj", SQUARE.replace("\n", " " + color + "\n") + "f 1 2 3");
    assertThat(loaded.atCorners(Attribute.COLOR, 1)[0]).isCloseTo(0.2, within(1e-6));
    assertThat(loaded.material().color()).isEqualTo(Color.WHITE);
  }

  @Test
  void readsLinesAndPoints() throws IOException {
    Mesh lines = Loaded.of("a.obj", SQUARE + "l 1 2 4").mesh();
    assertThat(lines.primitive()).isEqualTo(Mesh.Primitive.LINES);
    assertThat(lines.corners()).containsExactly(0, 1, 1, 3);
    assertThat(Loaded.of("a.obj", SQUARE + "p 2 3").mesh().corners()).containsExactly(1, 2);
    assertThat(Loaded.of("a.obj", SQUARE).mesh().primitive()).isEqualTo(Mesh.Primitive.POINTS);
    assertThat(Loaded.of("a.obj", "# nothing\n").objects()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "p 1 2"})
  void givesPointsTheNormalsOfTheSameNumber(String points) throws IOException {
    String cloud = "vn 0 0 1\nv 0 0 0\nvn 0 1 0\nv 1 0 0\n" + points;
    assertThat(Loaded.of("a.obj", cloud).atCorners(Mesh.Attribute.NORMAL, 1)).containsExactly(0, 1);
    assertThat(Loaded.of("a.obj", "v 2 0 0\n" + cloud).mesh().has(Mesh.Attribute.NORMAL)).isFalse();
  }

  @Test
  void carriesMaterialsAndRelativeIndicesAcrossChunks() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 30_000; i++) {
      text.append(i % 10_000 == 0 ? "usemtl m" + i / 10_000 % 2 + "\n" : "");
      text.append("v " + i + " 0 0\nv 0 1 0\nv 0 0 1\nf -3 \\\n -2 \\\n -1\n");
    }
    Loaded loaded = Loaded.of("a.obj", text.toString());
    assertThat(loaded.mesh().partCount()).isEqualTo(2);
    assertThat(loaded.mesh().partStart(1)).isEqualTo(20_000);
    assertThat(loaded.corners().get(3 * 19_999).x()).isEqualTo(29_999);
    assertThat(loaded.corners().get(3 * 29_999).x()).isEqualTo(19_999);
  }

  @Test
  void splitsOneVertexAmongManyFaces() throws IOException {
    Loaded loaded = Loaded.of("a.obj", SQUARE + "vt 0 0\nf 1/-1 2 3\n".repeat(200_000));
    assertThat(loaded.mesh().vertexCount()).isEqualTo(200_003);
  }
}
