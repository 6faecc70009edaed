package dev.lanelight.internal.scenefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lanelight.io.BadFileException;
import dev.lanelight.io.LoadOptions;
import dev.lanelight.io.LoadedScene;
import dev.lanelight.io.Scenes;
import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Material;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Texture;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneFileTest {
  @TempDir Path folder;

  @BeforeEach
  void copyAssets() throws IOException {
    Files.copy(Version1Test.FOLDER.resolve("triangle.ply"), folder.resolve("triangle.ply"));
    Files.copy(Version1Test.FOLDER.resolve("two texels.png"), folder.resolve("map.png"));
  }

  @Test
  void equalMeshesAndShapesShareOneGeometry() throws IOException {
    List<SceneObject> objects =
        objects(
            """
            objects:
              - {mesh: triangle.ply}
              - {mesh: ./triangle.ply, scale: 2}
              - {shape: torus}
              - {shape: torus, tube: 0.4, scale: 2}
              - {mesh: &dot {positions: [[0, 0, 0]], points: [0]}}
              - {mesh: *dot, scale: 2}
              - {shape: torus, tube: 0.3}
            """);
    for (int i = 0; i < 6; i += 2) {
      assertThat(objects.get(i + 1).geometry()).isSameAs(objects.get(i).geometry());
    }
    assertThat(objects.get(6).geometry()).isNotSameAs(objects.get(2).geometry());
  }

  @Test
  void membersWinOverGroupsAndInstancesOverTheirOriginals() throws IOException {
    List<SceneObject> objects =
        objects(
            """
            material: {shininess: 1, ior: 2}
            definitions:
              part: {shape: box, material: {shininess: 3}}
            objects:
              - {shape: box}
              - material: {shininess: 2}
                group:
                  - {shape: box}
                  - {use: part}
                  - {use: part, material: {shininess: 4}, repeat: {count: 2}}
            """);
    assertThat(objects)
        .extracting(o -> o.material(0).shininess())
        .containsExactly(1., 2., 3., 4., 4.);
    assertThat(objects).extracting(o -> o.material(0).ior()).containsOnly(2.0);
    assertThat(objects.get(4).material(0)).isSameAs(objects.get(3).material(0));
  }

  @Test
  void materialChangesOnlyTheKeysThatItNames() throws IOException {
    Files.writeString(folder.resolve("a.mtl"), "newmtl m\nNs 77\nmap_Kd map.png\n");
    Files.writeString(
        folder.resolve("a.obj"),
        "mtllib a.mtl\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n");
    List<SceneObject> objects =
        objects(
            """
            objects:
              - {mesh: a.obj}
              - {mesh: a.obj, material: {ior: 3}}
              - {mesh: a.obj, material: {textures: none}}
            """);
    Material own = objects.get(0).material(0);
    assertThat(own.shininess()).isEqualTo(77);
    assertThat(own.textures()).containsKey(Texture.Slot.COLOR);
    assertThat(objects.get(1).material(0))
        .usingRecursiveComparison()
        .isEqualTo(own.toBuilder().ior(3).build());
    assertThat(objects.get(2).material(0).textures()).isEmpty();
  }

  @Test
  void textureResetsItsFactorUnlessThatIsNamed() throws IOException {
    Material material =
        objects(
                """
                material: {reflect: 0.5}
                objects:
                  - shape: box
                    material:
                      textures: {color: map.png, emission: map.png, reflection: map.png}
                """)
            .getFirst()
            .material(0);
    assertThat(List.of(material.color(), material.emission(), material.reflect()))
        .containsExactly(Color.WHITE, Color.WHITE, Color.gray(0.5));
    assertThat(Stream.of(Texture.Slot.COLOR, Texture.Slot.REFLECTION))
        .extracting(slot -> ((ImageTexture) material.textures().get(slot)).colorSpace())
        .containsExactly(ColorSpace.SRGB, ColorSpace.LINEAR);
  }

  @Test
  void callersColorSpaceWinsOverTheFiles() throws IOException {
    Path file = write("scene.yaml", "color-space: srgb\nambient: '#808080'\nobjects: []");
    assertThat(Scenes.load(file).scene().ambient().red()).isCloseTo(0.21586, within(1e-5));
    LoadedScene linear =
        Scenes.load(file, LoadOptions.builder().colorSpace(ColorSpace.LINEAR).build());
    assertThat(linear.scene().ambient().red()).isEqualTo(128 / 255.0);
    assertThat(linear.options().colorSpace()).isEqualTo(ColorSpace.LINEAR);
  }

  @Test
  void pathsStartFromTheFileThatHoldsThem() throws IOException {
    Files.createDirectory(folder.resolve("parts"));
    Files.move(folder.resolve("triangle.ply"), folder.resolve("parts/triangle.ply"));
    write("parts/part.yaml", "objects: [{mesh: triangle.ply}]");
    LoadedScene loaded = Scenes.load(write("scene.yaml", "objects: [{include: parts\\part.yaml}]"));
    assertThat(loaded.scene().triangleCount()).isEqualTo(1);
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void warnsOfAFileFoundElsewhereAndOfASurfaceThatCannotBeRasterized() throws IOException {
    Path file = write("scene.yaml", "objects:\n- mesh: old/triangle.ply\n- equation: x^2 + y^2");
    assertThat(Scenes.load(file).warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("scene.yaml:3: ", "is not there; using"),
            warning -> assertThat(warning).contains("scene.yaml:4: ", "--method raytrace"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, scene.yaml",
    "UTF-16LE, true, scene.YML",
    "UTF-16BE, false, scene.yaml",
    "UTF-32LE, true, scene.yaml",
    "windows-1252, false, scene.yaml",
    "UTF-8, true, scene.yaml.txt",
    "UTF-16LE, true, scene"
  })
  void readsAnyEncodingUnderAnyName(String charset, boolean mark, String name) throws IOException {
    String text =
        (mark ? "\ufeff" : "")
            + "version:\t1\r\nmaterials: {café: {ior: 2}}\t# 30°\r\n\t\r\n"
            + "objects:\r\n- {shape: Box,\tmaterial: café}\r\n";
    Path file = Files.write(folder.resolve(name), text.getBytes(Charset.forName(charset)));
    assertThat(Scenes.load(file).scene().objects().getFirst().material(0).ior()).isEqualTo(2);
  }

  @Test
  void readsTextPastedFromAWebPage() throws IOException {
    String text =
        "materials: {caf\u00e9: {ior: 2}}\nobjects:\u00a0[{shape: box, material: cafe\u0301}]";
    assertThat(objects(text).getFirst().material(0).ior()).isEqualTo(2);
  }

  @Test
  void tellsJsonScenesFromMeshesByContent() throws IOException {
    Path json = folder.resolve("a.json");
    Files.writeString(
        json, "# made by a script\n{\"objects\":[{\"shape\":\"box\"}],\"version\":1}");
    assertThat(Scenes.load(json).scene().triangleCount()).isEqualTo(12);
    Path mesh = Files.move(folder.resolve("triangle.ply"), folder.resolve("no-extension"));
    assertThat(Scenes.load(mesh).scene().triangleCount()).isEqualTo(1);
  }

  @Test
  void missingSceneFileIsNamed() {
    assertThatThrownBy(() -> Scenes.load(folder.resolve("gone.yaml")))
        .isInstanceOf(BadFileException.class)
        .hasMessageEndingWith("gone.yaml: no such file; check the path");
  }

  private List<SceneObject> objects(String text) throws IOException {
    return Scenes.load(write("scene.yaml", text)).scene().objects();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), "version: 1\n" + text);
  }
}
