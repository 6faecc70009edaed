package dev.lanelight;

import static dev.lanelight.TestScenes.render;
import static dev.lanelight.TestScenes.scene;
import static dev.lanelight.TestScenes.wall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanelight.model.Camera;
import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Vec3;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The renderer's promises about threads, reuse and a JVM without the vector kernels. */
class RendererTest {
  private static final RenderOptions SEVERAL_TILES =
      TestScenes.EXACT.toBuilder().size(300, 200).build();

  @Test
  void closingEndsEveryThread() {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    try (Renderer renderer = Renderer.create(Backend.AUTO, 3)) {
      renderer.expectFrames(Long.MAX_VALUE);
      renderer.render(Scene.of(wall(0, 1)), SEVERAL_TILES);
      assertThat(Thread.getAllStackTraces().keySet()).anyMatch(thread -> !before.contains(thread));
    }
    assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
  }

  @Test
  void withoutTheSimdModuleOnlyScalarRuns() {
    assertThat(Renderer.simdProblem()).get().asString().contains("lanelight-simd");
    assertThatThrownBy(() -> Renderer.create(Backend.SIMD, 1))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void nothingCarriesOverFromAnEarlierFrame() {
    Mesh mesh = wall(0, 1);
    Scene first =
        scene(SceneObject.of(mesh, Material.builder().opacity(0.5).build())).floor(true).build();
    Scene.Builder second =
        scene(SceneObject.of(mesh, Material.builder().build())).ambient(Color.gray(3));
    try (Renderer renderer = Renderer.create(Backend.SCALAR, 2)) {
      Picture picture = renderer.render(first, SEVERAL_TILES.toBuilder().shadows(true).build());
      renderer.renderInto(
          second.build().toBuilder().ambient(Color.BLACK).build(), SEVERAL_TILES, picture);
      renderer.renderInto(second.build(), SEVERAL_TILES, picture);
      assertThat(picture.argb()).isEqualTo(render(second, SEVERAL_TILES).argb());
    }
  }

  @Test
  void keepingFloatsDoesNotChangeThePixels() {
    RenderOptions srgb =
        SEVERAL_TILES.toBuilder()
            .colorSpace(ColorSpace.SRGB)
            .background(new Color(0.1, 0.2, 0.3))
            .build();
    Scene.Builder scene = Scene.of(wall(0, 1)).toBuilder();
    assertThat(render(scene, srgb.toBuilder().floats(false).build()).argb())
        .isEqualTo(render(scene, srgb).argb());
  }

  @Test
  void anEyeAtTheScenesCentreNeedsATarget() {
    assertThatThrownBy(
            () ->
                render(
                    Scene.of(wall(0, 1)).toBuilder()
                        .camera(Camera.builder().eye(Vec3.ZERO).build())))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("target");
  }
}
