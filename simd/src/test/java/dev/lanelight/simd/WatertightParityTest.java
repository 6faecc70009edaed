package dev.lanelight.simd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.Backend;
import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import dev.lanelight.Renderer;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Color;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Shading;
import dev.lanelight.model.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A random triangulation covers every sample exactly once. It is drawn half transparent, so a hole
 * reads 0 and an overlap 3/4; drawn opaque, each sample must show the same triangle.
 */
class WatertightParityTest {
  private static final RenderOptions OPTIONS =
      RenderOptions.builder().size(139, 37).samples(1).background(Color.BLACK).floats(true).build();
  private static final Camera CAMERA =
      Camera.builder().eye(Vec3.Z).target(Vec3.ZERO).fov(20).build();

  private final Random random = new Random(2);

  @ParameterizedTest
  @EnumSource(names = {"SCALAR", "SIMD"})
  void everySampleIsCoveredOnce(Backend backend) {
    try (Renderer renderer = Renderer.create(backend, 2)) {
      for (int trial = 0; trial < 2; trial++) {
        check(renderer, grid(12, 1, 1, 0));
        check(renderer, grid(70, 0.8, 1, 0));
        // Cells that grow outwards, far past the guard band; tilted, they also pass behind the eye.
        check(renderer, grid(15, 0.3, 9, 0));
        check(renderer, grid(15, 0.3, 9, 1.2));
        check(renderer, grid(3, 1000, 1, 0.9));
      }
    }
  }

  private static void check(Renderer renderer, Mesh mesh) {
    Material.Builder material = Material.builder().color(Color.WHITE).shading(Shading.UNLIT);
    Picture opaque = renderer.render(scene(mesh, material.build()), OPTIONS);
    Picture half = renderer.render(scene(mesh, material.opacity(0.5).build()), OPTIONS);
    assertThat(half.plane(0)).containsOnly(0.5f);
    float[] doubled = half.plane(1);
    for (int i = 0; i < doubled.length; i++) {
      doubled[i] *= 2;
    }
    assertThat(Arrays.mismatch(opaque.plane(1), doubled)).isEqualTo(-1);
  }

  private static Scene scene(Mesh mesh, Material material) {
    return Scene.builder().objects(List.of(SceneObject.of(mesh, material))).camera(CAMERA).build();
  }

  /**
   * A jittered grid with random diagonals and windings, whose triangles have red 1 and their own
   * green.
   */
  private Mesh grid(int cells, double extent, double growth, double tilt) {
    Vec3[] points = new Vec3[(cells + 1) * (cells + 1)];
    for (int i = 0; i < points.length; i++) {
      double x = spread(i % (cells + 1), cells, extent, growth);
      double y = spread(i / (cells + 1), cells, extent, growth);
      points[i] = new Vec3(x, y, -tilt * y);
    }
    float[][] planes = new float[5][6 * cells * cells];
    int[] corners = new int[planes[0].length];
    int end = 0;
    for (int cell = 0; cell < cells * cells; cell++) {
      int first = cell + cell / cells;
      int[] around = {first, first + 1, first + cells + 2, first + cells + 1};
      int start = random.nextInt(2);
      for (int apex = start + 1; apex <= start + 3; apex += 2) {
        int winding = random.nextBoolean() ? 1 : 3;
        float green = random.nextFloat();
        for (int step : new int[] {0, winding, 4 - winding}) {
          Vec3 point = points[around[(apex + step) % 4]];
          planes[0][end] = (float) point.x();
          planes[1][end] = (float) point.y();
          planes[2][end] = (float) point.z();
          planes[3][end] = 1;
          planes[4][end] = green;
          corners[end] = end++;
        }
      }
    }
    return Mesh.builder(planes[0], planes[1], planes[2], corners)
        .attribute(Mesh.Attribute.COLOR, planes[3], planes[4], planes[4])
        .build();
  }

  /** Jitter is kept to where cells are even, since it would fold the very long ones over. */
  private double spread(int line, int cells, double extent, double growth) {
    double t = (2.0 * line - cells) / cells;
    double jitter = growth == 1 ? random.nextDouble(-0.4, 0.4) / cells : 0;
    return extent * (t + jitter) * Math.exp((growth - 1) * 1.5 * t * t);
  }
}
