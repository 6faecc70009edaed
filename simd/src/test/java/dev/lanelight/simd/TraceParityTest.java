package dev.lanelight.simd;

import static dev.lanelight.internal.ray.TraceKernels.TRIANGLE_PLANES;
import static dev.lanelight.internal.ray.TraceKernels.WIDTH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.internal.ray.Bvh;
import dev.lanelight.internal.ray.BvhTraverser;
import dev.lanelight.internal.ray.Ray;
import dev.lanelight.internal.ray.TraceKernels;
import dev.lanelight.simd.ray.VectorTraceKernels;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The ray tracer's twins agree in every bit, at each vector width and thread count. */
class TraceParityTest {
  private static final float[] AWKWARD = {0, -0f, 1, -1, 0.5f, 1e-30f, -1e-40f, 1e30f};

  @BeforeEach
  void needsTheForcedWidth() {
    ForcedWidth.assumeAvailable();
  }

  @Test
  void kernelsAgreeOnGroupsOfEverySizeWithAwkwardNumbers() {
    TraceKernels scalar = TraceKernels.SCALAR;
    TraceKernels vector = new VectorTraceKernels();
    Random random = new Random(5);
    float[] group = new float[3 + (TRIANGLE_PLANES + 1) * WIDTH];
    BvhTraverser expected = new BvhTraverser();
    BvhTraverser actual = new BvhTraverser();
    for (BvhTraverser traverser : List.of(expected, actual)) {
      traverser.boxes = group;
      traverser.links =
          IntStream.range(0, WIDTH).map(i -> (i << Bvh.FIRST_SHIFT) | Bvh.LEAF).toArray();
    }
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
      expected.size = 0;
      actual.size = 0;
      int leaf = scalar.descend(expected, count - 1, ray);
      assertThat(vector.descend(actual, count - 1, ray)).isEqualTo(leaf);
      assertThat(Arrays.copyOf(actual.stackLinks, actual.size))
          .isEqualTo(Arrays.copyOf(expected.stackLinks, expected.size));
      assertThat(Arrays.copyOf(actual.stackEntries, actual.size))
          .isEqualTo(Arrays.copyOf(expected.stackEntries, expected.size));
      boxes += leaf == BvhTraverser.END ? 0 : 1 + expected.size;
      int mask = scalar.intersectTriangles(group, 3, count, 0, ray);
      assertThat(vector.intersectTriangles(group, 3, count, 0, ray)).isEqualTo(mask);
      triangles += Integer.bitCount(mask);
    }
    assertThat(boxes).isGreaterThan(100);
    assertThat(triangles).isGreaterThan(1000);
  }

  @Test
  void randomScenesWithMirrorsAndGlassAgree() {
    assertThat(
            Parity.assertFramesAgree(
                Integer.getInteger("lanelight.test.scenes", 30), Parity::traced))
        .as("the scenes show something")
        .isGreaterThan(1500);
  }

  @Test
  void randomPathTracedScenesAgree() {
    assertThat(
            Parity.assertFramesAgree(
                Integer.getInteger("lanelight.test.scenes", 30) / 2, Parity::pathTraced))
        .as("the scenes show something")
        .isGreaterThan(500);
  }

  private static float number(Random random) {
    return random.nextInt(4) == 0
        ? AWKWARD[random.nextInt(AWKWARD.length)]
        : random.nextFloat(-1, 1);
  }
}
