package dev.lanelight.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.schedule.VectorLoader;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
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
    // At the second size some triangles count as large.
    for (float size : new float[] {2, 7}) {
      benchmark.triangleSize = size;
      assertThatCode(benchmark::setUp).doesNotThrowAnyException();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"OVERLAPPING", "SET_UP", "FIND_ENDS", "EXPAND", "INTERSECT_BOXES"})
  void aTwinThatReturnsTheRightCountButWritesNothingIsCaught(KernelCall kernel) {
    int count = kernel.on(new KernelInputs(Kernels.SCALAR, 7));
    Kernels.Provider idle =
        new Kernels.Provider() {

          @Override
          public int lanes() {
            return 4;
          }

          @Override
          public Object vectorTwin(KernelGroup group) {
            Class<?>[] interfaces =
                VectorLoader.kernels().vectorTwin(group).getClass().getInterfaces();
            return Proxy.newProxyInstance(
                getClass().getClassLoader(), interfaces, (proxy, method, arguments) -> count);
          }
        };
    assertThatThrownBy(() -> KernelBenchmark.check(kernel, Kernels.vector(idle), 7))
        .hasMessageContaining("differs from its scalar twin in the ");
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
  void theFrameBenchmarkDrawsItsGrid() {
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
