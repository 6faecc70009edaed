package dev.lanelight.simd;

import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.RESULT;
import static dev.lanelight.internal.kernel.Planes.WEIGHTS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.Backend;
import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import dev.lanelight.Renderer;
import dev.lanelight.internal.integrator.Pipeline;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.texture.MipMap;
import dev.lanelight.internal.texture.TextureKernels;
import dev.lanelight.model.Scene;
import dev.lanelight.simd.kernel.Lanes;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** Scalar equals SIMD in every bit. The build runs this at each vector width that the CPU has. */
class RasterParityTest {
  private static final int[][] SIZES = {
    {1, 1}, {2, 1}, {1, 3}, {5, 7}, {15, 17}, {33, 31}, {131, 9}, {11, 133}, {47, 41}
  };

  @Test
  void theKernelsLoadAtTheWidthThatTheBuildAskedFor() {
    assertThat(Renderer.simdProblem()).isEmpty();
    assertThat(Lanes.LANES)
        .isBetween(4, Integer.getInteger("lanelight.test.maxLanes", SampleBatch.MAX_LANES));
  }

  @Test
  void randomScenesAgree() {
    long distinctPixels = 0;
    try (Renderer scalar = Renderer.create(Backend.SCALAR, 1);
        Renderer one = Renderer.create(Backend.SIMD, 1);
        Renderer three = Renderer.create(Backend.SIMD, 3)) {
      for (int seed = 0; seed < Integer.getInteger("lanelight.test.scenes", 90); seed++) {
        RandomScenes random = new RandomScenes(seed);
        Scene scene = random.scene();
        int[] size = SIZES[seed % SIZES.length];
        RenderOptions options =
            random.options().size(size[0], size[1]).shadows(seed >= 60 && seed % 9 == 8).build();
        Picture expected = scalar.render(scene, options);
        Renderer simd = seed % 2 == 0 ? one : three;
        assertSame(simd.render(scene, options), expected, seed);
        assertThat(simd.stats().backend()).isEqualTo("simd");
        distinctPixels += Arrays.stream(expected.argb()).distinct().count();
      }
    }
    assertThat(distinctPixels).as("the scenes show something").isGreaterThan(5000);
  }

  @Test
  void aFrameMayChangeBackEndFromTileToTile() {
    RandomScenes random = new RandomScenes(1001);
    Scene scene = random.scene();
    RenderOptions options = random.options().samples(1).size(260, 130).build();
    Kernels[] both = {Kernels.SCALAR, Kernels.vector(new VectorBackend())};
    AtomicInteger turn = new AtomicInteger();
    try (Renderer scalar = Renderer.create(Backend.SCALAR, 1);
        Pipeline mixed = new Pipeline(2, () -> both[turn.getAndIncrement() % 2])) {
      Picture picture = Picture.blank(options);
      mixed.render(scene, options, picture, false, (tile, progress) -> {});
      assertThat(mixed.stats().backend()).isEqualTo("mixed");
      assertSame(picture, scalar.render(scene, options), 1001);
    }
  }

  /**
   * Rounding can leave a weight just below zero, beside a lane that keeps the vector from being
   * skipped.
   */
  @Test
  void aTexelWeightBelowZeroCountsOnBothBackEnds() {
    for (Kernels kernels : List.of(Kernels.SCALAR, Kernels.vector(new VectorBackend()))) {
      SampleBatch batch = new SampleBatch();
      batch.count = 2;
      batch.planes[WEIGHTS] = -0.25f;
      batch.planes[WEIGHTS + 1] = 1;
      TextureKernels.of(kernels)
          .addTexels(batch, RESULT, new int[] {MipMap.CHANNEL_MAX, 0}, batch.upper, WEIGHTS);
      assertThat(batch.planes[RESULT + BLUE]).isCloseTo(-0.25f, Offset.offset(1e-6f));
    }
  }

  private static void assertSame(Picture actual, Picture expected, int seed) {
    assertThat(Arrays.mismatch(actual.argb(), expected.argb()))
        .as("first differing pixel of scene %d", seed)
        .isEqualTo(-1);
    for (int channel = 0; expected.hasPlanes() && channel < 4; channel++) {
      assertThat(Arrays.mismatch(actual.plane(channel), expected.plane(channel)))
          .as("first differing float of scene %d", seed)
          .isEqualTo(-1);
    }
  }
}
