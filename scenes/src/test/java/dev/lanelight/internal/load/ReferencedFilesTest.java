package dev.lanelight.internal.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.lanelight.internal.LittleMemory;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.io.BadFileException;
import dev.lanelight.io.LoadOptions;
import dev.lanelight.io.LoadedScene;
import dev.lanelight.io.Scenes;
import dev.lanelight.model.Texture;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the files that an input names are found, and what happens when they cannot be read. */
class ReferencedFilesTest {
  private static final String TRIANGLE =
      "v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl m\nf 1/1 2/1 3/1\n";
  private static final String RED = "P3 1 1 255 255 0 0\n";
  private static final String SCENE =
      "version: 1\nobjects: [{mesh: a.obj}, {shape: box, material: {textures: {color: %s}}}]";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "a.obj, open /in/a.obj",
    "a.obj, stat /in/a.mtl",
    "a.obj, open /in/a.mtl",
    "a.obj, list /in",
    "a.obj, stat /in/red.ppm",
    "a.obj, size /in/red.ppm",
    "a.obj, open /in/red.ppm",
    "a.yaml, open /in/a.yaml",
    "a.yaml, stat /in/a.obj",
    "a.yaml, open /in/a.obj",
    "a.yaml, open /in/red.ppm",
    "a.yaml, stat /in/other.ppm",
    "a.yaml, open /in/other.ppm"
  })
  void anErrorOfTheStoreIsAFailure(String input, String request) throws IOException {
    MockStore store = store("RED.ppm");
    assertThat(read(store.at("/in/" + input)).warnings()).isEmpty();
    assertThatThrownBy(() -> read(store.failing(request).at("/in/" + input)))
        .isExactlyInstanceOf(IOException.class)
        .hasMessageContaining("503");
  }

  @Test
  void aMissingOrDamagedTextureIsAWarning() throws IOException {
    assertThat(read(store("gone.ppm").at("/in/a.obj")).warnings())
        .singleElement(STRING)
        .contains("'gone.ppm' was not found");
    assertThat(read(store("a.yaml").at("/in/a.obj")).warnings())
        .singleElement(STRING)
        .contains("not a PNG");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gone.obj", "gone.yaml", "in.obj", "in.yaml", "file/a.obj"})
  void anInputThatIsNoFileIsBad(String name) throws IOException {
    Files.createDirectory(folder.resolve("in.obj"));
    Files.createDirectory(folder.resolve("in.yaml"));
    write("file", "");
    assertThatThrownBy(() -> Scenes.load(folder.resolve(name)))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining(name.startsWith("in") ? "this is a folder" : "no such file");
  }

  /** Runs in a JVM of its own, whose heap is too small for the image. */
  @ParameterizedTest
  @CsvSource({"a.obj, 8000", "a.obj, 2200", "a.yaml, 8000", "a.yaml, 2200"})
  void aTextureThatDoesNotFitTheHeapIsAFailure(String input, int side) throws Exception {
    write("a.obj", (input.endsWith("obj") ? "mtllib b.mtl\n" : "") + TRIANGLE);
    write("b.mtl", "newmtl m\nmap_Kd big.png");
    write("a.yaml", SCENE.formatted("big.png"));
    BufferedImage image =
        new BufferedImage(
            side,
            side,
            side > 4000 ? BufferedImage.TYPE_BYTE_BINARY : BufferedImage.TYPE_3BYTE_BGR);
    ImageIO.write(image, "png", folder.resolve("big.png").toFile());
    LittleMemory.Result result = LittleMemory.load(folder.resolve(input));
    assertThat(result.output()).contains("InsufficientMemoryException", "-Xmx");
    assertThat(result.exitCode()).isNotZero();
  }

  @Test
  void aLargeFolderIsNotListedOnceForEachFile() throws IOException {
    int count = 2000;
    MockStore store = new MockStore();
    for (int i = 0; i < count; i++) {
      store.put("/many/" + i + ".obj", "mtllib gone.mtl\n" + TRIANGLE);
    }
    for (int i = 0; i < count; i++) {
      assertThat(read(store.at("/many/" + i + ".obj")).warnings()).hasSize(1);
    }
    assertThat(store.listings()).isLessThan(count / 2);
    store.put("/many/new.obj", "mtllib NEW.MTL\n" + TRIANGLE).put("/many/new.mtl", "newmtl m");
    assertThat(read(store.at("/many/new.obj")).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "red.ppm, true",
    "../in/red.ppm, true",
    "ROOT/in/red.ppm, true",
    "inside-link.ppm, true",
    "../input/secret.ppm, false",
    "..\\INPUT\\secret.ppm, false",
    "ROOT/input/secret.ppm, false",
    "link.ppm, false",
    "linked/secret.ppm, false",
    "linked/../textures/usual.ppm, false",
    "usual.ppm, false"
  })
  @DisabledOnOs(OS.WINDOWS)
  void confinesLocalFiles(String texture, boolean allowed) throws IOException {
    Path obj = write("in/a.obj", "mtllib a.mtl\n" + TRIANGLE);
    write("in/a.mtl", "newmtl m\nmap_Kd " + texture.replace("ROOT", folder.toString()));
    write("textures/usual.ppm", RED);
    Files.createSymbolicLink(folder.resolve("in/inside-link.ppm"), write("in/red.ppm", RED));
    Files.createSymbolicLink(folder.resolve("in/link.ppm"), write("input/secret.ppm", RED));
    Files.createSymbolicLink(folder.resolve("in/linked"), folder.resolve("input"));
    Path alias = Files.createSymbolicLink(folder.resolve("alias"), folder.resolve("in"));
    assertThat(isTextured(Scenes.load(obj))).isTrue();
    LoadedScene confined = Scenes.load(obj, LoadOptions.builder().confine(alias).build());
    assertThat(isTextured(confined)).isEqualTo(allowed);
    assertThat(confined.warnings()).hasSize(allowed ? 0 : 1);
  }

  @ParameterizedTest
  @CsvSource({"../in/red.ppm, true", "../input/secret.ppm, false", "/input/secret.ppm, false"})
  void confinesFilesOfAStore(String texture, boolean allowed) throws IOException {
    MockStore store = store(texture).put("/input/secret.ppm", RED);
    assertThat(isTextured(read(store.at("/in/a.obj")))).isTrue();
    assertThat(isTextured(read(Inputs.confine(store.at("/in/a.obj"), store.at("/in")))))
        .isEqualTo(allowed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mesh: ../secret.obj", "mesh: ../secrat.obj", "include: ../secret.yaml"})
  void aConfinedSceneLearnsNothingOfWhatIsOutside(String object) throws IOException {
    write("secret.obj", TRIANGLE);
    write("secret.yaml", "version: 1\nobjects: [{shape: box}]");
    Path scene = write("in/a.yaml", "version: 1\nobjects: [{" + object + "}]");
    LoadOptions options = LoadOptions.builder().confine(scene.getParent()).build();
    assertThatThrownBy(() -> Scenes.load(scene, options.toBuilder().build()))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining("cannot find")
        .hasMessageNotContaining("did you mean");
  }

  @Test
  void theFolderOfConfinementMustExist() throws IOException {
    Path obj = write("a.obj", TRIANGLE);
    LoadOptions options = LoadOptions.builder().confine(folder.resolve("gone")).build();
    assertThatThrownBy(() -> Scenes.load(obj, options))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining("no such folder");
  }

  @Test
  void meshesAndScenesReadWebp() throws IOException {
    try (InputStream webp =
        getClass().getResourceAsStream("/dev/lanelight/internal/image/lossless.webp")) {
      Files.copy(webp, folder.resolve("a.webp"));
    }
    write("a.obj", "mtllib a.mtl\n" + TRIANGLE);
    write("a.mtl", "newmtl m\nmap_Kd a.webp");
    LoadedScene loaded = Scenes.load(write("a.yaml", SCENE.formatted("a.webp")));
    assertThat(loaded.scene().objects())
        .hasSize(2)
        .allMatch(object -> object.material(0).textures().containsKey(Texture.Slot.COLOR));
  }

  private static MockStore store(String texture) {
    return new MockStore()
        .put("/in/a.obj", "mtllib a.mtl\n" + TRIANGLE)
        .put("/in/a.mtl", "newmtl m\nmap_Kd " + texture)
        .put("/in/a.yaml", SCENE.formatted("other.ppm"))
        .put("/in/red.ppm", RED)
        .put("/in/other.ppm", RED);
  }

  private static LoadedScene read(Source source) throws IOException {
    return Inputs.read(source, null, new Workers(1));
  }

  private static boolean isTextured(LoadedScene loaded) {
    return !loaded.scene().objects().getFirst().material(0).textures().isEmpty();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
