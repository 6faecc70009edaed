package dev.lanelight.internal.geometry;

import static dev.lanelight.internal.geometry.BatchLoop.RUN;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.internal.geometry.IndexRanges.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class IndexRangesTest {
  /** Beyond the signed ints. */
  private static final long FAR = 3_000_000_000L;

  private final IndexRanges ranges = new IndexRanges(3L * RUN);

  @BeforeEach
  void addOneTriangleToEachRun() {
    add(0, 20, 10, 15);
    add(RUN, 18, 109, 30);
    add(2L * RUN, FAR, 7, FAR - 1);
  }

  @Test
  void aWindowGrowsWhileItsVerticesFit() {
    assertThat(ranges.window(0, 3L * RUN, 99)).isEqualTo(new Window(0, RUN, 10, 21));
    assertThat(ranges.window(0, 3L * RUN, 100)).isEqualTo(new Window(0, 2L * RUN, 10, 110));
  }

  @Test
  void aWindowStaysWithinThePrimitivesAskedFor() {
    assertThat(ranges.window(RUN + 5, RUN + 9, FAR))
        .isEqualTo(new Window(RUN + 5, RUN + 9, 18, 110));
  }

  @Test
  void aRunThatCannotFitIsAWindowOfItsOwn() {
    assertThat(ranges.window(2L * RUN, 3L * RUN, 100))
        .isEqualTo(new Window(2L * RUN, 3L * RUN, 7, FAR + 1));
  }

  private void add(long runStart, long... corners) {
    PrimitiveBatch batch = new PrimitiveBatch();
    batch.count = 1;
    for (int corner = 0; corner < 3; corner++) {
      batch.vertices[corner * PLANE] = (int) corners[corner];
    }
    ranges.add(runStart, batch, 3);
  }
}
