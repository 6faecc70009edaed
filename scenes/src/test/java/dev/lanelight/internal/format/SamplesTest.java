package dev.lanelight.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lanelight.Backend;
import dev.lanelight.RenderOptions;
import dev.lanelight.Renderer;
import dev.lanelight.io.Scenes;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.Highlight;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Material;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Texture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The public glTF and 3MF samples. They are not ours to ship, so these run only beside them. */
@EnabledIf("hasData")
class SamplesTest {
  private static final Path SAMPLES = Path.of("../../shared/data/samples");

  static boolean hasData() {
    return Files.isDirectory(SAMPLES);
  }

  static Stream<Arguments> samples() throws IOException {
    return Files.readAllLines(SAMPLES.resolve("expected.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(columns -> Arguments.of(columns[0], Long.parseLong(columns[1])));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void givesTheExpectedCount(String name, long triangles) throws IOException {
    Loaded loaded = Loaded.of(SAMPLES.resolve(name));
    assertThat(loaded.triangleCount()).isEqualTo(triangles);
    assertThat(loaded.warnings()).isEmpty();
    assertThat(Loaded.inPlace(SAMPLES.resolve(name)).corners()).isEqualTo(loaded.corners());
  }

  @ParameterizedTest
  @CsvSource({
    "gltf/Duck.glb, gltf/Duck-meshopt.glb",
    "gltf/Duck.glb, gltf/Duck-Draco/Duck.gltf",
    "gltf/CesiumMan.glb, gltf/CesiumMan-meshopt.glb",
    "gltf/CesiumMan.glb, gltf/CesiumMan-Draco/CesiumMan.gltf"
  })
  void hasTheShapeAndTheLookOfItsPlainTwin(String plainName, String twinName) throws IOException {
    Loaded plain = Loaded.of(SAMPLES.resolve(plainName));
    Loaded twin = Loaded.of(SAMPLES.resolve(twinName));
    Bounds box = plain.bounds();
    double tolerance = box.max().minus(box.min()).length() / 1000;
    assertThat(twin.bounds().min().minus(box.min()).length()).isLessThan(tolerance);
    assertThat(twin.bounds().max().minus(box.max()).length()).isLessThan(tolerance);
    assertThat(twin.area()).isCloseTo(plain.area(), withinPercentage(0.5));
    int[] expected = render(plainName);
    int[] actual = render(twinName);
    assertThat(IntStream.of(expected).distinct().count()).isGreaterThan(300);
    assertThat(
            IntStream.range(0, actual.length).filter(i -> differs(actual[i], expected[i])).count())
        .isLessThan(actual.length / 400);
  }

  private static int[] render(String name) throws IOException {
    try (Renderer renderer = Renderer.create(Backend.SCALAR, 1)) {
      RenderOptions options = RenderOptions.builder().size(160, 160).build();
      Scene scene = Scenes.load(SAMPLES.resolve(name)).scene();
      List<SceneObject> objects = scene.objects().stream().map(SamplesTest::classical).toList();
      return renderer.render(scene.toBuilder().objects(objects).build(), options).argb();
    }
  }

  /** The limits on differing pixels are for the default suns, which light classical materials. */
  private static SceneObject classical(SceneObject object) {
    Material material = object.material(0).toBuilder().highlight(Highlight.PHONG).build();
    return object.toBuilder().materials(List.of(material)).build();
  }

  /** Quantising moves edges and normals a little. */
  private static boolean differs(int a, int b) {
    return IntStream.of(0, 8, 16).anyMatch(s -> Math.abs((a >> s & 255) - (b >> s & 255)) > 16);
  }

  /** The two files hold the same gears, at different offsets. */
  @Test
  void readsTheSameGearsFromSeparateParts() throws IOException {
    assertThat(Loaded.of(SAMPLES.resolve("3mf/cube_gears_prod_req.3mf")).area())
        .isCloseTo(Loaded.of(SAMPLES.resolve("3mf/cube_gears.3mf")).area(), withinPercentage(0.01));
  }

  @Test
  void ignoresTheColourProfileOfAGltfTexture() throws IOException {
    Loaded loaded = Loaded.of(SAMPLES.resolveSibling("picture-cases/jpeg-with-profile.gltf"));
    int texel =
        ((ImageTexture) loaded.material().textures().get(Texture.Slot.COLOR)).image().argb()[0];
    assertThat(texel >> 16 & 255).isBetween(198, 202);
    assertThat(texel >> 8 & 255).isBetween(78, 82);
  }
}
