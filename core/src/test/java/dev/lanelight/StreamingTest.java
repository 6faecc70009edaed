package dev.lanelight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When a renderer streams, and what it says when it cannot. */
class StreamingTest {
  private static final Scene LARGE = Scene.of(RayScenes.bumpySphere(64, Transform.IDENTITY));

  private final Renderer renderer = Renderer.create(Backend.SCALAR, 2);

  @AfterEach
  void close() {
    renderer.close();
  }

  @Test
  void oneFrameStreamsAndALongSeriesEndsUpPrepared() {
    int[] first = renderer.render(LARGE, TestScenes.EXACT).argb();
    assertThat(renderer.isStreaming()).isTrue();
    for (int frame = 0; frame < 40; frame++) {
      assertThat(renderer.render(LARGE, TestScenes.EXACT).argb()).isEqualTo(first);
    }
    assertThat(renderer.isStreaming()).isFalse();
  }

  @Test
  void manyExpectedFramesArePreparedAtOnce() {
    renderer.expectFrames(100);
    renderer.render(LARGE, TestScenes.EXACT);
    assertThat(renderer.isStreaming()).isFalse();
  }

  @Test
  void theFramesOfOneSceneCountForMoreThanThoseOfTheWholeJob() {
    renderer.expectFrames(100);
    renderer.prepare(LARGE, TestScenes.EXACT, 1);
    renderer.render(LARGE, TestScenes.EXACT);
    assertThat(renderer.isStreaming()).isTrue();
  }

  @Test
  void preparingAheadPrepares() {
    renderer.prepare(LARGE, TestScenes.EXACT);
    renderer.render(LARGE, TestScenes.EXACT);
    assertThat(renderer.isStreaming()).isFalse();
  }

  @Test
  void raysAndTransparencyPrepareOrSayWhyTheyCannotStream() {
    RenderOptions rays = TestScenes.EXACT.toBuilder().method(RenderOptions.Method.RAYTRACE).build();
    Scene glass =
        TestScenes.scene(
                SceneObject.of(
                    LARGE.objects().getFirst().geometry(), Material.builder().opacity(0.5).build()))
            .build();
    renderer.render(LARGE, TestScenes.EXACT);
    renderer.render(LARGE, rays);
    assertThat(renderer.isStreaming()).isFalse();
    renderer.preparation(Preparation.NEVER);
    assertThatThrownBy(() -> renderer.render(LARGE, rays))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("ray tracing");
    assertThatThrownBy(() -> renderer.render(glass, TestScenes.EXACT))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("transparency");
  }

  /** In the small picture only the normals that show are checked, and in the large one all. */
  @ParameterizedTest
  @CsvSource({"16, false", "16, true", "256, false", "256, true"})
  void zeroNormalsAreComputedAsInAPreparedMesh(int size, boolean someAreZero) {
    Mesh ball = LARGE.objects().getFirst().geometry().mesh();
    float[][] normals = {ball.x().clone(), ball.y().clone(), ball.z().clone()};
    for (int axis = 0; someAreZero && axis < 3; axis++) {
      Arrays.fill(normals[axis], ball.vertexCount() / 2, ball.vertexCount(), 0);
    }
    Scene scene =
        Scene.of(
            Mesh.builder(ball.x(), ball.y(), ball.z(), ball.corners())
                .attribute(Mesh.Attribute.NORMAL, normals)
                .build());
    RenderOptions options = TestScenes.EXACT.toBuilder().size(size, size).build();

    renderer.preparation(Preparation.NEVER);
    int[] streamed = renderer.render(scene, options).argb();
    renderer.preparation(Preparation.ALWAYS);
    assertThat(streamed).isEqualTo(renderer.render(scene, options).argb());
  }

  @Test
  void progressCoversThePassesOverTheMesh() {
    List<Double> reported = Collections.synchronizedList(new ArrayList<>());
    renderer.onProgress(reported::add);
    renderer.render(LARGE, TestScenes.EXACT);
    assertThat(reported)
        .as("one tile, after the mesh")
        .hasSizeGreaterThan(2)
        .endsWith(1.0)
        .allMatch(share -> share > 0 && share <= 1);
  }
}
