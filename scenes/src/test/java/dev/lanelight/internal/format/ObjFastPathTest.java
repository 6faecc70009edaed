package dev.lanelight.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanelight.model.Mesh;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A tab keeps a line off the fast path, so the same file with tabs is the reference. */
class ObjFastPathTest {
  private static final String[] UNUSUAL_NUMBERS = {
    "-0",
    "-0.0",
    "5.",
    ".5",
    "+1",
    "1e-05",
    "1E3",
    "0,5",
    "0.12345678901234567890",
    "00012.50",
    "12345678901234567",
    "123456789012345678901",
    "1.0000000596046448"
  };
  private static final String[] UNUSUAL_ENDS = {" ", "  ", " # a note \\", "#", " \\\n", "\n"};

  @ParameterizedTest
  @CsvSource({"LF, false", "CRLF, false", "CR, false", "LF, true", "CRLF, true"})
  void readsWhatTheGeneralPathReads(String lineEnd, boolean attributes) throws IOException {
    Random random = new Random(7);
    int vertices = 20_000;
    StringBuilder text = new StringBuilder();
    for (String keyword : attributes ? List.of("v", "vt", "vn") : List.of("v")) {
      for (int i = 0; i < vertices; i++) {
        text.append(keyword).append(random.nextInt(50) == 0 ? " " : "");
        for (int axis = keyword.equals("vt") ? 1 : 0; axis < 3; axis++) {
          text.append(' ').append(number(random));
        }
        endLine(text, random);
      }
    }
    int faces = 2 * vertices;
    for (int i = 0; i < faces; i++) {
      text.append('f');
      // Only the last chunks hold anything but plain triangles.
      boolean unusual = i > faces * 3 / 4 && random.nextInt(500) == 0;
      for (int corner = unusual && random.nextBoolean() ? -1 : 0; corner < 3; corner++) {
        int index = (1 + random.nextInt(vertices)) * (unusual && corner == 2 ? -1 : 1);
        text.append(' ').append(attributes ? index + "/" + index + "/" + index : index);
      }
      if (unusual) {
        text.append(UNUSUAL_ENDS[random.nextInt(UNUSUAL_ENDS.length)]);
      }
      text.append('\n');
    }
    String file = text.toString().replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
    Mesh fast = Loaded.of("a.obj", file.strip()).mesh();
    Mesh general = Loaded.of("a.obj", file.replace(' ', '\t')).mesh();
    assertThat(fast.vertexCount()).isEqualTo(vertices);
    assertThat(fast.triangleCount()).isGreaterThan(faces);
    assertThat(arrays(fast)).isDeepEqualTo(arrays(general));
    assertThat(fast.corners()).isEqualTo(general.corners());
  }

  @ParameterizedTest
  @CsvSource({"f 1 2 4", "f 1 2 0", "f 1 2 4294967297", "f 1 2 3x", "v 1 2", "v 1 2 -"})
  void namesTheLineOfDamageWithinARun(String line) {
    String text = "v 0 0 0\nv 1 0 0\nv 0 1 0\n" + "f 1 2 3\n".repeat(100) + line + "\nf 1 2 3\n";
    assertThatThrownBy(() -> Loaded.of("a.obj", text)).hasMessageStartingWith("a.obj: line 104: ");
  }

  private static String number(Random random) {
    return random.nextInt(200) == 0
        ? UNUSUAL_NUMBERS[random.nextInt(UNUSUAL_NUMBERS.length)]
        : BigDecimal.valueOf(random.nextLong() >> random.nextInt(4, 60), random.nextInt(18))
            .toPlainString();
  }

  private static void endLine(StringBuilder text, Random random) {
    if (random.nextInt(100) == 0) {
      text.append(UNUSUAL_ENDS[random.nextInt(UNUSUAL_ENDS.length)]);
    }
    text.append('\n');
  }

  /** Returns bits, which tell the two zeros apart. */
  private static int[][] arrays(Mesh mesh) {
    List<float[]> arrays = new ArrayList<>(List.of(mesh.x(), mesh.y(), mesh.z()));
    for (Mesh.Attribute attribute : Mesh.Attribute.values()) {
      for (int i = 0; mesh.has(attribute) && i < attribute.components(); i++) {
        arrays.add(mesh.attribute(attribute, i));
      }
    }
    return arrays.stream()
        .map(a -> IntStream.range(0, a.length).map(i -> Float.floatToIntBits(a[i])).toArray())
        .toArray(int[][]::new);
  }
}
