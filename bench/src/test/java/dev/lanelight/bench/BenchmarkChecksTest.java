package dev.lanelight.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.schedule.VectorLoader;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the benchmarks' own checks, without timing anything. */
class BenchmarkChecksTest {
  @ParameterizedTest
  @EnumSource(KernelCall.class)
  void aKernelHasAnEffectAndEqualsItsTwin(KernelCall kernel) {
    KernelBenchmark benchmark = new KernelBenchmark();
    benchmark.kernel = kernel;
    benchmark.lanes = VectorLoader.kernels().lanes();
    benchmark.triangleSize = 2;
    assertThatCode(benchmark::setUp).doesNotThrowAnyException();
  }

  @Test
  void everyKernelHasABenchmark() {
    Set<String> calls =
        Arrays.stream(KernelCall.values())
            .map(call -> call.name().replace("_", ""))
            .collect(Collectors.toSet());
    for (KernelGroup group : KernelGroup.values()) {
      Class<?> kernels = VectorLoader.kernels().vectorTwin(group).getClass().getInterfaces()[0];
      for (Method kernel : kernels.getDeclaredMethods()) {
        if (!Modifier.isAbstract(kernel.getModifiers())) {
          continue;
        }
        assertThat(calls)
            .containsAnyOf(
                kernel.getName().toUpperCase(Locale.ROOT),
                (group.name() + kernel.getName()).toUpperCase(Locale.ROOT));
      }
    }
  }

  @Test
  void theFrameBenchmarkDrawsItsSheet() {
    FrameBenchmark benchmark = new FrameBenchmark();
    benchmark.lanes = 1;
    benchmark.triangleSize = 50;
    benchmark.lights = 1;
    benchmark.threads = 2;
    benchmark.setUp();
    assertThat(Arrays.stream(benchmark.frame().argb(), 0, 100_000).distinct().count())
        .isGreaterThan(20);
    benchmark.tearDown();
  }
}
