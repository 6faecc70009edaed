package dev.lanelight.simd;

import static dev.lanelight.internal.ray.TraceKernels.TRIANGLE_PLANES;
import static dev.lanelight.internal.ray.TraceKernels.WIDTH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.Backend;
import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import dev.lanelight.Renderer;
import dev.lanelight.internal.ray.Ray;
import dev.lanelight.internal.ray.TraceKernels;
import dev.lanelight.model.Color;
import dev.lanelight.model.Material;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Sphere;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import dev.lanelight.simd.ray.VectorTraceKernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The ray tracer's twins agree in every bit, at each vector width and thread count. */
class TraceParityTest {
  private static final int[][] SIZES = {{1, 1}, {15, 17}, {131, 3}, {3, 133}, {23, 19}};
  private static final float[] AWKWARD = {0, -0f, 1, -1, 0.5f, 1e-30f, -1e-40f, 1e30f};

  @Test
  void kernelsAgreeOnGroupsOfEverySizeWithAwkwardNumbers() {
    TraceKernels scalar = TraceKernels.SCALAR;
    TraceKernels vector = new VectorTraceKernels();
    Random random = new Random(5);
    float[] group = new float[3 + (TRIANGLE_PLANES + 1) * WIDTH];
    int[] expected = new int[WIDTH];
    int[] actual = new int[WIDTH];
    Ray ray = new Ray();
    int boxes = 0;
    int triangles = 0;
    for (int trial = 0; trial < 8000; trial++) {
      int count = 1 + trial % WIDTH;
      for (int i = 0; i < group.length; i++) {
        group[i] = number(random);
      }
      ray.set(
          number(random),
          number(random),
          number(random),
          number(random),
          number(random),
          number(random));
      ray.shear();
      ray.near = Float.MIN_NORMAL;
      ray.far = random.nextBoolean() ? 2 : Float.MAX_VALUE;
      int met = scalar.intersectBoxes(group, 3, count, ray, expected);
      assertThat(vector.intersectBoxes(group, 3, count, ray, actual)).isEqualTo(met);
      for (; met != 0; met &= met - 1, boxes++) {
        int box = Integer.numberOfTrailingZeros(met);
        assertThat(actual[box]).isEqualTo(expected[box]);
      }
      met = scalar.intersectTriangles(group, 3, count, ray);
      assertThat(vector.intersectTriangles(group, 3, count, ray)).isEqualTo(met);
      triangles += Integer.bitCount(met);
    }
    assertThat(boxes).isGreaterThan(100);
    assertThat(triangles).isGreaterThan(1000);
  }

  @Test
  void randomScenesWithMirrorsAndGlassAgree() {
    long distinctPixels = 0;
    try (Renderer scalar = Renderer.create(Backend.SCALAR, 1);
        Renderer one = Renderer.create(Backend.SIMD, 1);
        Renderer three = Renderer.create(Backend.SIMD, 3)) {
      for (int seed = 0; seed < Integer.getInteger("lanelight.test.scenes", 30); seed++) {
        RandomScenes random = new RandomScenes(seed);
        Scene scene = withMirrors(random.scene(), seed % 3 == 0);
        int[] size = SIZES[seed % SIZES.length];
        RenderOptions options =
            random
                .options()
                .size(size[0], size[1])
                .floats(true)
                .method(RenderOptions.Method.RAYTRACE)
                .build();
        Picture expected = scalar.render(scene, options);
        Picture actual = (seed % 2 == 0 ? one : three).render(scene, options);
        for (int channel = 0; channel < 4; channel++) {
          assertThat(Arrays.mismatch(actual.plane(channel), expected.plane(channel)))
              .as("first differing float of scene %d", seed)
              .isEqualTo(-1);
        }
        distinctPixels += Arrays.stream(expected.argb()).distinct().count();
      }
    }
    assertThat(distinctPixels).as("the scenes show something").isGreaterThan(1500);
  }

  private static float number(Random random) {
    return random.nextInt(4) == 0
        ? AWKWARD[random.nextInt(AWKWARD.length)]
        : random.nextFloat(-1, 1);
  }

  private static Scene withMirrors(Scene scene, boolean withSphere) {
    List<SceneObject> objects = new ArrayList<>();
    for (SceneObject object : scene.objects()) {
      Material mirror =
          object.material(0).toBuilder().reflect(new Color(0.5, 0.3, 0.2)).fresnel(true).build();
      objects.add(object.toBuilder().materials(List.of(mirror)).build());
    }
    if (withSphere) {
      objects.add(
          objects.getFirst().toBuilder()
              .geometry(Sphere.UNIT)
              .transform(Transform.scaling(new Vec3(0.4, -0.3, 0.5)))
              .build());
    }
    return scene.toBuilder().objects(objects).build();
  }
}
