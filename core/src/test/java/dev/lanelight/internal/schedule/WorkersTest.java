package dev.lanelight.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void everyStepRunsOnceInLoopAfterLoop() {
    AtomicIntegerArray runs = new AtomicIntegerArray(50);
    try (Workers workers = new Workers(4)) {
      for (int loop = 0; loop < 200; loop++) {
        workers.forEach(
            10,
            (worker, outer) ->
                workers.forEach(5, (inner, i) -> runs.incrementAndGet(5 * outer + i)));
      }
    }
    for (int i = 0; i < runs.length(); i++) {
      assertThat(runs.get(i)).isEqualTo(200);
    }
  }

  @Test
  void theFailureOfTheLowestStepIsThrown() {
    try (Workers workers = new Workers(3)) {
      assertThatThrownBy(
              () ->
                  workers.forEach(
                      100,
                      (worker, i) -> {
                        if (i >= 40) {
                          throw new IllegalStateException("step " + i);
                        }
                      }))
          .hasMessage("step 40");
    }
  }
}
