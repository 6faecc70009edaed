package dev.lanelight;

import static dev.lanelight.TestScenes.WHITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Under full statistics, each triangle is dropped, culled or drawn, once. */
class TriangleCountsTest {
  /** Many tiles, so that meshlets and triangles lie in several. */
  private static final RenderOptions OPTIONS = TestScenes.EXACT.toBuilder().size(400, 400).build();

  private static final Material ONE_SIDED = WHITE.toBuilder().cullBack(true).build();

  @Test
  void eachFateOfAPreparedTriangleHasItsCount() {
    Mesh broken =
        TestScenes.mesh(
                new int[] {0, 1, 2, 0, 1, 3},
                Vec3.Z,
                new Vec3(1, 0, 1),
                new Vec3(0, 1, 1),
                new Vec3(Double.NaN, 0, 0))
            .build();
    Scene scene =
        scene(
            object(grid(1, Vec3.ZERO, 3), WHITE),
            object(broken, WHITE),
            object(grid(10, new Vec3(50, 0, 0), 1), WHITE),
            object(grid(5, new Vec3(0, 0, -3), 1), WHITE),
            object(TestScenes.quad(Vec3.Z, Vec3.Y, Vec3.X).build(), ONE_SIDED));
    assertThat(counts(scene, OPTIONS, Preparation.ALWAYS))
        .containsEntry("triangles in", 256L)
        .containsEntry("triangles dropped in preparation", 1L)
        .containsEntry("triangles culled as meshlets out of view", 200L)
        .containsEntry("triangles culled as hidden meshlets", 50L)
        .containsEntry("triangles culled in setup", 2L)
        .containsEntry("triangles drawn", 3L)
        .containsEntry("triangles drawn as spans", 3L);
    assertThat(counts(scene, OPTIONS, Preparation.NEVER))
        .containsEntry("triangles in", 256L)
        .containsEntry("triangles culled in setup", 203L)
        .containsEntry("triangles drawn", 53L);
  }

  @ParameterizedTest
  @EnumSource(names = {"ALWAYS", "NEVER"})
  void smallTrianglesOnTileEdgesAndInstancesCountOnce(Preparation preparation) {
    Mesh grid = grid(50, Vec3.ZERO, 0.7);
    SceneObject.Builder copy = SceneObject.builder().geometry(grid).materials(List.of(WHITE));
    Scene scene =
        scene(
            copy.transform(Transform.translation(new Vec3(-0.8, 0, 0))).build(),
            copy.transform(Transform.translation(new Vec3(0.8, 0, 0))).build());
    assertThat(counts(scene, OPTIONS.toBuilder().shadows(true).build(), preparation))
        .containsEntry("triangles in", 10_000L)
        .containsEntry("triangles drawn", 10_000L)
        .containsEntry("triangles drawn as spans", 0L);
  }

  @Test
  void aTriangleInSeveralRegionsOfAStreamedFrameCountsOnce() {
    Scene scene = scene(object(grid(1, Vec3.ZERO, 1e5), WHITE));
    RenderOptions wide = OPTIONS.toBuilder().size(16384, 2).samples(16).build();
    assertThat(counts(scene, wide, Preparation.NEVER)).containsEntry("triangles drawn", 2L);
  }

  @Test
  void preparedAndStreamedDrawTheSameOfAMeshFinerThanTheSamples() {
    Scene scene = scene(object(grid(300, new Vec3(1.5, 0, 0), 0.9), WHITE));
    long drawn = counts(scene, OPTIONS, Preparation.ALWAYS).get("triangles drawn");
    assertThat(drawn).isBetween(10_000L, 100_000L);
    assertThat(counts(scene, OPTIONS, Preparation.NEVER)).containsEntry("triangles drawn", drawn);
  }

  @Test
  void theFloorAndTransparentSurfacesCountButLinesDoNot() {
    float[] ends = {-1, 1};
    Mesh line =
        Mesh.builder(ends, ends, ends, new int[] {0, 1}).primitive(Mesh.Primitive.LINES).build();
    Material clear = WHITE.toBuilder().opacity(0.5).build();
    Scene scene = scene(object(grid(4, Vec3.ZERO, 1), clear), object(line, WHITE));
    assertThat(counts(scene.toBuilder().floor(true).build(), OPTIONS, Preparation.ALWAYS))
        .containsEntry("triangles in", 34L)
        .containsEntry("triangles drawn", 34L);
  }

  /** Returns the counts of a second frame, having checked that they add up. */
  private static Map<String, Long> counts(
      Scene scene, RenderOptions options, Preparation preparation) {
    try (Renderer renderer = Renderer.create(Backend.SCALAR, 2)) {
      renderer.preparation(preparation);
      renderer.timeStages(true);
      renderer.render(scene, options);
      renderer.render(scene, options);
      Map<String, Long> counts = renderer.stats().counts();
      assertThat(counts.values()).allMatch(count -> count >= 0);
      assertThat(
              counts.keySet().stream()
                  .filter(what -> what.matches("triangles (dropped.*|culled.*|drawn)"))
                  .mapToLong(counts::get)
                  .sum())
          .isEqualTo(counts.get("triangles in"));
      return counts;
    }
  }

  private static Scene scene(SceneObject... objects) {
    return Scene.builder().objects(List.of(objects)).camera(TestScenes.CAMERA).build();
  }

  private static SceneObject object(Mesh mesh, Material material) {
    return SceneObject.builder().geometry(mesh).materials(List.of(material)).build();
  }

  /** A square of n × n pairs of triangles that faces the camera. */
  private static Mesh grid(int n, Vec3 center, double half) {
    Vec3[] points = new Vec3[(n + 1) * (n + 1)];
    for (int i = 0; i < points.length; i++) {
      int row = i / (n + 1);
      points[i] =
          center.plus(new Vec3(2.0 * (i % (n + 1)) / n - 1, 2.0 * row / n - 1, 0).times(half));
    }
    int[] corners =
        IntStream.range(0, n * n)
            .map(cell -> cell + cell / n)
            .flatMap(a -> IntStream.of(a, a + 1, a + n + 2, a, a + n + 2, a + n + 1))
            .toArray();
    return TestScenes.mesh(corners, points).build();
  }
}
