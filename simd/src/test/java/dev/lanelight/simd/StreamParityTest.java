package dev.lanelight.simd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.Backend;
import dev.lanelight.Preparation;
import dev.lanelight.RenderOptions;
import dev.lanelight.internal.raster.VisibilityBuffer;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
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

  /**
   * Only a large mesh has its vertices projected into a window: their cells alone for the small
   * pictures, and their positions too for the others.
   */
  @ParameterizedTest
  @EnumSource(names = {"SCALAR", "SIMD"})
  void meshesWithAWindowOfProjectedVerticesAgree(Backend backend) {
    assertThat(Parity.assertFramesAgree(8, StreamParityTest::windowed, backend, Preparation.NEVER))
        .isGreaterThan(1000);
  }

  /** Each of the mesh's two parts has a window, and the second does not start at vertex 0. */
  private static Parity.Frame windowed(int seed) {
    RandomScenes random = new RandomScenes(seed);
    Mesh whole = random.terrain(150).geometry().mesh();
    Mesh mesh =
        Mesh.builder(whole.x(), whole.y(), whole.z(), whole.corners())
            .parts(new int[] {0, 24_000})
            .build();
    Material plain = Material.builder().build();
    SceneObject object =
        SceneObject.builder()
            .geometry(mesh)
            .materials(List.of(plain, plain.toBuilder().cullBack(true).build()))
            .build();
    // From close by, some triangles are large and some are clipped.
    Vec3 eye = seed % 4 < 2 ? new Vec3(0.4, 2, 1.5) : new Vec3(0.01, 0.012, 0.05);
    return new Parity.Frame(
        Scene.builder()
            .objects(List.of(object))
            .camera(Camera.builder().eye(eye).target(Vec3.ZERO).fov(60).build())
            .build(),
        random.options().size(seed < 4 ? 40 : 140, seed < 4 ? 30 : 90).samples(1).build());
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
