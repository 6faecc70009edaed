package dev.lanelight.bench;

import dev.lanelight.internal.kernel.Kernels;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One call of a kernel: on a batch of 256 samples, a meshlet of 98 triangles or a packet of 32
 * rays.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class KernelBenchmark {
  @Param public KernelCall kernel = KernelCall.LIGHT_COSINES;

  /** Floats in a vector; 1 is the scalar twin. */
  @Param({"1", "8", "16"})
  public int lanes;

  /**
   * The short sides of the meshlet's triangles in samples, below 8. It matters to setup and
   * coverage.
   */
  @Param("2")
  public float triangleSize;

  private KernelInputs inputs = new KernelInputs(Kernels.SCALAR, 1);

  /** Checks that the call does something, and the same as its scalar twin. */
  @Setup
  public void setUp() {
    Kernels kernels = VectorWidths.kernels(lanes);
    check(kernel, kernels, triangleSize);
    inputs = new KernelInputs(kernels, triangleSize);
  }

  /** Fails unless a call has an effect, and returns and writes what its scalar twin does. */
  static void check(KernelCall kernel, Kernels kernels, float triangleSize) {
    KernelInputs reference = new KernelInputs(Kernels.SCALAR, triangleSize);
    KernelInputs tested = new KernelInputs(kernels, triangleSize);
    reference.refreshScratch();
    tested.refreshScratch();
    Map<String, List<Integer>> before = reference.outputs();
    int result = kernel.on(reference);
    Map<String, List<Integer>> expected = reference.outputs();
    if (result == 0 && expected.equals(before)) {
      throw new IllegalStateException(kernel + " has no effect");
    }
    if (kernel.on(tested) != result) {
      throw new IllegalStateException(kernel + " differs from its scalar twin in its result");
    }
    tested
        .outputs()
        .forEach(
            (name, values) -> {
              if (!values.equals(expected.get(name))) {
                throw new IllegalStateException(
                    kernel + " differs from its scalar twin in the " + name);
              }
            });
  }

  @Benchmark
  public int call() {
    return kernel.on(inputs);
  }
}
