package dev.lanelight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.io.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** No output replaces, or is mistaken for, a file that an input uses. */
class UsedFilesTest {
  private static final String RENDER = "render --size 32x24 --backend scalar";

  private static final String PLY =
      """
      ply
      format ascii 1.0
      comment TextureFile oak.png
      element vertex 3
      property float x
      property float y
      property float z
      property float s
      property float t
      element face 1
      property list uchar int vertex_indices
      end_header
      0 0 0 0 0
      1 0 0 1 0
      0 1 0 0 1
      3 0 1 2
      """;

  private static final String GLTF =
      """
      {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
       "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1}, "material": 0}]}],
       "materials": [{"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}}],
       "textures": [{"source": 0}], "images": [{"uri": "oak.png"}],
       "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"},
                     {"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC2"}],
       "bufferViews": [{"buffer": 0, "byteLength": 36}],
       "buffers": [{"byteLength": 36,
         "uri": "data:application/octet-stream;base64,AAAAAAAAAAAAAAAAAACAPwAAAAAAAAAAAAAAAAAAgD8AAAAA"}]}
      """;

  @TempDir Path folder;
  private Path oak;
  private Path texture;
  private byte[] original;

  @BeforeEach
  void writeFiles() throws IOException {
    oak = Run.write(folder.resolve("oak.obj"), Run.OBJ);
    texture = folder.resolve("oak.png");
    original = Models.texture(texture, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"obj", "ply", "gltf", "yaml"})
  void anotherInputsTextureIsKeptInEitherOrder(String format) throws IOException {
    Path table = table(format);

    for (List<Path> order : List.of(List.of(oak, table), List.of(table, oak))) {
      Run run = Run.of(RENDER, order.getFirst(), order.getLast(), "-o", folder).exits(2);

      assertThat(run.err())
          .contains("oak.png: this is an input, or a texture", "1 of 2 inputs failed")
          .doesNotContain("warning");
      assertThat(texture).hasBinaryContent(original);
      assertThat(folder.resolve("table.png")).exists();
    }
  }

  @Test
  void aTextureIsKeptUnderAnotherSpellingAndThroughALink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder);
    Path table = Models.texturedObj(folder.resolve("table.obj"), "C:\\Users\\me\\OAK.PNG");

    Run.of(RENDER, oak, table, "-o", link).exits(2);
    assertThat(texture).hasBinaryContent(original);
  }

  @Test
  void aTextureThatLanelightRenderedIsKeptToo() throws IOException {
    Run.of(RENDER, oak, "-o", folder).exits(0);
    byte[] rendered = Files.readAllBytes(texture);

    Run.of(RENDER, oak, table("obj"), "--color 1,0,0 -o", folder).exits(2);
    assertThat(texture).hasBinaryContent(rendered);
  }

  @Test
  void theTextureOfStandardInputIsKept() throws IOException {
    Run run =
        Run.withInput(PLY.replace("oak.png", texture.toString()), RENDER, oak, "- -o", folder);

    assertThat(run.exits(2).err()).contains("1 of 2 inputs failed");
    assertThat(texture).hasBinaryContent(original);
    assertThat(folder.resolve("stdin.png")).exists();
  }

  @Test
  void compareAndBenchKeepTexturesToo() throws IOException {
    Path table = table("obj");
    String small = "--size 8x8 --backend scalar";

    Run.of("compare", small, oak, table, "--update --baseline", folder).exits(2);
    Run.of("compare", small, oak, table, "-o", folder).exits(2);
    Run.of("bench", small, oak, table, "--warmup 0 --frames 1 -o", folder).exits(2);
    assertThat(texture).hasBinaryContent(original);
  }

  @Test
  void anImageThatNoInputUsesIsReplaced() throws IOException {
    Models.texture(folder.resolve("pine.png"), 2);
    Path table = Models.texturedObj(folder.resolve("table.obj"), "pine.png");

    Run.of(RENDER, oak, table, "-o", folder).exits(0);
    assertThat(Pictures.load(texture).width()).isEqualTo(32);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpg"})
  void skipExistingDoesNotTakeATextureForAPicture(String extension) throws IOException {
    Path paint = folder.resolve("chair." + extension);
    byte[] before = Models.texture(paint, 2);
    Path chair = Models.texturedObj(folder.resolve("chair.obj"), "chair." + extension);

    Run.of(RENDER, chair, "--skip-existing -o", folder.resolve("{name}." + extension))
        .isRefused("chair." + extension, "texture");
    assertThat(paint).hasBinaryContent(before);
  }

  @Test
  void skipExistingKnowsTheTexturesOfSkippedInputs() throws IOException {
    Path table = table("obj");
    Run.of(RENDER, table, "-o", folder).exits(0);

    List<JsonNode> results =
        Run.of(RENDER, table, oak, "--skip-existing --json -o", folder).exits(2).json();
    assertThat(results.getFirst().get("skipped").asInt()).isOne();
    assertThat(results.getLast().get("error").asString()).contains("texture");
  }

  /** Writes a model whose texture is oak.png. */
  private Path table(String format) throws IOException {
    Path file = folder.resolve("table." + format);
    return switch (format) {
      case "obj" -> Models.texturedObj(file, "oak.png");
      case "ply" -> Run.write(file, PLY);
      case "gltf" -> Run.write(file, GLTF);
      default -> {
        Models.texture(folder.resolve("first.png"), 2);
        Models.texturedObj(folder.resolve("leg.obj"), "first.png");
        yield Run.write(
            file,
            "version: 1\n"
                + "objects:\n"
                + "  - {mesh: leg.obj}\n"
                + "  - {mesh: leg.obj, material: {textures: {color: oak.png}}}\n");
      }
    };
  }
}
