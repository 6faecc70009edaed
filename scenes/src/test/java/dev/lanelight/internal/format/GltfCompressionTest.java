package dev.lanelight.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lanelight.internal.LittleMemory;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Mesh.Attribute;
import dev.lanelight.model.Vec3;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Draco and meshopt. Draco's own encoder made the streams, from a grid of 12 by 12 vertices. */
class GltfCompressionTest {
  @ParameterizedTest
  @CsvSource({
    "edgebreaker, 4, 242",
    "edgebreaker, 5, 242",
    "edgebreaker-smallest, 4, 242",
    "sequential, 4, 242",
    "sequential, 0, 144",
    "points-sequential, 0, 144",
    "points-kd-tree, 0, 144",
    "points-kd-tree-fast, 0, 144",
    "points-kd-tree-fastest, 0, 144"
  })
  void decodesEveryAttributeOfDraco(String name, int mode, int primitives) throws IOException {
    Loaded loaded = Loaded.of("a.gltf", draco(stream(name), mode));
    Mesh mesh = loaded.mesh();
    assertThat(loaded.warnings()).isEmpty();
    assertThat(mesh.primitiveCount()).isEqualTo(primitives);
    assertThat(loaded.corners().stream().distinct()).hasSize(144);
    if (mode != 0) {
      assertThat(loaded.areas()).allMatch(area -> Math.abs(area.z() - 0.5) < 0.01);
    }
    for (int i = 0; i < mesh.vertexCount(); i++) {
      int x = Math.round(mesh.x()[i]);
      int y = Math.round(mesh.y()[i]);
      assertThat(mesh.z()[i]).isCloseTo(x * y % 3, within(0.01f));
      assertThat(mesh.attribute(Attribute.NORMAL, 1)[i]).isCloseTo(y * 0.6f / 11, within(0.01f));
      assertThat(mesh.attribute(Attribute.UV0, 0)[i]).isCloseTo(x / 11f, within(0.001f));
      assertThat(mesh.attribute(Attribute.UV0, 1)[i]).isCloseTo(1 - y / 11f, within(0.001f));
      assertThat(mesh.attribute(Attribute.UV1, 0)[i]).isEqualTo(100f * x - 500);
      assertThat(mesh.attribute(Attribute.UV1, 1)[i]).isEqualTo(1 + 100f * y);
      assertThat(mesh.attribute(Attribute.COLOR, 0)[i]).isEqualTo(20 * x / 255f);
      assertThat(mesh.attribute(Attribute.COLOR, 2)[i]).isEqualTo(200 / 255f);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"edgebreaker-smallest", "sequential", "points-kd-tree"})
  void refusesDracoThatIsCutOff(String name) throws IOException {
    byte[] whole = stream(name);
    for (int length = 0; length < whole.length; length += 11) {
      String file = draco(Arrays.copyOf(whole, length), 4);
      assertThatThrownBy(() -> Loaded.of("a.gltf", file))
          .hasMessageContaining("KHR_draco_mesh_compression holds Draco data that cannot be");
    }
  }

  /** In a JVM of its own, since the decoder's thread never ends. */
  @Test
  @Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void refusesDracoOnWhichTheLibraryLoops(@TempDir Path folder) throws Exception {
    byte[] bytes = stream("edgebreaker-smallest");
    int signOfNormalRange = 569;
    bytes[signOfNormalRange] = -1;
    Path file = Files.writeString(folder.resolve("a.gltf"), draco(bytes, 4));
    assertThat(LittleMemory.load(file).output()).contains("Draco data that cannot be decoded");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sequential", "points-kd-tree"})
  void givesAMeshOrOurOwnErrorForAnyMutationOfDraco(String name) throws IOException {
    byte[] whole = stream(name);
    Random random = new Random(whole.length);
    int read = 0;
    for (int i = 0; i < 200; i++) {
      byte[] bytes = whole.clone();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      read += MeshFuzzer.reads("a.gltf", SampleFormat.ascii(draco(bytes, 4))) ? 1 : 0;
    }
    assertThat(read).isBetween(1, 199);
  }

  @Test
  void refusesALyingDracoCountBeforeAllocating() throws IOException {
    byte[] bytes = stream("points-sequential");
    bytes[14] = 0x20;
    assertThatThrownBy(() -> Loaded.of("a.gltf", draco(bytes, 0)))
        .hasMessageContaining("limit of 2000 times its size");
  }

  @Test
  void namesADracoAttributeThatIsMissing() throws IOException {
    String file =
        draco(stream("sequential"), 4).replace("\"TEXCOORD_0\":4}}", "\"TEXCOORD_0\":9}}");
    assertThatThrownBy(() -> Loaded.of("a.gltf", file))
        .hasMessageContaining("attributes.TEXCOORD_0 is 9, but the Draco data has no such");
  }

  @ParameterizedTest
  @ValueSource(strings = {"EXT", "KHR"})
  void decodesMeshoptViewsWithoutTheirFallback(String vendor) throws IOException {
    assertThat(Loaded.of("a.gltf", meshopt(vendor, 3)).corners())
        .containsExactly(new Vec3(1, 3, 3), new Vec3(1, 2, 3), new Vec3(2, 2, 3));
  }

  @ParameterizedTest
  @CsvSource({
    "2, meshopt_compression cannot be decoded: it goes on after",
    "40, meshopt_compression cannot be decoded: it ends too early",
    "400000000, limit of 2000 times its size",
    "900000000000, limit of 2 GB"
  })
  void refusesALyingMeshoptCount(long count, String message) {
    assertThatThrownBy(() -> Loaded.of("a.gltf", meshopt("KHR", count)))
        .hasMessageContaining(message);
  }

  private static byte[] stream(String name) throws IOException {
    try (InputStream in = GltfCompressionTest.class.getResourceAsStream("draco/" + name + ".drc")) {
      return in.readAllBytes();
    }
  }

  static String draco(byte[] stream, int mode) {
    return """
    {'asset':{'version':'2.0'},'extensionsRequired':['KHR_draco_mesh_compression'],'nodes':[{'mesh':0}],
    'meshes':[{'primitives':[{'mode':%s,'attributes':{'POSITION':0,'NORMAL':0,'TEXCOORD_0':1,'TEXCOORD_1':2,'COLOR_0':3},
      'extensions':{'KHR_draco_mesh_compression':{'bufferView':0,
        'attributes':{'POSITION':0,'COLOR_0':1,'TEXCOORD_1':2,'NORMAL':3,'TEXCOORD_0':4}}}}]}],
    'accessors':[{'componentType':5126,'count':144,'type':'VEC3'},{'componentType':5126,'count':144,'type':'VEC2'},
      {'componentType':5122,'count':144,'type':'VEC2'},{'componentType':5121,'normalized':true,'count':144,'type':'VEC3'}],
    'bufferViews':[{'buffer':0,'byteLength':%s}],'buffers':[{'uri':'data:;base64,%s'}]}
    """
        .formatted(mode, stream.length, Base64.getEncoder().encodeToString(stream))
        .replace('\'', '"');
  }

  /** Three vertices of bytes, as literal deltas from (1, 2, 3), and the indices 2, 0, 1. */
  private static String meshopt(String vendor, long vertices) {
    ByteBuffer data = ByteBuffer.allocate(40);
    data.put(HexFormat.of().parseHex("a1af" + "000201" + "000002"));
    data.position(27).put(HexFormat.of().parseHex("0102030000" + "d1080604"));
    return """
    {'asset':{'version':'2.0'},'extensionsRequired':['%1$s_meshopt_compression'],'nodes':[{'mesh':0}],
    'meshes':[{'primitives':[{'attributes':{'POSITION':0},'indices':1}]}],
    'accessors':[{'bufferView':0,'componentType':5121,'count':3,'type':'VEC3'},
      {'bufferView':1,'componentType':5123,'count':3,'type':'SCALAR'}],
    'bufferViews':[{'buffer':1,'byteLength':12,'byteStride':4,'extensions':{'%1$s_meshopt_compression':
        {'buffer':0,'byteLength':32,'mode':'ATTRIBUTES','byteStride':4,'count':%2$s}}},
      {'buffer':1,'byteOffset':12,'byteLength':6,'extensions':{'%1$s_meshopt_compression':
        {'buffer':0,'byteOffset':32,'byteLength':8,'mode':'INDICES','byteStride':2,'count':3}}}],
    'buffers':[{'uri':'data:;base64,%3$s'},{'uri':'not-shipped.bin','byteLength':18}]}
    """
        .formatted(vendor, vertices, Base64.getEncoder().encodeToString(data.array()))
        .replace('\'', '"');
  }
}
