package dev.lanelight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Vec3;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointSizeTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 7})
  void aPointIsASquareOfTheGivenPixels(int pixels) {
    assertThat(covered(pixels, Vec3.ZERO)).isEqualTo(pixels * pixels);
  }

  @Test
  void autoClosesTheGapsOfACloudAtAnyDistance() {
    for (double z : new double[] {0, 3}) {
      Vec3[] grid = new Vec3[40 * 40];
      Arrays.setAll(
          grid,
          i ->
              new Vec3(i % 40 - 19.5, Math.floorDiv(i, 40) - 19.5, 0)
                  .times(0.25)
                  .plus(Vec3.Z.times(z)));
      assertThat(covered(0, grid)).isLessThan(TestScenes.SIZE * TestScenes.SIZE * 3 / 4);
      assertThat(covered(RenderOptions.AUTO_POINT_SIZE, grid))
          .isEqualTo(TestScenes.SIZE * TestScenes.SIZE);
    }
  }

  private static long covered(double size, Vec3... points) {
    Mesh cloud =
        TestScenes.mesh(IntStream.range(0, points.length).toArray(), points)
            .primitive(Mesh.Primitive.POINTS)
            .build();
    Picture picture =
        TestScenes.render(
            TestScenes.scene(SceneObject.of(cloud, TestScenes.WHITE)),
            TestScenes.EXACT.toBuilder().pointSize(size).build());
    return Arrays.stream(picture.argb()).filter(pixel -> pixel == -1).count();
  }
}
