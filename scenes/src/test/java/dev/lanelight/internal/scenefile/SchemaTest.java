package dev.lanelight.internal.scenefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanelight.RenderOptions;
import dev.lanelight.io.BadFileException;
import dev.lanelight.io.LoadedScene;
import dev.lanelight.io.Scenes;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Highlight;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Material;
import dev.lanelight.model.Shading;
import dev.lanelight.model.SolidTexture;
import dev.lanelight.model.Term;
import dev.lanelight.model.Texture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONArray;
import org.json.JSONObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Keeps the published schema, the reader, the examples and the manual in agreement. */
class SchemaTest {
  /** The reader's keys, by where the schema has them. */
  private static final Map<String, List<String>> KEYS =
      Map.ofEntries(
          Map.entry("", SceneFile.KEYS),
          Map.entry("/definitions/depth-cue", SceneFile.DEPTH_CUE_KEYS),
          Map.entry("/definitions/camera", CameraReader.KEYS),
          Map.entry("/definitions/pinhole", CameraReader.PINHOLE_KEYS),
          Map.entry("/definitions/light", LightReader.KEYS),
          Map.entry("/definitions/material", MaterialReader.KEYS),
          Map.entry("/definitions/textures", names(Texture.Slot.values())),
          Map.entry("/definitions/texture", TextureReader.KEYS),
          Map.entry("/definitions/object", ObjectReader.KEYS),
          Map.entry("/definitions/repeat", ObjectReader.REPEAT_KEYS),
          Map.entry("/definitions/rotation", TransformReader.ROTATION_KEYS),
          Map.entry("/definitions/box", ShapeReader.BOX_KEYS),
          Map.entry("/definitions/mesh", InlineMesh.KEYS));

  private static JSONObject json;
  private static Schema schema;

  @BeforeAll
  static void loadSchema() throws IOException {
    json = new JSONObject(Files.readString(Path.of("schema/scene-1.schema.json")));
    schema = SchemaLoader.load(json);
  }

  @Test
  void hasTheReadersKeys() {
    KEYS.forEach(
        (place, keys) ->
            assertThat(((JSONObject) json.query(place + "/properties")).keySet())
                .as(place)
                .containsExactlyInAnyOrderElementsOf(keys));
  }

  @Test
  void hasTheReadersValues() {
    assertValues("/properties/color-space", ColorSpace.values());
    assertValues("/properties/method", RenderOptions.Method.values());
    assertValues("/properties/tone-map", RenderOptions.ToneMap.values());
    assertValues("/properties/layer", RenderOptions.Layer.values());
    assertValues("/definitions/shading", Shading.values());
    assertValues("/definitions/specular", Highlight.values());
    assertValues("/definitions/terms/items", Term.values());
    assertValues("/definitions/cull", MaterialReader.Cull.values());
    assertValues("/definitions/wrap", ImageTexture.Wrap.values());
    assertValues("/definitions/camera/properties/view", NamedView.values());
    assertValues("/definitions/material/properties/alpha-mode", Material.AlphaMode.values());
    assertValues("/definitions/texture/properties/filter", TextureReader.Filter.values());
    assertValues("/definitions/texture/properties/solid", SolidTexture.Pattern.values());
    assertValues("/definitions/object/properties/shape", ShapeReader.Kind.values());
  }

  @Test
  void frozenFilesUseEveryKey() throws IOException {
    StringBuilder frozen = new StringBuilder();
    for (Path file : sceneFiles(Version1Test.FOLDER)) {
      frozen.append(asJson(Files.readString(file)));
    }
    KEYS.values().stream()
        .flatMap(List::stream)
        .forEach(key -> assertThat(frozen).contains('"' + key + "\":"));
  }

  @Test
  void manualNamesEveryKeyAndItsScenesLoad(@TempDir Path folder) throws IOException {
    String manual = Files.readString(Path.of("../docs/scenes.md"));
    KEYS.values().stream()
        .flatMap(List::stream)
        .forEach(key -> assertThat(manual).containsAnyOf("`" + key + "`", key + ": "));
    List<MatchResult> blocks =
        Pattern.compile("(?s)```yaml\n(.*?)```").matcher(manual).results().toList();
    assertThat(blocks).isNotEmpty();
    for (MatchResult block : blocks) {
      Path file = Files.writeString(folder.resolve("manual.yaml"), block.group(1));
      assertThat(Scenes.load(file).scene().triangleCount()).isPositive();
    }
  }

  static Stream<Path> goodFiles() throws IOException {
    return Stream.concat(
        sceneFiles(Path.of("examples")).stream(), sceneFiles(Version1Test.FOLDER).stream());
  }

  @ParameterizedTest
  @MethodSource("goodFiles")
  void schemaAndReaderAccept(Path file) throws IOException {
    schema.validate(asJson(Files.readString(file)));
    LoadedScene loaded = Scenes.load(file);
    assertThat(loaded.warnings()).isEmpty();
    assertThat(loaded.scene().triangleCount()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{version: 2, objects: []}",
        "{version: 1}",
        "{version: 1, objects: [], aa: 2}",
        "{version: 1, objects: [], point-size: 0}",
        "{version: 1, objects: [], point-size: 65}",
        "{version: 1, objects: [], camera: {fit: some}}",
        "{version: 1, objects: [], colour: 1}",
        "{version: 1, objects: [], ambient: -1}",
        "{version: 1, objects: [], camera: {eye: [1, 2]}}",
        "{version: 1, objects: [], camera: {eye: [1, 2, 3], view: top}}",
        "{version: 1, objects: [], lights: [{sun: [0, 1, 0], samples: 4}]}",
        "{version: 1, objects: [], material: {opacity: 1.5}}",
        "{version: 1, objects: [], material: {textures: {color: {solid: wood, wrap: clamp}}}}",
        "{version: 1, objects: [{}]}",
        "{version: 1, objects: [{shape: box, equation: x}]}",
        "{version: 1, objects: [{shape: box, bound: 1}]}"
      })
  void schemaAndReaderRefuse(String text, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.yaml"), text);
    assertThatThrownBy(() -> schema.validate(asJson(text))).isInstanceOf(ValidationException.class);
    assertThatThrownBy(() -> Scenes.load(file)).isInstanceOf(BadFileException.class);
  }

  private static List<Path> sceneFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> SceneLoader.hasSceneExtension(file.toString())).sorted().toList();
    }
  }

  private static JSONObject asJson(String yaml) {
    Load load = new Load(LoadSettings.builder().setSchema(new CoreSchema()).build());
    return new JSONObject((Map<?, ?>) load.loadFromString(yaml.replace('\t', ' ')));
  }

  private static <E extends Enum<E>> void assertValues(String place, E[] constants) {
    assertThat(((JSONArray) json.query(place + "/enum")).toList()).isEqualTo(names(constants));
  }

  private static <E extends Enum<E>> List<String> names(E[] constants) {
    return List.copyOf(Spelling.namesOf(constants).keySet());
  }
}
