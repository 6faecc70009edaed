package dev.lanelight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.model.Camera;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Vec3;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the camera is fitted to, and the warnings when a picture may miss the model. */
class FramingTest {
  private final Renderer renderer = Renderer.create(Backend.SCALAR, 1);

  @AfterEach
  void close() {
    renderer.close();
  }

  @ParameterizedTest
  @EnumSource(names = {"ALWAYS", "NEVER"})
  void aFewWildPointsAreLeftOutOfTheViewUnlessAllIsAskedFor(Preparation preparation) {
    renderer.preparation(preparation);
    int clean = covered(cloud(0), Camera.Fit.AUTO);
    assertThat(renderer.warnings()).isEmpty();
    assertThat(covered(cloud(3), Camera.Fit.AUTO)).isEqualTo(clean);
    assertThat(renderer.warnings()).singleElement().asString().contains("stray", "3");
    assertThat(covered(cloud(3), Camera.Fit.ALL)).isLessThan(clean / 10);
    assertThat(renderer.warnings()).isEmpty();
  }

  @Test
  void aFarPartOfTheModelIsNoOutlier() {
    covered(cloud(500), Camera.Fit.AUTO);
    assertThat(renderer.warnings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"RASTER", "RAYTRACE"})
  void aCameraThatSeesOnlyTheFloorGetsAWarning(RenderOptions.Method method) {
    RenderOptions options = TestScenes.EXACT.toBuilder().method(method).build();
    Scene.Builder scene =
        TestScenes.scene(SceneObject.of(TestScenes.wall(0, 1), TestScenes.WHITE)).floor(true);
    renderer.render(scene.build(), options);
    assertThat(renderer.warnings()).isEmpty();
    Camera away = Camera.builder().eye(new Vec3(0, 0, 0.5)).target(new Vec3(0, -1, 1.5)).build();
    renderer.render(scene.camera(away).build(), options);
    assertThat(renderer.warnings()).containsExactly("the camera sees nothing of the model");
  }

  /** Returns 2000 points of a square, and some more far above it. */
  private static Mesh cloud(int wild) {
    Random random = new Random(1);
    Vec3[] points = new Vec3[2000 + wild];
    Arrays.setAll(
        points, i -> new Vec3(random.nextDouble(), random.nextDouble() + (i < 2000 ? 0 : 5000), 0));
    return TestScenes.mesh(IntStream.range(0, points.length).toArray(), points)
        .primitive(Mesh.Primitive.POINTS)
        .build();
  }

  private int covered(Mesh mesh, Camera.Fit fit) {
    Scene scene =
        TestScenes.scene(SceneObject.of(mesh, TestScenes.WHITE))
            .camera(Camera.builder().fit(fit).build())
            .build();
    return (int)
        Arrays.stream(renderer.render(scene, TestScenes.EXACT).argb())
            .filter(pixel -> pixel == -1)
            .count();
  }
}
