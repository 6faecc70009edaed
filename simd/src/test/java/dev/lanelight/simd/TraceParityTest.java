package dev.lanelight.simd;

import static dev.lanelight.internal.ray.TraceKernels.TRIANGLE_PLANES;
import static dev.lanelight.internal.ray.TraceKernels.WIDTH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.internal.ray.RayPacket;
import dev.lanelight.internal.ray.TraceKernels;
import dev.lanelight.simd.ray.VectorTraceKernels;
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
    RayPacket expected = new RayPacket();
    RayPacket actual = new RayPacket();
    int boxes = 0;
    int triangles = 0;
    for (int trial = 0; trial < 2000; trial++) {
      int count = 1 + trial % WIDTH;
      for (int i = 0; i < group.length; i++) {
        group[i] = number(random);
      }
      expected.count = 0;
      while (expected.count < RayPacket.CAPACITY) {
        expected.add(
            number(random),
            number(random),
            number(random),
            number(random),
            number(random),
            number(random),
            0,
            random.nextBoolean() ? 2 : Float.MAX_VALUE);
      }
      System.arraycopy(expected.planes, 0, actual.planes, 0, expected.planes.length);
      int rays = trial % 3 == 0 ? 1 << random.nextInt(Integer.SIZE) : random.nextInt() | 1;
      scalar.prepare(expected, rays);
      vector.prepare(actual, rays);
      assertThat(actual.raysByAxis).isEqualTo(expected.raysByAxis);
      assertThat(actual.intervals).isEqualTo(expected.intervals);
      int hitting = scalar.intersectTriangles(group, 3, count, expected, rays);
      assertThat(vector.intersectTriangles(group, 3, count, actual, rays)).isEqualTo(hitting);
      assertThat(chosen(actual.triangleHits, hitting))
          .isEqualTo(chosen(expected.triangleHits, hitting));
      triangles += Integer.bitCount(hitting);

      makeBoxes(group, 3);
      int children = random.nextInt(1 << WIDTH);
      int hit = scalar.intersectBoxes(group, 3, children, expected, rays);
      assertThat(vector.intersectBoxes(group, 3, children, actual, rays)).isEqualTo(hit);
      assertThat(chosen(actual.childRays, hit)).isEqualTo(chosen(expected.childRays, hit));
      assertThat(chosen(actual.childEntries, hit)).isEqualTo(chosen(expected.childEntries, hit));
      assertThat(vector.cullBoxes(group, 3, actual))
          .isEqualTo(scalar.cullBoxes(group, 3, expected));
      boxes += Integer.bitCount(hit);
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

  /** Puts each box's minima below its maxima. */
  private static void makeBoxes(float[] group, int at) {
    for (int i = 0; i < 3 * WIDTH; i++) {
      int low = at + i / WIDTH * 2 * WIDTH + i % WIDTH;
      float least = Math.min(group[low], group[low + WIDTH]);
      group[low + WIDTH] = Math.max(group[low], group[low + WIDTH]);
      group[low] = least;
    }
  }

  private static int[] chosen(int[] values, int set) {
    return IntStream.range(0, values.length)
        .filter(i -> ((set >> i) & 1) != 0)
        .map(i -> values[i])
        .toArray();
  }

  private static float number(Random random) {
    return random.nextInt(4) == 0
        ? AWKWARD[random.nextInt(AWKWARD.length)]
        : random.nextFloat(-1, 1);
  }
}
