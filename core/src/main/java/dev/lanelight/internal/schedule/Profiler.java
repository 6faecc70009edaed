package dev.lanelight.internal.schedule;

import dev.lanelight.FrameStats;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One thread's stage times and counters for a frame. */
@SuppressWarnings("EnumOrdinal") // Arrays by ordinal keep a lap cheap.
public final class Profiler {
  private static final int STAGES = Stage.values().length;

  private final long[] nanos = new long[STAGES];
  private final long[] activeLanes = new long[STAGES];
  private final long[] totalLanes = new long[STAGES];
  private final long[] counters = new long[Counter.values().length];
  private boolean timing;
  private boolean paused;
  private long lastLap;

  /** Starts a frame. */
  public void reset(boolean timeStages) {
    timing = timeStages;
    paused = false;
    Arrays.fill(nanos, 0);
    Arrays.fill(activeLanes, 0);
    Arrays.fill(totalLanes, 0);
    Arrays.fill(counters, 0);
  }

  /** Starts a task: the time since the last lap was idle. */
  public void start() {
    paused = false;
    if (timing) {
      lastLap = System.nanoTime();
    }
  }

  /** Starts a task that counts as one stage: laps and counts are ignored until it finishes. */
  public void startSingleStage() {
    start();
    paused = true;
  }

  public void finishSingleStage(Stage stage) {
    paused = false;
    lap(stage);
  }

  /** Adds the time since the last lap to a stage. */
  public void lap(Stage stage) {
    if (timing && !paused) {
      long now = System.nanoTime();
      nanos[stage.ordinal()] += now - lastLap;
      lastLap = now;
    }
  }

  /** Does the same for a kernel that took {@code items} in vectors of {@code lanes}. */
  public void lap(Stage stage, int items, int lanes) {
    if (timing && !paused) {
      activeLanes[stage.ordinal()] += items;
      totalLanes[stage.ordinal()] += Math.ceilDiv(items, lanes) * (long) lanes;
      lap(stage);
    }
  }

  public void count(Counter counter, long amount) {
    if (!paused) {
      counters[counter.ordinal()] += amount;
    }
  }

  /** Adds time that was measured elsewhere to a stage. */
  void add(Stage stage, long elapsedNanos) {
    if (timing) {
      nanos[stage.ordinal()] += elapsedNanos;
    }
  }

  /** Sums the threads' profilers. */
  static FrameStats summarize(
      List<Profiler> profilers,
      String backend,
      int lanes,
      long triangles,
      @Nullable TriangleCounts exact) {
    Profiler sum = new Profiler();
    for (Profiler profiler : profilers) {
      add(sum.nanos, profiler.nanos);
      add(sum.activeLanes, profiler.activeLanes);
      add(sum.totalLanes, profiler.totalLanes);
      add(sum.counters, profiler.counters);
    }
    Map<String, Double> millis = new LinkedHashMap<>();
    Map<String, Double> laneUse = new LinkedHashMap<>();
    for (Stage stage : Stage.values()) {
      int i = stage.ordinal();
      String label = stage.label();
      if (sum.nanos[i] > 0) {
        millis.put(label, sum.nanos[i] / 1e6 / profilers.size());
      }
      if (sum.totalLanes[i] > 0) {
        laneUse.put(label, (double) sum.activeLanes[i] / sum.totalLanes[i]);
      }
    }
    return new FrameStats(backend, lanes, millis, sum.labelledCounts(triangles, exact), laneUse);
  }

  private Map<String, Long> labelledCounts(long triangles, @Nullable TriangleCounts exact) {
    Map<String, Long> counts = new LinkedHashMap<>();
    if (get(Counter.RAYS) > 0) {
      counts.put("triangles in", triangles);
      counts.put("rays traced", get(Counter.RAYS));
    } else {
      TriangleCounts found = exact == null ? countsByTile(triangles) : exact;
      counts.put("triangles in", found.in());
      if (exact != null) {
        counts.put("triangles dropped in preparation", found.dropped());
        counts.put("triangles culled as meshlets out of view", found.outsideView());
      }
      counts.put("triangles culled as hidden meshlets", found.hidden());
      counts.put("triangles culled in setup", found.culledInSetup());
      counts.put("triangles drawn", found.drawn());
      counts.put("triangles drawn as spans", found.drawnAsSpans());
    }
    counts.put("samples shaded", get(Counter.SAMPLES_SHADED));
    return counts;
  }

  /** These cost nothing, but count a triangle in each tile that its meshlet meets. */
  private TriangleCounts countsByTile(long triangles) {
    long large = get(Counter.LARGE_TRIANGLES);
    long drawn = get(Counter.SMALL_TRIANGLES) + large;
    long culled = get(Counter.TRIANGLES_SET_UP) - drawn;
    return new TriangleCounts(triangles, 0, 0, get(Counter.TRIANGLES_HIDDEN), culled, drawn, large);
  }

  long get(Counter counter) {
    return counters[counter.ordinal()];
  }

  private static void add(long[] sums, long[] values) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += values[i];
    }
  }
}
