package dev.lanelight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.Picture;
import dev.lanelight.io.Pictures;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Metal-rough materials, environments and the studio look, from files and options to pixels. */
class MaterialsAndLightTest {
  private static final String SMALL = "--size 48x48 --backend scalar";
  private static final String GOLD = "--color 1,0.77,0.34";

  /** A sky of two pixels. Their bytes are letters, so it can be written as text. */
  private static final String SKY = "#?RADIANCE\n\n-Y 1 +X 2\nzA0\u007f0Az\u007f";

  @TempDir Path folder;

  @Test
  void gltfIsMetalRoughUnlessAClassicalValueIsGiven() throws IOException {
    Path gold =
        gltf(
            "'pbrMetallicRoughness': {'baseColorFactor': [1, 0.77, 0.34, 1], 'roughnessFactor': 0.4}");
    int[] metal = render(gold);
    assertThat(metal)
        .isEqualTo(render(gold, "--metalness 1 --roughness 0.4 --environment studio", GOLD));
    assertThat(render(gold, "--specular phong")).isNotEqualTo(metal);
    assertThat(render(gold, "--material 0.1,0.5,0.5,9"))
        .isEqualTo(render(gold, "--material 0.1,0.5,0.5,9 --specular phong"));
    Path scene =
        Run.write(
            folder.resolve("a.yaml"),
            "{version: 1, objects: [{mesh: a.gltf, material: {ka: 0.1, kd: 0.5, ks: 0.5, shininess: 9}}]}");
    assertThat(render(scene)).isEqualTo(render(gold, "--material 0.1,0.5,0.5,9"));
  }

  @Test
  void specularGlossinessGoldIsTheSameMetal() throws IOException {
    Path gold =
        gltf(
            "'extensions': {'KHR_materials_pbrSpecularGlossiness': {'diffuseFactor': [0, 0, 0, 1], 'specularFactor': [1, 0.77, 0.34], 'glossinessFactor': 0.75}}");
    assertThat(render(gold)).isEqualTo(render(gold, "--metalness 1 --roughness 0.25", GOLD));
  }

  @Test
  void gltfMapsAreReadFromTheChannelsThatItSpecifies() throws IOException {
    // The map is pure green: fully rough, no metal, wholly occluded, and not transmitting.
    String maps =
        "'pbrMetallicRoughness': {'metallicRoughnessTexture': {'index': 0}}, 'extensions': {'KHR_materials_transmission': {'transmissionFactor': 1, 'transmissionTexture': {'index': 0}}}";
    String white = "--environment 1 --background transparent --color-space linear";
    assertThat(render(gltf(maps), white)[24 * 48 + 20]).isEqualTo(0xffffffff);
    assertThat(render(gltf(maps + ", 'occlusionTexture': {'index': 0}"), white)[24 * 48 + 20])
        .isEqualTo(0xff000000);
    assertThat(
            render(gltf(maps + ", 'occlusionTexture': {'index': 0, 'strength': 0.8}"), white)[
                24 * 48 + 20])
        .isEqualTo(0xff333333);
  }

  @Test
  void mtlReachesTheModelWithoutChangingItsDefaultPicture() throws IOException {
    Path obj = Run.write(folder.resolve("a.obj"), "mtllib a.mtl\nusemtl m\n" + Run.OBJ);
    Run.write(folder.resolve("a.mtl"), "newmtl m\nKd 1 0.77 0.34\n");
    int[] classical = render(obj);
    int[] metal = render(obj, "--metalness 1 --roughness 0.3");
    Run.write(folder.resolve("a.mtl"), "newmtl m\nKd 1 0.77 0.34\nPr 0.3\nPm 1\n");
    assertThat(render(obj)).isEqualTo(classical).isNotEqualTo(metal);
    assertThat(render(obj, "--specular ggx")).isEqualTo(metal);
    assertThat(render(obj, "--environment studio")).isEqualTo(metal);
  }

  @Test
  void studioIsItsPartsAndTheyCanBeOverridden() throws IOException {
    String knot = "demo:knot:4k";
    int[] studio = render(knot, "--studio");
    assertThat(studio)
        .isEqualTo(render(knot, "--environment studio --ao --floor-shadow --tone-map neutral"));
    assertThat(studio).isEqualTo(render(knot, "--studio --prepare never"));
    assertThat(render(knot, "--no-ao --no-floor --tone-map none --environment 0.5 --studio"))
        .isEqualTo(render(knot, "--environment 0.5"))
        .isNotEqualTo(studio);
  }

  @Test
  void aSceneFileSaysTheSameAsTheOptions() throws IOException {
    Path sky = Run.write(folder.resolve("sky.hdr"), SKY);
    Path obj = Run.write(folder.resolve("a.obj"), Run.OBJ);
    Path scene =
        Run.write(
            folder.resolve("a.yaml"),
            "{version: 1, studio: true, environment: sky.hdr, environment-rotate: 70, exposure: 1, background: environment, objects: [{mesh: a.obj}]}");
    String options = "--studio --exposure 1 --background environment --environment";
    assertThat(render(scene))
        .isEqualTo(render(obj, options, sky, "--environment-rotate 70"))
        .isNotEqualTo(render(obj, options, sky));
  }

  @Test
  void aBadEnvironmentOrValueGetsOneLine() throws IOException {
    Path cut = Run.write(folder.resolve("cut.hdr"), SKY.substring(0, SKY.length() - 2));
    String twoInputs = "render demo:knot:1k demo:spheres:1k -o";
    Path out = folder.resolve("{name}.png");
    Run.of(twoInputs, out, "--environment", cut).isRefused("cut.hdr", "cut short");
    Run.of(twoInputs, out, "--environment", folder.resolve("none.hdr")).isRefused("no such file");
    Run.of(twoInputs, out, "--environment", folder).isRefused("folder");
    Run.of(twoInputs, out, "--environment 1,1").isRefused("R,G,B");
    Run.of(twoInputs, out, "--roughness 2").isRefused("0 to 1");
    Run.of(twoInputs, out, "--metalness -1").isRefused("0 to 1");
    Run.of(twoInputs, out, "--exposure NaN").isRefused("exposure");
    assertThat(Run.files(folder)).containsExactly("cut.hdr");
  }

  private int[] render(Object... arguments) throws IOException {
    Path picture = folder.resolve("picture.png");
    List<Object> words = new ArrayList<>(List.of("render", SMALL, "-o", picture));
    words.addAll(List.of(arguments));
    Run.of(words.toArray()).exits(0);
    return Pictures.load(picture).argb();
  }

  /** Writes one triangle, with a material whose JSON has single quotes. Texture 0 is pure green. */
  private Path gltf(String material) throws IOException {
    Pictures.save(Picture.of(1, 1, new int[] {0xff00ff00}), folder.resolve("green.png"));
    ByteBuffer data = ByteBuffer.allocate(60).order(ByteOrder.LITTLE_ENDIAN);
    data.asFloatBuffer().put(new float[] {-1, -1, 0, 1, -1, 0, 0, 1, 0});
    String json =
        """
        {'asset': {'version': '2.0'}, 'scenes': [{'nodes': [0]}], 'nodes': [{'mesh': 0}],
         'meshes': [{'primitives': [{'attributes': {'POSITION': 0, 'TEXCOORD_0': 1}, 'material': 0}]}],
         'accessors': [{'bufferView': 0, 'componentType': 5126, 'count': 3, 'type': 'VEC3'},
           {'bufferView': 0, 'byteOffset': 36, 'componentType': 5126, 'count': 3, 'type': 'VEC2'}],
         'bufferViews': [{'buffer': 0, 'byteLength': 60}],
         'buffers': [{'byteLength': 60, 'uri': 'data:application/octet-stream;base64,%s'}],
         'images': [{'uri': 'green.png'}], 'textures': [{'source': 0}], 'materials': [{%s}]}
        """
            .formatted(Base64.getEncoder().encodeToString(data.array()), material);
    return Run.write(folder.resolve("a.gltf"), json.replace('\'', '"'));
  }
}
