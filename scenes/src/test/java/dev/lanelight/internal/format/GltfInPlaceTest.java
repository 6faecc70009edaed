package dev.lanelight.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lanelight.internal.geometry.MeshAccess;
import dev.lanelight.io.BadFileException;
import dev.lanelight.model.Mesh;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Primitives that stay in their files, against the same primitives parsed. */
class GltfInPlaceTest {
  private static final int FLOAT = 5126;
  private static final int UINT = 5125;
  private static final int[] TYPES = {FLOAT, FLOAT, FLOAT, 5120, 5121, 5122, 5123};

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, 96);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void givesTheBitsOfParsing(int seed) throws IOException {
    int indexType = new int[] {0, 5121, 5123, UINT}[seed % 4];
    int mode = new int[] {4, 4, 1, 0}[seed / 4 % 4];
    Path file = new Model(seed, indexType, mode).write(folder, seed / 16 % 2 == 0, json -> json);
    Mesh parsed = Loaded.of(file).mesh();
    Mesh inPlace = Loaded.inPlace(file).mesh();
    assertThat(MeshBits.isInPlace(parsed)).isFalse();
    assertThat(MeshBits.isInPlace(inPlace)).isTrue();
    MeshBits.assertSame(inPlace, parsed);
    assertThat(inPlace.vertexCount()).isEqualTo(parsed.vertexCount());
    assertThat(inPlace.corners()).isEqualTo(parsed.corners());
    assertThat(inPlace.z()).isEqualTo(parsed.z());
    for (Mesh.Attribute attribute : Mesh.Attribute.values()) {
      assertThat(inPlace.has(attribute)).isEqualTo(parsed.has(attribute));
      for (int i = 0; parsed.has(attribute) && i < attribute.components(); i++) {
        assertThat(inPlace.attribute(attribute, i)).isEqualTo(parsed.attribute(attribute, i));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'mode':4|'mode':5",
        "'mode':4}]|'targets':[{'POSITION':0}]}],'weights':[1]",
        "'accessors':[{|'accessors':[{'sparse':{'count':0,'values':{'bufferView':0},"
            + "'indices':{'bufferView':0,'componentType':5125}},"
      })
  void parsesWhatIsNotStoredAsDrawn(String old, String replacement) throws IOException {
    Path file = new Model(1, UINT, 4).write(folder, true, json -> json.replace(old, replacement));
    Mesh mesh = Loaded.inPlace(file).mesh();
    assertThat(MeshBits.isInPlace(mesh)).isFalse();
    assertThat(mesh.corners()).isNotEmpty().isEqualTo(Loaded.of(file).mesh().corners());
  }

  @ParameterizedTest
  @CsvSource({"5121, 255", "5123, 65535", "5125, 4294967295"})
  void wordsABadIndexAsParsingDoes(int indexType, String index) throws IOException {
    Model model = new Model(2, indexType, 4);
    for (int i = 0; i < 4; i++) {
      model.data.put(model.indicesStart + 40 + i, (byte) -1);
    }
    assertSameError(model.write(folder, true, json -> json), "indices holds " + index + ",");
  }

  @ParameterizedTest
  @CsvSource({"true, the file is cut off", "false, needs data up to offset"})
  void wordsACutOffFileAsParsingDoes(boolean binary, String message) throws IOException {
    Path file = new Model(3, UINT, 4).write(folder, binary, json -> json);
    shrink(binary ? file : folder.resolve("a.bin"));
    assertSameError(file, message);
  }

  @Test
  void wordsALyingCountAsParsingDoes() throws IOException {
    Model model = new Model(4, UINT, 4);
    String count = "'count':" + model.vertices + ",'type':'VEC2'";
    assertSameError(
        model.write(folder, true, json -> json.replace(count, "'count':7,'type':'VEC2'")),
        "has 7 elements instead of");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void noticesThatAFileHasShrunk(boolean binary) throws IOException {
    Path file = new Model(5, UINT, 4).write(folder, binary, json -> json);
    Mesh mesh = Loaded.inPlace(file).mesh();
    MeshAccess.checkUnchanged(mesh);
    shrink(binary ? file : folder.resolve("a.bin"));
    assertThatThrownBy(() -> MeshAccess.checkUnchanged(mesh))
        .hasCauseInstanceOf(BadFileException.class)
        .hasMessageContaining("shrank");
    assertThatThrownBy(mesh::x).hasMessageContaining("shrank");
  }

  private static void shrink(Path path) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      file.setLength(file.length() / 2);
    }
  }

  private static void assertSameError(Path file, String message) {
    Throwable parsing = catchThrowable(() -> Loaded.of(file));
    assertThatThrownBy(() -> Loaded.inPlace(file))
        .hasSameClassAs(parsing)
        .hasMessage(parsing.getMessage())
        .hasMessageContaining(message);
  }

  /** One primitive with every attribute, in random types, interleaved or not. */
  private static final class Model {
    private final Random random;
    private final int mode;
    private final int vertices;
    private final ByteBuffer data = SampleFormat.little(1 << 19);
    private final List<String> views = new ArrayList<>();
    private final List<String> accessors = new ArrayList<>();
    private final int indicesStart;

    Model(int seed, int indexType, int mode) {
      this.mode = mode;
      random = new Random(new Random(seed).nextLong());
      vertices = indexType == 5121 ? 252 : 6 * random.nextInt(100, 300);
      boolean interleaved = random.nextBoolean();
      int offset = 0;
      for (int components : new int[] {3, 3, 4, 2, 2, random.nextInt(3, 5)}) {
        int type = TYPES[random.nextInt(TYPES.length)];
        int size = components * bytes(type);
        int stride = interleaved ? 80 : size + 4 * random.nextInt(2);
        addAttribute(offset, stride, type, components);
        offset += interleaved ? size : stride * vertices;
      }
      indicesStart = 80 * vertices + (interleaved ? 0 : 24 * vertices);
      data.position(indicesStart);
      if (indexType != 0) {
        // One index is left over.
        int count = 6 * vertices + 1;
        for (int i = 0; i < count; i++) {
          put(indicesStart + i * bytes(indexType), indexType, random.nextInt(vertices));
        }
        addAccessor(indicesStart, count * bytes(indexType), "", indexType, count, "SCALAR'");
        data.position(indicesStart + count * bytes(indexType));
      }
    }

    Path write(Path folder, boolean binary, UnaryOperator<String> edit) throws IOException {
      String json =
          """
          {'asset':{'version':'2.0'},'nodes':[{'mesh':0}],'meshes':[{'primitives':[{%s'material':0,
          'attributes':{'POSITION':0,'NORMAL':1,'TANGENT':2,'TEXCOORD_0':3,'TEXCOORD_1':4,'COLOR_0':5},'mode':%s}]}],
          'materials':[{'normalTexture':{'index':0}}],'textures':[{}],
          'accessors':[%s],'bufferViews':[%s],'buffers':[{%s}]}
          """
              .formatted(
                  accessors.size() > 6 ? "'indices':6," : "",
                  mode,
                  String.join(",", accessors),
                  String.join(",", views),
                  binary ? "" : "'uri':'a.bin'");
      json = edit.apply(json).replace('\'', '"');
      byte[] bytes = Arrays.copyOf(data.array(), data.position());
      if (binary) {
        return Files.write(folder.resolve("a.glb"), SampleFormat.glb(json, bytes));
      }
      Files.write(folder.resolve("a.bin"), bytes);
      return Files.writeString(folder.resolve("a.gltf"), json);
    }

    private void addAttribute(int offset, int stride, int type, int components) {
      boolean opaque = random.nextBoolean();
      for (int i = 0; i < vertices * components; i++) {
        int at = offset + i / components * stride + i % components * bytes(type);
        if (type == FLOAT) {
          data.putFloat(at, opaque && i % components == 3 ? 1 : (float) random.nextGaussian());
        } else {
          put(at, type, opaque && i % components == 3 ? -1 : random.nextInt());
        }
      }
      addAccessor(
          offset,
          (vertices - 1) * stride + components * bytes(type),
          ",'byteStride':" + stride,
          type,
          vertices,
          "VEC" + components + "','normalized':" + (random.nextInt(4) > 0));
    }

    private void addAccessor(
        int offset, int length, String stride, int type, int count, String ending) {
      accessors.add(
          "{'bufferView':%s,'componentType':%s,'count':%s,'type':'%s}"
              .formatted(views.size(), type, count, ending));
      views.add("{'buffer':0,'byteOffset':%s,'byteLength':%s%s}".formatted(offset, length, stride));
    }

    private void put(int at, int type, int value) {
      for (int i = 0; i < bytes(type); i++) {
        data.put(at + i, (byte) (value >> (8 * i)));
      }
    }

    private static int bytes(int type) {
      return type < 5122 ? 1 : type < 5124 ? 2 : 4;
    }
  }
}
