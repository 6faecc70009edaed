package dev.lanelight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.model.Color;
import dev.lanelight.model.Material;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faces that stand twice, once for each side, as CAD exporters write them. */
class BackToBackTest {
  @ParameterizedTest
  @CsvSource({"RASTER, 0.2", "RASTER, 3", "RAYTRACE, 0.2", "RAYTRACE, 3"})
  void theFaceTowardsTheEyeWinsInEitherOrder(RenderOptions.Method method, double size) {
    Vec3 across = new Vec3(0.9, 0.1, 0.43).times(size);
    Vec3 up = new Vec3(-0.1, 0.8, 0.31).times(size);
    SceneObject front =
        SceneObject.of(TestScenes.quad(Vec3.ZERO, across, up).build(), TestScenes.WHITE);
    SceneObject back =
        SceneObject.of(
            TestScenes.quad(Vec3.ZERO, up, across).build(),
            TestScenes.unlit(new Color(1, 0, 0)).build());
    RenderOptions options = TestScenes.EXACT.toBuilder().method(method).build();
    int[] expected = TestScenes.render(TestScenes.scene(front), options).argb();
    assertThat(expected).contains(-1);
    assertThat(TestScenes.render(TestScenes.scene(back, front), options).argb())
        .isEqualTo(expected);
    assertThat(TestScenes.render(TestScenes.scene(front, back), options).argb())
        .isEqualTo(expected);
  }

  @Test
  void normalsThatWouldCancelAreKeptApart() {
    Vec3[] roof = {
      new Vec3(0, -1, 1), new Vec3(0, 1, 1), new Vec3(-1, 0, 0.7), new Vec3(1, 0, 0.7)
    };
    Vec3 single = normalAt(new int[] {0, 1, 2, 1, 0, 3}, roof);
    TestScenes.assertNear(single, Vec3.Z, 1e-4);
    TestScenes.assertNear(
        normalAt(new int[] {1, 0, 2, 0, 1, 3, 0, 1, 2, 1, 0, 3}, roof), single, 1e-4);
  }

  private static Vec3 normalAt(int[] corners, Vec3... points) {
    return TestScenes.middleNormal(
        SceneObject.of(TestScenes.mesh(corners, points).build(), Material.builder().build())
            .toBuilder()
            .creaseAngle(180)
            .build());
  }
}
