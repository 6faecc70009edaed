package dev.lanelight.simd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.Backend;
import dev.lanelight.Preparation;
import dev.lanelight.RenderOptions;
import dev.lanelight.internal.raster.VisibilityBuffer;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Streamed equals prepared in every bit, on both back ends, at each width and thread count. */
class StreamParityTest {
  private static final int SCENES = Integer.getInteger("lanelight.test.scenes", 36);

  @BeforeEach
  void needsTheForcedWidth() {
    ForcedWidth.assumeAvailable();
  }

  @ParameterizedTest
  @EnumSource(names = {"SCALAR", "SIMD"})
  void randomScenesAgree(Backend backend) {
    assertThat(Parity.assertFramesAgree(SCENES, Parity::opaque, backend, Preparation.NEVER))
        .as("the scenes show something")
        .isGreaterThan(2000);
  }

  /** One large mesh streams, among small and transparent ones that are prepared. */
  @Test
  void streamedAndPreparedMeshesShareAFrame() {
    assertThat(
            Parity.assertFramesAgree(
                SCENES / 2, StreamParityTest::mixed, Backend.SIMD, Preparation.AUTO))
        .isGreaterThan(1000);
  }

  @Test
  void aPictureTooLargeForOneVisibilityBufferIsStreamedInRegions() {
    int side = VisibilityBuffer.MAX_SIDE + 900;
    Camera above = Camera.builder().eye(new Vec3(0, 2, 0.01)).target(Vec3.ZERO).ortho(true).build();
    IntFunction<Parity.Frame> strips =
        seed ->
            new Parity.Frame(
                Scene.builder()
                    .objects(List.of(new RandomScenes(seed).terrain(40)))
                    .camera(above.toBuilder().zoom(seed == 0 ? 3.0 / side : 1).build())
                    .build(),
                RenderOptions.builder()
                    .samples(1)
                    .size(seed == 0 ? side : 3, seed == 0 ? 3 : side)
                    .build());
    assertThat(Parity.assertFramesAgree(2, strips, Backend.SIMD, Preparation.NEVER))
        .isGreaterThan(50);
  }

  private static Parity.Frame mixed(int seed) {
    RandomScenes random = new RandomScenes(seed);
    Scene scene = random.scene();
    List<SceneObject> objects = new ArrayList<>(scene.objects());
    objects.add(seed % objects.size(), random.terrain(45));
    return new Parity.Frame(
        scene.toBuilder().objects(objects).build(),
        random.options().size(131, 19).samples(1).build());
  }
}
