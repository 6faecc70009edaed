package dev.lanelight.job.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.FrameStats;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FrameStatsAccumulatorTest {
  @Test
  void theMeanCountsOfTrianglesStillAddUp() {
    FrameStatsAccumulator frames = new FrameStatsAccumulator();
    for (long drawn : List.of(3L, 4L)) {
      Map<String, Long> counts = new LinkedHashMap<>();
      counts.put("triangles in", 10L);
      counts.put("triangles culled in setup", 10 - drawn);
      counts.put("triangles drawn", drawn);
      counts.put("triangles drawn as spans", drawn);
      frames.add(new FrameStats("scalar", 1, Map.of(), counts, Map.of()));
    }
    assertThat(frames.mean().counts().values()).containsExactly(10L, 6L, 4L, 4L);
  }
}
