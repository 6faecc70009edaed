package dev.lanelight.simd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.Backend;
import dev.lanelight.Preparation;
import dev.lanelight.internal.kernel.KernelGroup;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Parity of the machine code. A short test runs the Vector API's Java fallback, so this one repeats
 * its frames until HotSpot lists every kernel as compiled by C2, before and after a whole round.
 * The {@code compiled-kernels} profile runs it at each width.
 */
@EnabledIfSystemProperty(named = "lanelight.test.compiled", matches = "true")
class CompiledKernelsTest {
  private static final int MAX_ROUNDS = 20;

  @Test
  void randomScenesAgreeOnceC2HasCompiledEveryKernel() throws JMException {
    ForcedWidth.assumeAvailable();
    Set<String> before = Set.of();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Parity.assertFramesAgree(180, Parity::rasterized);
      Parity.assertFramesAgree(60, Parity::traced);
      Parity.assertFramesAgree(60, Parity::pathTraced);
      Parity.assertFramesAgree(60, Parity::opaque, Backend.SIMD, Preparation.NEVER);
      Set<String> after = compiledKernels();
      // A kernel that was deoptimized and compiled again has a new compilation number.
      if (after.equals(before) && missingFrom(after).isEmpty()) {
        return;
      }
      before = after;
    }
    assertThat(missingFrom(before)).as("kernels that C2 never compiled").isEmpty();
    throw new AssertionError("C2 was still recompiling kernels after " + MAX_ROUNDS + " rounds");
  }

  /** Returns "NUMBER 4 0 METHOD" for each live C2 compilation in the simd module. */
  private static Set<String> compiledKernels() throws JMException {
    Object codeList =
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "compilerCodelist",
                null,
                null);
    return Set.copyOf(
        codeList
            .toString()
            .lines()
            .filter(line -> line.matches("\\d+ 4 0 dev\\.lanelight\\.simd\\.\\w+\\.Vector.*"))
            .map(line -> line.substring(0, line.indexOf('(')))
            .toList());
  }

  private static List<String> missingFrom(Set<String> compiled) {
    List<String> missing = new ArrayList<>();
    for (KernelGroup group : KernelGroup.values()) {
      Class<?> twin = new VectorBackend().vectorTwin(group).getClass();
      for (Method kernel : twin.getInterfaces()[0].getDeclaredMethods()) {
        String name = twin.getName() + "." + kernel.getName();
        if (Modifier.isAbstract(kernel.getModifiers())
            && compiled.stream().noneMatch(line -> line.endsWith(" " + name))) {
          missing.add(name);
        }
      }
    }
    return missing;
  }
}
