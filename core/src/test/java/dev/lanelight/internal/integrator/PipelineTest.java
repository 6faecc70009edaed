package dev.lanelight.internal.integrator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanelight.Picture;
import dev.lanelight.RayScenes;
import dev.lanelight.RenderOptions;
import dev.lanelight.TestScenes;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.schedule.FrameMonitor;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Transform;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PipelineTest {
  @ParameterizedTest
  @EnumSource(RenderOptions.Method.class)
  void aCancelledFrameLeavesTheNextOneIntact(RenderOptions.Method method) {
    Scene.Builder scene =
        Scene.of(RayScenes.bumpySphere(8, Transform.IDENTITY)).toBuilder().floor(true);
    RenderOptions options =
        TestScenes.EXACT.toBuilder().size(260, 130).shadows(true).method(method).build();
    int[] expected = TestScenes.render(scene, options).argb();
    Scene built = scene.build();
    try (Pipeline pipeline = new Pipeline(2, () -> Kernels.SCALAR)) {
      // For the rasterizer these fall in the shadow pass, and for rays among the picture's tiles.
      for (int tasks : new int[] {0, 1, 4}) {
        Picture picture = Picture.blank(options);
        assertThatThrownBy(
                () -> pipeline.render(built, options, picture, false, cancelAfter(tasks)))
            .isInstanceOf(CancellationException.class);
        assertThat(picture.argb()).isNotEqualTo(expected);
        pipeline.render(built, options, picture, false, (tile, progress) -> {});
        assertThat(picture.argb()).isEqualTo(expected);
      }
    }
  }

  @Test
  void reportsEachTileOnceItsPixelsAreInThePicture() {
    RenderOptions options = TestScenes.EXACT.toBuilder().size(130, 200).build();
    Scene scene =
        TestScenes.scene(SceneObject.of(TestScenes.wall(0, 50), TestScenes.WHITE)).build();
    Picture picture = Picture.blank(options);
    Set<Double> reported = ConcurrentHashMap.newKeySet();
    try (Pipeline pipeline = new Pipeline(3, () -> Kernels.SCALAR)) {
      pipeline.render(
          scene,
          options,
          picture,
          false,
          (tile, progress) -> {
            assertThat(picture.argb()[tile.top * 130 + tile.left]).isEqualTo(0xffffffff);
            reported.add(progress);
          });
    }
    assertThat(reported).containsExactlyInAnyOrder(0.25, 0.5, 0.75, 1.0);
  }

  private static FrameMonitor cancelAfter(int tasks) {
    AtomicInteger started = new AtomicInteger();
    return new FrameMonitor() {
      @Override
      public void tileFinished(Tile tile, double progress) {}

      @Override
      public boolean isCancelled() {
        return started.getAndIncrement() >= tasks;
      }
    };
  }
}
