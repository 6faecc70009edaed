package dev.lanelight.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lanelight.model.Mesh;
import dev.lanelight.model.Mesh.Attribute;
import dev.lanelight.model.Vec3;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlyTest {
  private static final String VERTICES =
      "element vertex 4\nproperty float x\nproperty float y\nproperty float z\n";
  private static final String FACES = "element face 2\nproperty list uchar int vertex_indices\n";
  private static final String SQUARE = "end_header\n0 0 0\n1 0 0\n1 1 0\n0 1 0\n";

  @Test
  void readsEveryTypeInAnyOrderPastUnknownElements() throws IOException {
    String header =
        """
        ply
        format binary_big_endian 1.0
        element note 1
        property list short double values
        element face 1
        property int8 flag
        property list ushort uint16 vertex_index
        element vertex 3
        property double z
        property ushort red
        property uchar green
        property float blue
        property list uchar uint links
        property short y
        property char x
        end_header
        """;
    ByteBuffer out = ByteBuffer.allocate(1000).put(SampleFormat.ascii(header));
    out.putShort((short) 1).putDouble(7).put((byte) 0).putShort((short) 3);
    out.putShort((short) 2).putShort((short) 1).putShort((short) 0);
    for (int i = 0; i < 3; i++) {
      out.putDouble(i / 2.0).putShort((short) 65535).put((byte) 0).putFloat(0.5f);
      out.put((byte) 1).putInt(9).putShort((short) (-300 * i)).put((byte) -i);
    }
    Loaded loaded = Loaded.of("a.ply", SampleFormat.written(out));
    assertThat(loaded.corners())
        .containsExactly(new Vec3(-2, -600, 1), new Vec3(-1, -300, 0.5), Vec3.ZERO);
    assertThat(loaded.atCorners(Attribute.COLOR, 0)).containsOnly(1);
    assertThat(loaded.atCorners(Attribute.COLOR, 2)).containsOnly(0.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void findsBinaryDataAndAQuadAfterATriangle(String lineEnd) throws IOException {
    String header = "ply\nformat binary_little_endian 1.0\n" + VERTICES + FACES + "end_header\n";
    ByteBuffer out =
        SampleFormat.little(1000).put(SampleFormat.ascii(header.replace("\n", lineEnd)));
    out.putInt('\n').put(new byte[44]);
    out.put((byte) 3).putInt(0).putInt(1).putInt(2);
    out.put((byte) 4).putInt(3).putInt(2).putInt(1).putInt(0);
    Mesh mesh = Loaded.of("a.ply", SampleFormat.written(out)).mesh();
    assertThat(mesh.corners()).containsExactly(0, 1, 2, 3, 2, 1, 3, 1, 0);
    assertThat(Float.floatToIntBits(mesh.x()[0])).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource({
    "uchar, 255 51",
    "ushort, 65535 13107",
    "ushort, 255 51",
    "float, 1 0.2",
    "float, 255 51"
  })
  void scalesColorsOfAnyRange(String type, String redAndGreen) throws IOException {
    String colors = "property %1$s red\nproperty %1$s green\nproperty %1$s blue\n".formatted(type);
    Loaded loaded = text(colors + SQUARE.replace("0\n", "0 " + redAndGreen + " 0\n"));
    assertThat(loaded.atCorners(Attribute.COLOR, 1)[0]).isCloseTo(0.2, within(1e-6));
  }

  @Test
  void drawsSplatsAsPointsOfTheirBaseColor() throws IOException {
    String properties =
        "nx ny nz f_dc_0 f_dc_1 f_dc_2 f_rest_0 opacity"
            .replaceAll("(\\w+) ?", "property float $1\n");
    Loaded loaded = text(properties + SQUARE.replace("0\n", "0 0 0 0 9 0.5 -9 1 -4\n"));
    assertThat(loaded.atCorners(Attribute.COLOR, 0)).containsOnly(1);
    assertThat(loaded.atCorners(Attribute.COLOR, 1)[0]).isCloseTo(0.6410474, within(1e-6));
    assertThat(loaded.atCorners(Attribute.COLOR, 2)).containsOnly(0);
    assertThat(loaded.mesh().has(Attribute.NORMAL)).isFalse();
    assertThat(loaded.warnings()).singleElement().asString().contains("splats");
  }

  @ParameterizedTest
  @CsvSource({"x y z, 0.2", "x y z r g b, 1"})
  void unpacksCompressedSplats(String ranges, double red) throws IOException {
    String header =
        "ply\nformat binary_little_endian 1.0\nelement chunk 2\n"
            + ranges.replaceAll("(\\w) ?", "property float min_$1\nproperty float max_$1\n")
            + "element vertex 257\nproperty uint packed_position\nproperty uint packed_rotation\n"
            + "property uint packed_color\nend_header\n";
    ByteBuffer out = SampleFormat.little(4000).put(SampleFormat.ascii(header));
    int components = (ranges.length() + 1) / 2;
    for (int i = 0; i < 2 * components; i++) {
      out.putFloat(i < components ? -7 : 0).putFloat(i < components ? 7 : 2047);
    }
    out.put(new byte[256 * 12]).putInt(1500 << 21 | 1023 << 11 | 3).putInt(-1).putInt(0x33ff0080);
    Loaded loaded = Loaded.of("a.compressed.ply", SampleFormat.written(out));
    assertThat(loaded.corners().getFirst()).isEqualTo(new Vec3(-7, -7, -7));
    assertThat(loaded.corners().getLast()).isEqualTo(new Vec3(1500, 2047, 3));
    assertThat(loaded.atCorners(Attribute.COLOR, 0)[256]).isCloseTo(red, within(1e-6));
    assertThat(loaded.atCorners(Attribute.COLOR, 1)[256]).isEqualTo(1);
    assertThat(loaded.atCorners(Attribute.COLOR, 2)[256]).isEqualTo(0);
    assertThat(loaded.warnings()).singleElement().asString().contains("splats");
  }

  @Test
  void decidesTheScaleOfFaceColorsForTheFile() throws IOException {
    String colors = "property float red\nproperty float green\nproperty float blue\n";
    Loaded loaded = text(FACES + colors + SQUARE + "3 0 1 2 2 1 1\n3 0 2 3 200 10 10");
    assertThat(Arrays.stream(loaded.atCorners(Attribute.COLOR, 0)).map(red -> Math.rint(255 * red)))
        .containsExactly(2.0, 2.0, 2.0, 200.0, 200.0, 200.0);
  }

  @Test
  void scalesFaceColorsWithoutRegardToUnusedVertices() throws IOException {
    String colors = "property float red\nproperty float green\nproperty float blue\n";
    String vertices = SQUARE.replace("0\n", "0 255 255 255\n");
    Loaded loaded = text(colors + FACES + colors + vertices + "3 0 1 2 1 0 0\n3 2 1 0 1 0 0");
    assertThat(loaded.atCorners(Attribute.COLOR, 0)).containsOnly(1);
  }

  @ParameterizedTest
  @CsvSource({"3 0 2 3, 2, 0", "4 0 1 2 3, 3, 0", "3 0 2 3 255, 2, 1", "3 0 2 3 # last, 2, 0"})
  void readsAnyLineAfterPlainTriangles(String line, int triangles, int warnings)
      throws IOException {
    Loaded loaded = text(FACES + SQUARE + "3 0 1 2\n" + line);
    assertThat(loaded.triangleCount()).isEqualTo(triangles);
    assertThat(loaded.warnings()).hasSize(warnings);
  }

  @Test
  void windsStripsOneWay() throws IOException {
    Loaded loaded =
        text(
            "element tristrips 1\nproperty list int int vertex_indices\n"
                + SQUARE
                + "9 0 1 3 2 -1 0 1 2 2");
    assertThat(loaded.mesh().corners()).containsExactly(0, 1, 3, 3, 1, 2, 0, 1, 2);
  }

  @Test
  void readsColorsAndUvsOfFaces() throws IOException {
    Loaded loaded =
        text(
            FACES
                + "property list uchar float texcoord\n"
                + "property uchar red\n"
                + "property uchar green\n"
                + "property uchar blue\n"
                + SQUARE
                + "3 0 1 2 6 0 0 1 0 1 1 255 0 0\n3 0 2 3 6 .5 0 1 1 0 1 0 0 255");
    assertThat(loaded.atCorners(Attribute.COLOR, 0)).containsExactly(1, 1, 1, 0, 0, 0);
    assertThat(loaded.atCorners(Attribute.UV0, 0)).containsExactly(0, 1, 1, 0.5, 1, 0);
    assertThat(loaded.mesh().welds()).containsExactly(0, 1, 2, 3, 0, 2);
  }

  @Test
  void readsRecordsThatIgnoreLineEnds() throws IOException {
    Loaded loaded = text(FACES + "end_header\n0 0 0 1 0\n0 1 1 0 0 1 0\n3\n0 1 2 3 0 2 3");
    assertThat(loaded.area()).isEqualTo(1);
  }

  @Test
  void readsEdgesWhereThereAreNoFaces() throws IOException {
    Mesh mesh =
        text("element edge 1\nproperty int vertex1\nproperty int vertex2\n" + SQUARE + "1 3")
            .mesh();
    assertThat(mesh.primitive()).isEqualTo(Mesh.Primitive.LINES);
    assertThat(mesh.corners()).containsExactly(1, 3);
  }

  @Test
  void namesAnIndexOutOfRange() {
    assertThatThrownBy(() -> text(FACES + SQUARE + "3 0 1 2\n3 0 2 4\n"))
        .hasMessageStartingWith("a.ply: line 15: vertex 4 is out of range");
    byte[] binary =
        SampleFormat.PLY_LITTLE.write(new SampleFormat.Sample(new float[9], new int[] {0, 3, 1}));
    assertThatThrownBy(() -> Loaded.of("a.ply", binary))
        .hasMessageMatching("a.ply: offset \\d+: vertex 3 is out of range.*");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ascii", "binary_little_endian"})
  void checksCountsAgainstTheSize(String format) {
    String text = "ply\nformat " + format + " 1.0\n" + VERTICES.replace("4", "600000000") + SQUARE;
    assertThatThrownBy(() -> Loaded.of("a.ply", text))
        .hasMessageContainingAll("cut off", "600000000");
  }

  private static Loaded text(String afterVertices) throws IOException {
    return Loaded.of("a.ply", "ply\nformat ascii 1.0\n" + VERTICES + afterVertices);
  }
}
