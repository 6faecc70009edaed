package dev.lanelight.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanelight.internal.schedule.MemoryLimitError;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RetryTest {
  @Test
  void aFullHeapIsRetriedButNotOneThatCouldNeverHoldTheWork() {
    assertThat(attempts(new OutOfMemoryError())).isEqualTo(2);
    assertThat(attempts(new MemoryLimitError("ray tracing", 1L << 40))).isOne();
  }

  private static int attempts(Error cause) {
    AtomicInteger attempts = new AtomicInteger();
    Retry.VoidAction failing =
        () -> {
          attempts.incrementAndGet();
          throw new IOException(cause);
        };
    assertThatThrownBy(() -> new Retry(2).run(failing)).hasCause(cause);
    return attempts.get();
  }
}
