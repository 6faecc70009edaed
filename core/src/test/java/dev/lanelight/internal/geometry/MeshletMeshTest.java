package dev.lanelight.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Meshleting keeps every triangle, within its limits, the same way on any number of threads. */
class MeshletMeshTest {
  private static final int SIDE = 150;

  @Test
  void everyTriangleIsKeptOnceAndInsideItsBox() {
    Mesh mesh = terrain();
    List<List<Float>> expected = new ArrayList<>();
    for (int corner = 0; corner < mesh.corners().length; corner += 3) {
      expected.add(
          List.of(
              mesh.z()[mesh.corners()[corner]],
              mesh.z()[mesh.corners()[corner + 1]],
              mesh.z()[mesh.corners()[corner + 2]]));
    }
    MeshletMesh meshlets = meshlet(mesh, 1);
    List<List<Float>> found = new ArrayList<>();
    for (int c = 0; c < meshlets.meshletCount(); c++) {
      assertThat(meshlets.vertexCount(c)).isBetween(3, MeshletMesh.MAX_VERTICES);
      for (int i = 0; i < meshlets.triangleCount(c); i++) {
        List<Float> heights = new ArrayList<>();
        for (int which = 0; which < 3; which++) {
          float z =
              meshlets
                  .vertices(c)[
                  meshlets.firstVertex(c)
                      + 2 * meshlets.vertexCount(c)
                      + MeshletMesh.corner(
                          meshlets.triangles()[meshlets.firstTriangle(c) + i], which)];
          assertThat(Math.abs(z - meshlets.boxes()[2 * meshlets.boxStride() + c]))
              .isLessThanOrEqualTo(meshlets.boxes()[5 * meshlets.boxStride() + c]);
          heights.add(z);
        }
        found.add(heights);
      }
    }
    assertThat(found).hasSameSizeAs(expected);
    assertThat(new HashSet<>(found).equals(new HashSet<>(expected))).isTrue();
  }

  @Test
  void threadsDoNotChangeTheResult() {
    Mesh mesh = terrain();
    MeshletMesh one = meshlet(mesh, 1);
    MeshletMesh three = meshlet(mesh, 3);
    assertThat(three.triangles()).isEqualTo(one.triangles());
    for (int c = 0; c < one.meshletCount(); c += 7) {
      assertThat(Arrays.equals(three.vertices(c), one.vertices(c))).isTrue();
    }
  }

  private static MeshletMesh meshlet(Mesh mesh, int threads) {
    try (Workers workers = new Workers(threads)) {
      return new MeshletMesh(mesh, 45, workers);
    }
  }

  /** Rough enough that some of its points are creased. */
  private static Mesh terrain() {
    Random random = new Random(1);
    float[][] planes = new float[3][SIDE * SIDE];
    int[] corners = new int[6 * (SIDE - 1) * (SIDE - 1)];
    int end = 0;
    for (int i = 0; i < SIDE * SIDE; i++) {
      planes[0][i] = i % SIDE;
      planes[1][i] = i / SIDE;
      planes[2][i] = random.nextFloat(0.7f);
      if (i % SIDE < SIDE - 1 && i / SIDE < SIDE - 1) {
        for (int offset : new int[] {0, 1, SIDE, 1, SIDE + 1, SIDE}) {
          corners[end++] = i + offset;
        }
      }
    }
    return Mesh.builder(planes[0], planes[1], planes[2], corners).parts(0, 100).build();
  }
}
