package dev.lanelight.simd;

import static dev.lanelight.internal.kernel.Planes.BARYCENTRICS;
import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.RESULT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.Backend;
import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import dev.lanelight.Renderer;
import dev.lanelight.internal.integrator.Pipeline;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.schedule.AdaptiveKernelSelector;
import dev.lanelight.internal.texture.MipMap;
import dev.lanelight.internal.texture.TextureKernels;
import dev.lanelight.model.Scene;
import dev.lanelight.simd.kernel.Lanes;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Scalar equals SIMD in every bit. The build runs this at each vector width that the CPU has. */
class RasterParityTest {
  @Test
  void autoTakesTheVectorKernelsForALongJob() {
    AdaptiveKernelSelector auto = new AdaptiveKernelSelector(Backend.AUTO);
    auto.expectPaths(Long.MAX_VALUE);
    assertThat(auto.get().lanes()).isEqualTo(ForcedWidth.LANES);
  }

  @BeforeEach
  void needsTheForcedWidth() {
    ForcedWidth.assumeAvailable();
  }

  @Test
  void theKernelsLoadAtTheWidthThatTheBuildAskedFor() {
    assertThat(Renderer.simdProblem()).isEmpty();
    assertThat(Lanes.LANES).isEqualTo(ForcedWidth.LANES);
  }

  @Test
  void randomScenesAgree() {
    assertThat(
            Parity.assertFramesAgree(
                Integer.getInteger("lanelight.test.scenes", 90), Parity::rasterized))
        .as("the scenes show something")
        .isGreaterThan(5000);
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
      Parity.assertSameBits(picture, scalar.render(scene, options), 1001);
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
      batch.planes[BARYCENTRICS] = -0.25f;
      batch.planes[BARYCENTRICS + 1] = 1;
      TextureKernels.of(kernels)
          .addTexels(batch, RESULT, new int[] {MipMap.CHANNEL_MAX, 0}, batch.upper, BARYCENTRICS);
      assertThat(batch.planes[RESULT + BLUE]).isCloseTo(-0.25f, Offset.offset(1e-6f));
    }
  }
}
