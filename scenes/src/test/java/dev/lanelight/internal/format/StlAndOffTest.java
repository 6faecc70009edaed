package dev.lanelight.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lanelight.model.Mesh.Attribute;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StlAndOffTest {
  private static final String FACET =
      "facet normal 0 0 1 outer loop vertex 0 0 0 vertex 1 0 0 vertex -0 1 0 endloop endfacet ";

  @Test
  void weldsTheSolidsOfAnStl() throws IOException {
    Loaded loaded =
        Loaded.of(
            "a.stl",
            "solid my vertex\n"
                + FACET
                + "\nend solid\nsolid b "
                + FACET.replace("-0", "0")
                + "endsolid b");
    assertThat(loaded.mesh().corners()).containsExactly(0, 1, 2, 0, 1, 2);
  }

  @Test
  void warnsOfAMissingEndsolid() throws IOException {
    assertThat(Loaded.of("a.stl", "solid\n" + FACET).warnings())
        .singleElement()
        .asString()
        .contains("line 2", "cut off");
  }

  @ParameterizedTest
  @CsvSource({
    "VisCAM, 0xfc00, 1, 0",
    "COLOR=\u00ff\u00ff\u00ff, 0x7c00, 0, 1",
    "COLOR=\u00ff\u00ff\u00ff, 0x8000, 1, 1",
    "COLOR=\177\177\177 MATERIAL=\177\177\177, 0x801f, 1, 0",
    "COLOR=\177\177\177\177 MATERIAL=\177\177\177\177, 0xfc00, 0, 1",
    "COLOR=\177\177\177 MATERIAL=\177\177\177, 0x8000, 0, 0"
  })
  void readsEveryKindOfStlColor(String header, int attribute, double red, double blue)
      throws IOException {
    ByteBuffer out = SampleFormat.little(134).put(header.getBytes(StandardCharsets.ISO_8859_1));
    Loaded loaded = Loaded.of("a.stl", out.putInt(80, 1).putShort(132, (short) attribute).array());
    assertThat(loaded.atCorners(Attribute.COLOR, 0)).containsOnly(red);
    assertThat(loaded.atCorners(Attribute.COLOR, 2)).containsOnly(blue);
  }

  @Test
  void readsTheVertexAttributesOfOff() throws IOException {
    Loaded loaded =
        Loaded.of(
            "a",
            "STCNOFF\n3 1 0\n" + "1 2 3  0 0 1  255 0 0 255  0.25 0.5\n".repeat(3) + "3 0 1 2");
    assertThat(loaded.atCorners(Attribute.NORMAL, 2)).containsOnly(1);
    assertThat(loaded.atCorners(Attribute.COLOR, 0)).containsOnly(1);
    assertThat(loaded.atCorners(Attribute.UV0, 1)).containsOnly(0.5);
    assertThat(loaded.mesh().has(Attribute.OPACITY)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"OFF3 3 0", "OFF\n# counts\n3\n3", "3 3 0"})
  void readsTheFaceColorsOfOff(String header) throws IOException {
    Loaded loaded =
        Loaded.of(
            "a.off",
            header + "\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n3 0 1 2 255 0 0\n3 0 1 2 0 0 1.0 0.5");
    assertThat(loaded.atCorners(Attribute.COLOR, 0))
        .containsExactly(new double[] {0.7, 0.7, 0.7, 1, 1, 1, 0, 0, 0}, within(1e-6));
    assertThat(loaded.atCorners(Attribute.OPACITY, 0)[8]).isCloseTo(128 / 255.0, within(1e-6));
  }
}
