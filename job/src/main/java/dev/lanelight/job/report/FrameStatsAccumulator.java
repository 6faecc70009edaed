package dev.lanelight.job.report;

import dev.lanelight.FrameStats;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SequencedMap;

/** Averages the statistics of several frames. */
public final class FrameStatsAccumulator {
  private final Map<String, Double> stageMillis = new LinkedHashMap<>();
  private final SequencedMap<String, Long> counts = new LinkedHashMap<>();
  private final Map<String, Double> laneUse = new LinkedHashMap<>();
  private final Map<String, Integer> laneFrames = new LinkedHashMap<>();
  private String backend = "";
  private int lanes;
  private int frames;

  public void add(FrameStats frame) {
    backend = frames == 0 || backend.equals(frame.backend()) ? frame.backend() : "mixed";
    lanes = Math.max(lanes, frame.lanes());
    frames++;
    frame.stageMillis().forEach((stage, millis) -> stageMillis.merge(stage, millis, Double::sum));
    frame.counts().forEach((what, count) -> counts.merge(what, count, Long::sum));
    frame.laneUse().forEach((stage, use) -> laneUse.merge(stage, use, Double::sum));
    frame.laneUse().keySet().forEach(stage -> laneFrames.merge(stage, 1, Integer::sum));
  }

  /** Returns the mean frame. Its back end is {@code mixed} unless all ran on the same one. */
  public FrameStats mean() {
    Map<String, Double> meanMillis = new LinkedHashMap<>(stageMillis);
    Map<String, Long> meanCounts = new LinkedHashMap<>(counts);
    Map<String, Double> meanUse = new LinkedHashMap<>(laneUse);
    meanMillis.replaceAll((stage, millis) -> millis / frames);
    meanCounts.replaceAll((what, count) -> Math.round((double) count / frames));
    roundFates(meanCounts);
    meanUse.replaceAll((stage, use) -> use / laneFrames.getOrDefault(stage, 1));
    return new FrameStats(backend, lanes, meanMillis, meanCounts, meanUse);
  }

  /**
   * Rounds the running sum of what became of the triangles, so that the means still add up. The
   * drawn come first, and so are never fewer than those drawn as spans.
   */
  private void roundFates(Map<String, Long> means) {
    long sum = 0;
    long rounded = 0;
    for (Map.Entry<String, Long> count : counts.sequencedEntrySet().reversed()) {
      String what = count.getKey();
      if (what.equals("triangles drawn")
          || what.startsWith("triangles culled")
          || what.startsWith("triangles dropped")) {
        sum += count.getValue();
        long next = Math.round((double) sum / frames);
        means.put(what, next - rounded);
        rounded = next;
      }
    }
  }
}
