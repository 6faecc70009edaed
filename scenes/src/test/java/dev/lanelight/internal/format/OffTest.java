package dev.lanelight.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.lanelight.model.Mesh.Attribute;
import dev.lanelight.model.Vec3;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OffTest {
  private static final String CORNERS = "0 0 0\n1 0 0\n0 1 0\n";
  private static final List<Vec3> TRIANGLE = List.of(Vec3.ZERO, Vec3.X, Vec3.Y);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4 1 0\n" + CORNERS + "5 5 5\n3 0 1 2",
        "# no keyword\n3 1 0\n" + CORNERS + "3 0 1 2",
        "OFF\n3\n1\n3\n" + CORNERS + "3 0 1 2",
        "OFF# a note\n3 1\n" + CORNERS + "3 0 1 2",
        "OFF 3 1 0 0 0 0\n1 0 0\n0 1 0\n3 0 1 2",
        "OFF\n3 1 0\n0 0 0 1 0 0 0 1 0\n3 0 1 2",
        "OFF\n3 1 0\n0 0\n0 1 0\n0 0 1\n0\n3\n0 1\n2 255 0 0\n",
        "4OFF\n3 1 0\n0 0 0 1\n2 0 0 2\n0 4 0 4\n3 0 1 2",
        "nOFF\n2\n3 1 0\n0 0\n1 0\n0 1\n3 0 1 2",
        "nOFF\n4\n3 1 0\n0 0 0 7\n1 0 0 7\n0 1 0 7\n3 0 1 2",
        "4nOFF 2 3 1 0\n0 0 1\n2 0 2\n0 4 4\n3 0 1 2",
        "CNnOFF 2 3 1 0\n0 0 0 0 1 1 1 1\n1 0 0 0 1 1 1 1\n0 1 0 0 1 1 1 1\n3 0 1 2",
        "NOFF\n3 1 0\n0 0 0 0 0 1\n1 0 0 0 0 1\n0 1 0 0 0 1\n3 0 1 2",
        "noff\n3 1 0\n0 0 0 0 0 1\n1 0 0 0 0 1\n0 1 0 0 0 1\n3 0 1 2"
      })
  void readsEveryHeaderAndLayout(String text) throws IOException {
    Loaded loaded = Loaded.of("a.off", text);
    assertThat(loaded.corners()).isEqualTo(TRIANGLE);
    assertThat(loaded.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "2 1 1,         200 10 10,       2,   200",
    "1 1 1,         200 10 10,       1,   200",
    "1 0 0,         0 1 0,           255, 0",
    "1 0 0,         0.2 1 0,         255, 51",
    "1.0 0.0 0.0,   200 10 10,       255, 200",
    "1.0 1.0 1.0,   200.0 10.0 10.0, 1,   200",
    "1 1 1,         127.2 0 0,       1,   127"
  })
  void decidesTheScaleOfColorsForTheFile(String first, String last, int firstRed, int lastRed)
      throws IOException {
    // Enough faces between the two to put them in different chunks.
    int plain = 50_000;
    String faces = "3 0 1 2 " + first + "\n" + "3 0 1 2\n".repeat(plain) + "3 0 1 2 " + last;
    double[] red =
        Loaded.of("a.off", "OFF 3 " + (plain + 2) + " 0\n" + CORNERS + faces)
            .atCorners(Attribute.COLOR, 0);
    assertThat(red[0] * 255).isCloseTo(firstRed, within(0.01));
    assertThat(red[red.length - 1] * 255).isCloseTo(lastRed, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 255", "0, 0, 255", "2, 255, 2", "0, 255, 1", "0.2, 1, 51"})
  void decidesTheScaleOfAlphaForTheFile(String first, String second, int expected)
      throws IOException {
    String faces = "3 0 1 2 255 0 0 " + first + "\n3 0 1 2 255 0 0 " + second;
    Loaded loaded = Loaded.of("a.off", "OFF 3 2 0\n" + CORNERS + faces);
    boolean opaque = !loaded.mesh().has(Attribute.OPACITY);
    assertThat(opaque ? 255 : loaded.atCorners(Attribute.OPACITY, 0)[0] * 255)
        .isCloseTo(expected, within(0.01));
  }

  @Test
  void faceColorsKeepTheirScaleAmongVertexColors() throws IOException {
    String vertices = CORNERS.replace("\n", " 51 51 51 255\n");
    Loaded loaded = Loaded.of("a.off", "COFF 3 2 0\n" + vertices + "3 0 1 2 255 0 0\n3 0 1 2");
    assertThat(loaded.atCorners(Attribute.COLOR, 0))
        .containsExactly(new double[] {1, 1, 1, 0.2, 0.2, 0.2}, within(1e-6));
    assertThat(loaded.mesh().has(Attribute.OPACITY)).isFalse();
  }

  @Test
  void warnsOfColorMapIndices() throws IOException {
    assertThat(Loaded.of("a.off", "OFF 3 1 0\n" + CORNERS + "3 0 1 2 7").warnings())
        .singleElement(STRING)
        .contains("colour map");
  }

  @Test
  void aLostLineIsNotTakenForWrapping() {
    assertThatThrownBy(() -> Loaded.of("a.off", "OFF 4 2 0\n" + CORNERS + "3 0 1 2\n3 0 1 2"))
        .hasMessageContaining("cut off after 1 of 2 faces");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", " # a note\n"})
  void readsBinary(String lineEnd) throws IOException {
    Loaded loaded = Loaded.of("a", binary(lineEnd));
    assertThat(loaded.corners()).isEqualTo(TRIANGLE);
    assertThat(loaded.atCorners(Attribute.NORMAL, 2)).containsOnly(1);
    assertThat(loaded.atCorners(Attribute.COLOR, 0)).containsOnly(1);
    assertThat(loaded.atCorners(Attribute.COLOR, 1)).containsOnly(0);
  }

  @Test
  void damagedBinaryIsReadOrRefusedInOneLine() throws IOException {
    byte[] whole = binary("\n");
    for (int length = 0; length < whole.length; length++) {
      // 84 bytes that end in zeros are a binary STL of no facets.
      assertThat(MeshFuzzer.reads("a.off", Arrays.copyOf(whole, length))).isEqualTo(length == 84);
    }
    Random random = new Random(1);
    int read = 0;
    for (int i = 0; i < 2000; i++) {
      byte[] mutant = whole.clone();
      mutant[random.nextInt(mutant.length)] = (byte) random.nextInt();
      read += MeshFuzzer.reads("a.off", mutant) ? 1 : 0;
    }
    assertThat(read).isBetween(1, 1999);
  }

  private static byte[] binary(String lineEnd) {
    ByteBuffer out = ByteBuffer.allocate(200).put(SampleFormat.ascii("NOFF BINARY" + lineEnd));
    out.putInt(3).putInt(1).putInt(0);
    for (Vec3 corner : TRIANGLE) {
      out.putFloat((float) corner.x()).putFloat((float) corner.y()).putFloat(0);
      out.putFloat(0).putFloat(0).putFloat(1);
    }
    out.putInt(3).putInt(0).putInt(1).putInt(2).putInt(3).putFloat(1).putFloat(0).putFloat(0);
    return Arrays.copyOf(out.array(), out.position());
  }
}
