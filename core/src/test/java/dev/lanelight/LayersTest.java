package dev.lanelight;

import static dev.lanelight.RayScenes.SQUARE;
import static dev.lanelight.RayScenes.matte;
import static dev.lanelight.RayScenes.place;
import static dev.lanelight.RayScenes.pose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lanelight.RenderOptions.Layer;
import dev.lanelight.RenderOptions.Method;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Color;
import dev.lanelight.model.Extrinsics;
import dev.lanelight.model.Intrinsics;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Sphere;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Exact cameras, and the values of raw layers. */
class LayersTest {
  private static final Extrinsics AT_ORIGIN =
      Extrinsics.ofWorldToCamera(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0);
  private static final int WIDTH = 160;
  private static final int HEIGHT = 140;

  /** A unit square at depth 5. Its triangle 0 is the half where x exceeds y. */
  private static final Mesh UNIT_SQUARE =
      Mesh.builder(
              new float[] {0, 1, 1, 0},
              new float[] {0, 0, 1, 1},
              new float[] {5, 5, 5, 5},
              new int[] {0, 1, 2, 0, 2, 3})
          .build();

  private final Renderer renderer = Renderer.create(Backend.SCALAR, 2);

  @AfterEach
  void close() {
    renderer.close();
  }

  @ParameterizedTest
  @CsvSource({
    "RASTER, ALWAYS, 1",
    "RASTER, NEVER, 4",
    "RASTER, ALWAYS, 16",
    "RAYTRACE, AUTO, 4",
    "PATH, AUTO, 4"
  })
  void aSquareCoversExactlyItsPixels(Method method, Preparation preparation, int samples) {
    renderer.preparation(preparation);
    Color color = new Color(0.25, 0.5, 0.75);
    SceneObject nothing =
        SceneObject.of(
            Mesh.builder(new float[0], new float[0], new float[0], new int[0]).build(),
            matte().build());
    Scene scene =
        Scene.builder()
            .objects(List.of(nothing, SceneObject.of(UNIT_SQUARE, matte().color(color).build())))
            .camera(
                Camera.builder()
                    .extrinsics(AT_ORIGIN)
                    .intrinsics(new Intrinsics(500, 400, 50, 55))
                    .build())
            .floor(true)
            .build();
    Map<Layer, Picture> layers = renderAll(scene, options(method, samples).raw(true).build());
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      int x = i % WIDTH - 50;
      int y = i / WIDTH - 55;
      boolean inside = x >= 0 && x < 100 && y >= 0 && y < 80;
      assertThat(layers.get(Layer.MASK).plane(0)[i]).isEqualTo(inside ? 1 : 0);
      assertThat(layers.get(Layer.DEPTH).plane(0)[i]).isCloseTo(inside ? 5 : 0, within(2e-6f));
      assertThat(layers.get(Layer.NORMAL).plane(2)[i]).isCloseTo(inside ? -1 : 0, within(1e-6f));
      assertThat(layers.get(Layer.OBJECT).numbers()[i]).isEqualTo(inside ? 2 : 0);
      int triangle = (x + 0.5) / 100 > (y + 0.5) / 80 ? 0 : 1;
      assertThat(layers.get(Layer.TRIANGLE).numbers()[i]).isEqualTo(inside ? triangle : -1);
      if (inside) {
        assertThat(layers.get(Layer.ALBEDO).plane(1)[i]).isEqualTo(0.5f);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "RASTER, 1, 1",
    "RASTER, 4, 1",
    "RASTER, 4, 0.5",
    "RAYTRACE, 1, 1",
    "RAYTRACE, 4, 1",
    "RAYTRACE, 1, 0.5",
    "PATH, 4, 1"
  })
  void layersTogetherAreThoseAlone(Method method, int samples, double opacity) {
    Scene scene =
        Scene.builder()
            .objects(
                List.of(
                    place(Sphere.UNIT, matte().reflect(Color.gray(0.3)), pose(1, 0, 0)),
                    place(SQUARE, matte().opacity(opacity), pose(1, 40, 1))))
            .floor(true)
            .build();
    for (boolean raw : List.of(false, true)) {
      RenderOptions options = options(method, samples).shadows(true).raw(raw).build();
      renderAll(scene, options)
          .forEach(
              (layer, together) -> {
                Picture alone = renderer.render(scene, options.toBuilder().layer(layer).build());
                assertThat(valuesOf(together))
                    .as("%s, raw %s", layer, raw)
                    .isEqualTo(valuesOf(alone));
              });
    }
  }

  @Test
  void depthUnprojectsOntoASphereFarFromTheOrigin() {
    Vec3 center = new Vec3(4e6, -3e5, 7e6);
    Scene scene =
        Scene.builder()
            .objects(List.of(place(Sphere.UNIT, matte(), Transform.translation(center))))
            .camera(Camera.builder().intrinsics(new Intrinsics(200, 260, 60, 80)).build())
            .build();
    RenderOptions options = options(Method.RAYTRACE, 4).layer(Layer.DEPTH).raw(true).build();
    float[] depths = renderer.render(scene, options).plane(0);
    Camera camera = renderer.camera(scene, options);
    Extrinsics pose = Extrinsics.ofWorldToCamera(camera.extrinsics().worldToCamera());
    int hits = 0;
    for (int i = 0; i < depths.length; i++) {
      if (depths[i] > 0) {
        Vec3 ray =
            pose.forward()
                .plus(pose.right().times((i % WIDTH + 0.5 - 60) / 200))
                .plus(pose.down().times((Math.floorDiv(i, WIDTH) + 0.5 - 80) / 260));
        assertThat(pose.eye().plus(ray.times(depths[i])).minus(center).length())
            .isCloseTo(1, within(1e-5));
        hits++;
      }
    }
    assertThat(hits).isGreaterThan(3000);
  }

  @Test
  void aResolvedCameraGivesTheSamePicture() {
    for (Camera.Builder camera :
        List.of(
            Camera.builder(),
            Camera.builder().turn(70.0).zoom(1.3),
            Camera.builder().ortho(true),
            Camera.builder().fitSphere(true).elevation(-80),
            Camera.builder().eye(new Vec3(0, 0.5, 2)).target(new Vec3(0, 0.4, 1.5)))) {
      Scene scene =
          Scene.builder()
              .objects(List.of(place(Sphere.UNIT, matte(), pose(1, 0, 0))))
              .camera(camera.build())
              .floor(!camera.build().ortho())
              .build();
      RenderOptions options = options(Method.RASTER, 4).build();
      Scene resolved = scene.toBuilder().camera(renderer.camera(scene, options)).build();
      assertThat(renderer.render(resolved, options).argb())
          .isEqualTo(renderer.render(scene, options).argb());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2,0,0,0,0,2,0,0,0,0,2,0; it scales",
        "1,0,0,0,0.6,0.8,0,0,0,0,1,0; it shears",
        "1,0,0,0,0,1,0,0,0,0,-1,0; it mirrors",
        "0,0,0,0,0,0,0,0,0,0,0,0; it scales",
        "1,0,0,0,0,1,0,0,0,0,1,0,4,5,6,1; transpose",
        "1,0,0,0,1,0,0,0,1; 12 or 16"
      })
  void aMatrixThatIsNoRotationIsRefused(String matrix, String cause) {
    double[] numbers = Arrays.stream(matrix.split(",")).mapToDouble(Double::parseDouble).toArray();
    assertThatThrownBy(() -> Extrinsics.ofWorldToCamera(numbers)).hasMessageContaining(cause);
  }

  private static RenderOptions.Builder options(Method method, int samples) {
    return RenderOptions.builder()
        .size(WIDTH, HEIGHT)
        .method(method)
        .samples(samples)
        .pathSamples(1);
  }

  private Map<Layer, Picture> renderAll(Scene scene, RenderOptions options) {
    List<RenderOptions> layers =
        Stream.of(Layer.values()).map(layer -> options.toBuilder().layer(layer).build()).toList();
    List<Picture> pictures = layers.stream().map(Picture::blank).toList();
    renderer.renderLayers(scene, layers, pictures);
    Map<Layer, Picture> byLayer = new EnumMap<>(Layer.class);
    for (int i = 0; i < layers.size(); i++) {
      byLayer.put(layers.get(i).layer(), pictures.get(i));
    }
    return byLayer;
  }

  private static int[] valuesOf(Picture picture) {
    if (!picture.hasPlanes()) {
      return picture.hasPixels() ? picture.argb() : picture.numbers();
    }
    int pixels = WIDTH * HEIGHT;
    return IntStream.range(0, pixels * picture.channels())
        .map(i -> Float.floatToIntBits(picture.plane(i / pixels)[i % pixels] + 0f))
        .toArray();
  }
}
