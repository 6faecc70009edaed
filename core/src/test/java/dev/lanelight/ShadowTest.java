package dev.lanelight;

import static dev.lanelight.TestScenes.SIZE;
import static dev.lanelight.TestScenes.colorAt;
import static dev.lanelight.TestScenes.render;
import static dev.lanelight.TestScenes.scene;
import static dev.lanelight.TestScenes.wall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lanelight.model.Color;
import dev.lanelight.model.Light;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Term;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shadow maps against shadows that can be worked out by hand. */
class ShadowTest {
  private static final RenderOptions SHADOWS = TestScenes.EXACT.toBuilder().shadows(true).build();
  private static final Material MATTE =
      Material.builder().color(Color.WHITE).kd(Color.WHITE).terms(Set.of(Term.DIFFUSE)).build();

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e9})
  void aPanelShadowsWhatLiesBehindItAtAnyScale(double scale) {
    // The panel stands on the wall at x = 0, edge-on to the eye; the light comes from its right.
    Vec3 slope = new Vec3(1, 0, 1);
    for (Light light :
        List.of(
            new Light.Sun(slope, Color.WHITE),
            new Light.Point(slope.times(1000 * scale), Color.WHITE))) {
      Transform scaling = Transform.scaling(new Vec3(scale, scale, scale));
      SceneObject wall = SceneObject.of(wall(0, 3), MATTE).toBuilder().transform(scaling).build();
      Picture picture =
          render(
              scene(wall, panel(MATTE).toBuilder().transform(scaling).build())
                  .lights(List.of(light))
                  .camera(TestScenes.CAMERA.toBuilder().eye(TestScenes.EYE.times(scale)).build()),
              SHADOWS);
      for (int x = 0; x < SIZE; x++) {
        double at = TestScenes.hit(x, 9, Vec3.ZERO, Vec3.Z).x();
        if (Math.abs(at) > 0.05 && Math.abs(at + 1) > 0.05) {
          assertThat(colorAt(picture, x, 9).x())
              .as("x = %s", at)
              .isCloseTo(at < 0 && at > -1 ? 0 : Math.sqrt(0.5), within(2e-3));
        }
      }
    }
  }

  @Test
  void slopesDoNotShadowThemselves() {
    Random random = new Random(3);
    for (int trial = 0; trial < 12; trial++) {
      Mesh slope =
          TestScenes.quad(
                  Vec3.ZERO,
                  new Vec3(3, 0, random.nextDouble(0.1, 1)),
                  new Vec3(0, 3, random.nextDouble(-1, 1)))
              .build();
      Vec3 position =
          new Vec3(random.nextDouble(-9, 9), random.nextDouble(-9, 9), random.nextDouble(1, 3))
              .times(trial % 3 == 0 ? 0.2 : 1);
      Scene.Builder scene =
          scene(SceneObject.of(slope, MATTE))
              .lights(
                  List.of(
                      trial % 3 == 1
                          ? new Light.Sun(position, Color.WHITE)
                          : new Light.Point(position, Color.WHITE)));
      assertThat(render(scene, SHADOWS).plane(0))
          .containsExactly(render(scene).plane(0), within(1e-5f));
    }
  }

  @Test
  void aLightInsideTheSceneCastsShadowsAllAround() {
    List<SceneObject> objects = new ArrayList<>(List.of(SceneObject.of(wall(0, 3), MATTE)));
    for (int turn = 0; turn < 360; turn += 90) {
      objects.add(
          SceneObject.of(
                  TestScenes.quad(new Vec3(1, 0, 0.5), Vec3.Y.times(0.2), Vec3.Z.times(0.5))
                      .build(),
                  MATTE)
              .toBuilder()
              .transform(Transform.rotation(Vec3.Z, turn))
              .build());
    }
    Picture picture =
        render(
            scene()
                .objects(objects)
                .lights(List.of(new Light.Point(Vec3.Z.times(0.5), Color.WHITE))),
            SHADOWS);
    for (int end : new int[] {1, SIZE - 2}) {
      assertThat(colorAt(picture, end, SIZE / 2).x()).isZero();
      assertThat(colorAt(picture, SIZE / 2, end).x()).isZero();
      assertThat(colorAt(picture, end, end).x()).isGreaterThan(0.1);
    }
  }

  @Test
  void transparentSurfacesDimAndCutOutsCut() {
    assertThat(behindPanel(MATTE.toBuilder().opacity(0.5))).isCloseTo(0.5, within(1e-4));
    assertThat(behindPanel(MATTE.toBuilder().opacity(0.4).alphaMode(Material.AlphaMode.MASK)))
        .isCloseTo(1, within(1e-4));
    assertThat(behindPanel(MATTE.toBuilder().opacity(0.6).alphaMode(Material.AlphaMode.MASK)))
        .isZero();
  }

  private static double behindPanel(Material.Builder material) {
    Scene.Builder scene =
        scene(SceneObject.of(wall(0, 3), MATTE), panel(material.build()))
            .lights(List.of(new Light.Sun(new Vec3(1, 0, 1), Color.WHITE)));
    return colorAt(render(scene, SHADOWS), 12, 9).x() / Math.sqrt(0.5);
  }

  private static SceneObject panel(Material material) {
    return SceneObject.of(
        TestScenes.quad(Vec3.Z.times(0.5), Vec3.Y.times(3), Vec3.Z.times(0.5)).build(), material);
  }
}
