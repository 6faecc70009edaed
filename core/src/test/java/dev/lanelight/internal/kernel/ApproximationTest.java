package dev.lanelight.internal.kernel;

import static dev.lanelight.internal.kernel.Planes.HIT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.internal.film.ResolveKernels;
import dev.lanelight.model.ColorSpace;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The error bounds of our own power, exponential and sRGB curves, as docs/lighting.md states them.
 */
class ApproximationTest {
  private final SampleBatch batch = new SampleBatch();
  private final PlaneKernels math = PlaneKernels.SCALAR;

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01, 0.5, 2.5, 45.3, 999.5, 100_000})
  void realPowersAreWithinTwoMillionths(double n) {
    Runnable power =
        () -> {
          math.log2(batch, HIT, HIT);
          math.exp2(batch, HIT, HIT, (float) n);
        };
    assertThat(worstError(x -> Math.pow(x, 1 / Math.max(n, 1)), power, x -> Math.pow(x, n)))
        .isLessThan(2e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 32, 999, 1000})
  void wholePowersAreWithinFourHundredThousandths(int n) {
    assertThat(
            worstError(
                x -> Math.pow(x, 1.0 / n), () -> math.power(batch, HIT, n, 0), x -> Math.pow(x, n)))
        .isLessThan(4e-5);
  }

  @Test
  void theExponentialIsWithinThreeTenMillionths() {
    assertThat(
            worstError(x -> -50 * x * x, () -> math.exp2(batch, HIT, HIT, 1), x -> Math.pow(2, x)))
        .isLessThan(3e-7);
  }

  @Test
  void theSrgbCurveIsWithinAHundredthOfALevel() {
    assertThat(
            worstError(
                x -> x * x,
                () -> ResolveKernels.SCALAR.encodeSrgb(batch.planes, batch.count, HIT),
                ColorSpace.SRGB::encode))
        .isLessThan(0.01 / 255);
  }

  /** Sweeps 0 to 1 through {@code input}, so that samples gather where the function is steep. */
  private double worstError(DoubleUnaryOperator input, Runnable kernel, DoubleUnaryOperator exact) {
    int batches = 400;
    batch.count = SampleBatch.CAPACITY;
    float[] inputs = new float[batch.count];
    double worst = 0;
    for (int b = 0; b < batches; b++) {
      for (int i = 0; i < inputs.length; i++) {
        inputs[i] =
            (float) input.applyAsDouble((b * inputs.length + i) / (batches * inputs.length - 1.0));
      }
      System.arraycopy(inputs, 0, batch.planes, HIT, inputs.length);
      kernel.run();
      for (int i = 0; i < inputs.length; i++) {
        worst = Math.max(worst, Math.abs(batch.planes[HIT + i] - exact.applyAsDouble(inputs[i])));
      }
    }
    return worst;
  }
}
