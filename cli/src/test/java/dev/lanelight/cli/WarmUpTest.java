package dev.lanelight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import org.junit.jupiter.api.Test;

/** Feeds in made-up frames; no clock is read. */
class WarmUpTest {
  private static final int CYCLE = 4;
  private static final int LIMIT = 1000;

  @Test
  void settlesOnSteadyFramesThatDifferFromEachOther() {
    assertThat(framesToSettle(i -> 50 + 40 * (i % CYCLE), i -> 0, i -> "simd")).isLessThan(30);
  }

  @Test
  void waitsOutAPlateauWhileTheCompilerWorks() {
    // The compiler reports only once a second, as each long compilation ends.
    assertThat(framesToSettle(i -> 100, i -> Math.min(i, 100) / 10 * 1000L, i -> "simd"))
        .isBetween(101, 130);
  }

  @Test
  void waitsWhileFramesGetFaster() {
    assertThat(framesToSettle(i -> Math.max(100, 1000 * Math.pow(0.95, i)), i -> 0, i -> "simd"))
        .isBetween(45, 75);
  }

  @Test
  void startsAgainWhenTheBackEndChanges() {
    assertThat(framesToSettle(i -> 100, i -> 0, i -> i < 20 ? "scalar" : "simd")).isBetween(33, 45);
  }

  private static int framesToSettle(
      IntToDoubleFunction millis, IntToLongFunction compileMillis, IntFunction<String> backend) {
    WarmUp warmUp = new WarmUp(CYCLE, 0);
    int i = 0;
    for (; i < LIMIT && !warmUp.settled(); i++) {
      warmUp.add(
          i % CYCLE, millis.applyAsDouble(i), backend.apply(i), compileMillis.applyAsLong(i));
    }
    return i;
  }
}
