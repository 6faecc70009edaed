package dev.lanelight.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Mesh.Attribute;
import dev.lanelight.model.Shading;
import dev.lanelight.model.Texture;
import dev.lanelight.model.Vec3;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GltfTest {
  private static final String ONE_NODE = "'nodes':[{'mesh':0}]";
  private static final String PIXEL =
      "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==";
  private static final String BLUE_WEBP =
      "data:image/webp;base64,UklGRhwAAABXRUJQVlA4TA8AAAAvAAAAAAcQ0f/+ByKi/wEA";

  @Test
  void placesInstancesOfOneMeshThroughTheTree() throws IOException {
    Loaded loaded =
        load(
            "'POSITION':0}",
            "'nodes':[{'translation':[0,0,5],'rotation':[0,0,1,1],'children':[1,2]},"
                + "{'mesh':0,'scale':[-2,1,1]},{'mesh':0,'matrix':[1,0,0,0,0,1,0,0,0,0,1,0,7,0,0,1]}]");
    assertThat(loaded.objects().get(1).geometry()).isSameAs(loaded.mesh());
    assertNear(loaded.corners().get(1), new Vec3(0, -2, 5));
    assertNear(loaded.corners().get(4), new Vec3(0, 8, 5));
  }

  @ParameterizedTest
  @CsvSource({"0, 0123", "1, 0123", "2, 01122330", "3, 011223", "4, 012", "5, 012132", "6, 012023"})
  void readsEveryMode(int mode, String corners) throws IOException {
    Mesh mesh = load("'POSITION':0},'mode':" + mode, ONE_NODE).mesh();
    assertThat(mesh.corners()).containsExactly(corners.chars().map(digit -> digit - '0').toArray());
  }

  @Test
  void readsInterleavedQuantisedAndSparseAccessors() throws IOException {
    Loaded loaded = load("'POSITION':2,'TEXCOORD_0':1}", ONE_NODE);
    assertThat(loaded.corners()).containsExactly(Vec3.ZERO, new Vec3(9, 8, 7), Vec3.Y);
    assertThat(loaded.atCorners(Attribute.UV0, 0)).containsExactly(0, 1, 0);
    assertThat(loaded.atCorners(Attribute.UV0, 1)).containsExactly(1, 1, 0);
  }

  @Test
  void posesByJointsAndDefaultWeightsAndNotByTheNode() throws IOException {
    Loaded loaded =
        load(
            "'POSITION':0,'JOINTS_0':3,'WEIGHTS_0':4},'targets':[{'POSITION':0}]",
            "'skins':[{'joints':[1]}],'nodes':[{'mesh':0,'skin':0,'weights':[0.5],'scale':[9,9,9]},{'translation':[0,0,2]}]");
    assertNear(loaded.corners().get(1), new Vec3(1.5, 0, 2));
  }

  @Test
  void placesTheCopiesOfGpuInstancing() throws IOException {
    Loaded loaded =
        load(
            "'POSITION':0}",
            "'nodes':[{'mesh':0,'extensions':{'EXT_mesh_gpu_instancing':{'attributes':{'TRANSLATION':0}}}}]");
    assertThat(loaded.triangleCount()).isEqualTo(4);
    assertThat(loaded.bounds().max()).isEqualTo(new Vec3(2, 2, 0));
  }

  @Test
  void readsMaterialsSamplersAndTextureTransforms() throws IOException {
    Loaded loaded =
        load(
            "'POSITION':0,'TEXCOORD_1':1},'material':0",
            ONE_NODE
                + ",'materials':[{'alphaMode':'MASK','alphaCutoff':0.25,'extensions':{'KHR_materials_unlit':{}},"
                + "'pbrMetallicRoughness':{'baseColorTexture':{'index':0,'texCoord':1,'extensions':{'KHR_texture_transform':"
                + "{'offset':[0,1],'rotation':1.5707963267948966,'scale':[0.5,0.5]}}}}}],"
                + "'textures':[{'source':0,'sampler':0}],'samplers':[{'wrapS':33071,'wrapT':33648,'magFilter':9728}],"
                + "'images':[{'uri':'"
                + PIXEL
                + "'},{'uri':'unused.png'}]");
    assertThat(loaded.warnings()).isEmpty();
    assertThat(loaded.material())
        .extracting(
            Material::alphaMode, Material::alphaCutoff, Material::shading, Material::cullBack)
        .containsExactly(Material.AlphaMode.MASK, 0.25, Shading.UNLIT, true);
    ImageTexture texture = (ImageTexture) loaded.material().textures().get(Texture.Slot.COLOR);
    assertThat(texture)
        .extracting(
            ImageTexture::wrapU, ImageTexture::wrapV, ImageTexture::nearest, ImageTexture::uvSet)
        .containsExactly(ImageTexture.Wrap.CLAMP, ImageTexture.Wrap.MIRROR, true, 1);
    // In glTF's coordinates (1, 0) goes to (0, 0.5), and (0, 1) to (0.5, 1).
    assertNear(texture.transform().point(new Vec3(1, 1, 0)), new Vec3(0, 0.5, 0));
    assertNear(texture.transform().point(Vec3.ZERO), new Vec3(0.5, 0, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'extensionsRequired':['KHR_lights_punctual','ACME_mesh_packer']|requires the extension"
            + " ACME_mesh_packer,",
        "'nodes':[{'children':[1]},{'children':[0]}]|nodes[0] is its own ancestor",
        "'nodes':[{'mesh':3}]|nodes[0].mesh is 3, but there are 1 meshes",
        "'nodes':[{'mesh':0,'scale':'big'}]|nodes[0].scale must be an array",
        "'nodes':[{'mesh':0}],'buffers':[{'uri':'http://example.invalid/a.bin'}]|never opened",
        "'nodes':[{'mesh':0}],'buffers':[{'uri':'my%20data.bin'}]|'my data.bin' was not found",
        "'nodes':[{'mesh':0}],'buffers':[{'uri':'data:;base64,AAAA'}]|bufferViews[0] needs data up"
            + " to offset 64",
        "'nodes':[{'mesh':0}],'accessors':[{'componentType':5126,'count':600000000,'type':'VEC3'}]|limit"
            + " of 100 times its size"
      })
  void refusesByName(String members, String message) {
    assertThatThrownBy(() -> load("'POSITION':0}", members)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"60, '%1$s,%1$s', nodes and instances", "5000, %s, nested deeper"})
  void refusesATreePastItsLimits(int depth, String children, String message) {
    String nodes =
        IntStream.rangeClosed(1, depth)
            .mapToObj(next -> "{'children':[" + children.formatted(next) + "]},")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> load("'POSITION':0}", "'nodes':[" + nodes + "{'mesh':0}]"))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "KHR_lights_punctual",
        "KHR_materials_sheen",
        "KHR_materials_variants",
        "EXT_texture_avif",
        "MSFT_packing_occlusionRoughnessMetallic",
        "KHR_animation_pointer",
        "VRMC_springBone"
      })
  void warnsOfARequiredExtensionThatLeavesTheGeometryAlone(String name) throws IOException {
    Loaded loaded = load("'POSITION':0}", ONE_NODE + ",'extensionsRequired':['" + name + "']");
    assertThat(loaded.triangleCount()).isEqualTo(1);
    assertThat(loaded.warnings()).singleElement().asString().contains(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'extensions':{'EXT_texture_webp':{'source':1}}|'EXT_texture_webp'|ff0000ff",
        "'source':0,'extensions':{'EXT_texture_webp':{'source':1}}|'EXT_texture_webp'|ff0000ff",
        "'source':0,'extensions':{'EXT_texture_webp':{'source':1}}|``|ffff0000",
        "'source':0,'extensions':{'KHR_texture_basisu':{'source':2}}|``|ffff0000"
      })
  void choosesAnImageThatItCanDecode(String texture, String required, String texel)
      throws IOException {
    Loaded loaded = loadTexture(texture, required);
    assertThat(loaded.warnings()).isEmpty();
    ImageTexture map = (ImageTexture) loaded.material().textures().get(Texture.Slot.COLOR);
    assertThat(map.image().argb()).containsExactly(Integer.parseUnsignedInt(texel, 16));
  }

  @Test
  void drawsAPlainSurfaceInPlaceOfKtx2() throws IOException {
    Loaded loaded =
        loadTexture("'extensions':{'KHR_texture_basisu':{'source':2}}", "'KHR_texture_basisu'");
    assertThat(loaded.material().textures()).isEmpty();
    assertThat(loaded.warnings()).singleElement().asString().contains("textures[0] is a KTX2");
  }

  @Test
  void makesTheDefaultMaterialOpaque() throws IOException {
    assertThat(load("'POSITION':0,'COLOR_0':4}", ONE_NODE).material().alphaMode())
        .isEqualTo(Material.AlphaMode.OPAQUE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'NORMAL':0,|'normalTexture':{'index':0}|true",
        "'NORMAL':0,|``|false",
        "``|'normalTexture':{'index':0}|false"
      })
  void readsTangentsOnlyForANormalMap(String normals, String material, boolean read)
      throws IOException {
    Loaded loaded =
        load(
            normals + "'POSITION':0,'TANGENT':4},'material':0",
            ONE_NODE + ",'textures':[{}],'materials':[{" + material + "}]");
    assertThat(loaded.mesh().has(Attribute.TANGENT)).isEqualTo(read);
  }

  @Test
  void keepsTheFrontAndTheBitangentOfAMirroredSkin() throws IOException {
    Loaded loaded =
        load(
            "'POSITION':0,'NORMAL':0,'TANGENT':5,'JOINTS_0':3,'WEIGHTS_0':4},'material':0",
            "'skins':[{'joints':[1]}],'nodes':[{'mesh':0,'skin':0},{'scale':[-1,1,1]}],"
                + "'textures':[{}],'materials':[{'normalTexture':{'index':0}}]");
    assertThat(loaded.areas()).allMatch(area -> area.z() > 0);
    assertThat(loaded.atCorners(Attribute.TANGENT, 0)).containsOnly(-1);
    assertThat(loaded.atCorners(Attribute.TANGENT, 3)).containsOnly(-1);
  }

  @Test
  void keepsNormalsPerpendicularUnderAStretchedJoint() throws IOException {
    Mesh mesh =
        load(
                "'POSITION':0,'NORMAL':0,'JOINTS_0':3,'WEIGHTS_0':4},'mode':5",
                "'skins':[{'joints':[1]}],'nodes':[{'mesh':0,'skin':0},{'scale':[8,1,1]}]")
            .mesh();
    // The stored normal is (1, 1, 0).
    assertThat(mesh.attribute(Attribute.NORMAL, 1)[3])
        .isEqualTo(8 * mesh.attribute(Attribute.NORMAL, 0)[3])
        .isPositive();
  }

  @Test
  void morphsTextureCoordinatesAndColours() throws IOException {
    Loaded loaded =
        load(
            "'POSITION':0,'TEXCOORD_0':1,'COLOR_0':4},'targets':[{'TEXCOORD_0':1,'COLOR_0':0}]",
            "'nodes':[{'mesh':0,'weights':[0.5]}]");
    assertThat(loaded.atCorners(Attribute.UV0, 1)).containsExactly(1, 1, -0.5);
    assertThat(loaded.atCorners(Attribute.COLOR, 1)).containsExactly(0, 0, 0.5);
  }

  @Test
  void leavesOutAHiddenNodeAndItsChildren() throws IOException {
    String nodes =
        "'nodes':[{'mesh':0},{'mesh':0},"
            + "{'mesh':0,'children':[1],'extensions':{'KHR_node_visibility':{'visible':false}}}]";
    assertThat(load("'POSITION':0}", nodes).objects()).hasSize(1);
  }

  private static Loaded loadTexture(String texture, String required) throws IOException {
    return load(
        "'POSITION':0},'material':0",
        ONE_NODE
            + ",'materials':[{'pbrMetallicRoughness':{'baseColorTexture':{'index':0}}}],"
            + "'textures':[{%s}],'extensionsRequired':[%s],".formatted(texture, required)
            + "'images':[{'uri':'%s'},{'uri':'%s'},{'uri':'a.ktx2'}]".formatted(PIXEL, BLUE_WEBP));
  }

  private static void assertNear(Vec3 actual, Vec3 expected) {
    assertThat(actual.minus(expected).length()).as("%s", actual).isLessThan(1e-6);
  }

  /** Completes a file whose vertices are a unit square. Later members replace earlier ones. */
  private static Loaded load(String primitive, String members) throws IOException {
    ByteBuffer data = SampleFormat.little(160);
    for (int i = 0; i < 4; i++) {
      data.putFloat(i % 2).putFloat(i >> 1).putFloat(0);
      data.putShort((short) -(i % 2)).putShort((short) -(i >> 1));
    }
    data.putInt(1).putFloat(9).putFloat(8).putFloat(7);
    while (data.position() < 96) {
      data.putInt(255);
    }
    while (data.hasRemaining()) {
      data.putFloat(1).putFloat(0).putFloat(0).putFloat(1);
    }
    String json =
        """
        {'asset':{'version':'2.0'},'meshes':[{'primitives':[{'attributes':{%s}]}],
        'buffers':[{'uri':'data:application/gltf-buffer;base64,%s'}],
        'bufferViews':[{'buffer':0,'byteLength':64,'byteStride':16},{'buffer':0,'byteOffset':64,'byteLength':96}],
        'accessors':[{'bufferView':0,'componentType':5126,'count':4,'type':'VEC3'},
          {'bufferView':0,'byteOffset':12,'componentType':5123,'normalized':true,'count':4,'type':'VEC2'},
          {'bufferView':0,'componentType':5126,'count':4,'type':'VEC3','sparse':{'count':1,
            'indices':{'bufferView':1,'componentType':5125},'values':{'bufferView':1,'byteOffset':4}}},
          {'componentType':5121,'count':4,'type':'VEC4'},
          {'bufferView':1,'byteOffset':16,'componentType':5121,'normalized':true,'count':4,'type':'VEC4'},
          {'bufferView':1,'byteOffset':32,'componentType':5126,'count':4,'type':'VEC4'}],
        %s}
        """
            .formatted(primitive, Base64.getEncoder().encodeToString(data.array()), members);
    return Loaded.of("a.gltf", json.replace('\'', '"'));
  }
}
