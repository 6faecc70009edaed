package dev.lanelight.simd;

import static dev.lanelight.simd.kernel.Lanes.LANES;

import dev.lanelight.internal.kernel.SampleBatch;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;

/** The vector width at which this run of the tests must work, found without asking the kernels. */
final class ForcedWidth {
  private static final int PROCESSOR_LANES = processorLanes();

  /** What the build forced, or else the processor's widest. */
  static final int LANES =
      Integer.getInteger("lanelight.test.lanes", Math.min(PROCESSOR_LANES, SampleBatch.MAX_LANES));

  private ForcedWidth() {}

  /** Skips a test whose forced width the processor lacks, where it would pass at another. */
  static void assumeAvailable() {
    Assumptions.assumeTrue(
        LANES <= PROCESSOR_LANES, "the processor has no vectors of " + LANES + " floats");
  }

  /** Asks a JVM of its own, since this one's flags may narrow its vectors. */
  private static int processorLanes() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder probe = new ProcessBuilder(java, "-XX:+PrintFlagsFinal", "-version");
    try (BufferedReader flags = probe.redirectErrorStream(true).start().inputReader()) {
      // Such as "intx MaxVectorSize = 64 {C2 product} {default}".
      List<String> lines = flags.lines().filter(line -> line.contains(" MaxVectorSize ")).toList();
      return Integer.parseInt(lines.getFirst().replaceAll(".*= *(\\d+).*", "$1")) / Float.BYTES;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
