package dev.lanelight.internal.schedule;

import dev.lanelight.FrameStats;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** One thread's times and counts for a frame. */
public final class Profiler {
  private final Map<Stage, long[]> stages = new EnumMap<>(Stage.class);
  private final Map<Counter, long[]> tallies = new EnumMap<>(Counter.class);
  private boolean timing;
  private boolean paused;
  private long lastLap;

  /** Each stage has its nanoseconds, its items, and the lanes that those took up. */
  public Profiler() {
    for (Stage stage : Stage.values()) {
      stages.put(stage, new long[3]);
    }
    for (Counter tally : Counter.values()) {
      tallies.put(tally, new long[1]);
    }
  }

  /** Starts a frame. */
  public void reset(boolean withTimes) {
    timing = withTimes;
    paused = false;
    stages.values().forEach(figures -> Arrays.fill(figures, 0));
    tallies.values().forEach(figure -> figure[0] = 0);
  }

  /** Starts a task: the time since the last lap was idle. */
  public void start() {
    paused = false;
    if (timing) {
      lastLap = System.nanoTime();
    }
  }

  /** Starts a task that {@link #finishWhole} books to one stage, whatever it is made of. */
  public void startWhole() {
    start();
    paused = true;
  }

  public void finishWhole(Stage stage) {
    paused = false;
    lap(stage);
  }

  /** Books the time since the last lap. */
  public void lap(Stage stage) {
    if (timing && !paused) {
      long now = System.nanoTime();
      figures(stage)[0] += now - lastLap;
      lastLap = now;
    }
  }

  /**
   * Books the time since the last lap, in which a kernel took {@code items} in vectors of {@code
   * lanes}.
   */
  public void lap(Stage stage, int items, int lanes) {
    if (timing && !paused) {
      figures(stage)[1] += items;
      figures(stage)[2] += Math.ceilDiv(items, lanes) * (long) lanes;
      lap(stage);
    }
  }

  public void count(Counter tally, long amount) {
    if (!paused) {
      Objects.requireNonNull(tallies.get(tally))[0] += amount;
    }
  }

  /** Sums the threads' meters. */
  public static FrameStats summarize(
      List<Profiler> meters, String backend, int lanes, long triangles) {
    Map<String, Double> millis = new LinkedHashMap<>();
    Map<String, Double> laneUse = new LinkedHashMap<>();
    for (Stage stage : Stage.values()) {
      long[] sums = new long[3];
      for (Profiler meter : meters) {
        Arrays.setAll(sums, i -> sums[i] + meter.figures(stage)[i]);
      }
      String label = stage.name().toLowerCase(Locale.ROOT);
      if (sums[0] > 0) {
        millis.put(label, sums[0] / 1e6 / meters.size());
      }
      if (sums[2] > 0) {
        laneUse.put(label, (double) sums[1] / sums[2]);
      }
    }
    long drawn = total(meters, Counter.SMALL_TRIANGLES) + total(meters, Counter.LARGE_TRIANGLES);
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("triangles in", triangles);
    if (total(meters, Counter.RAYS) > 0) {
      counts.put("rays traced", total(meters, Counter.RAYS));
    } else {
      counts.put("triangles culled as hidden meshlets", total(meters, Counter.TRIANGLES_HIDDEN));
      counts.put("triangles culled in setup", total(meters, Counter.TRIANGLES_SET_UP) - drawn);
      counts.put("triangles drawn", drawn);
      counts.put("triangles drawn as spans", total(meters, Counter.LARGE_TRIANGLES));
    }
    counts.put("samples shaded", total(meters, Counter.SAMPLES_SHADED));
    return new FrameStats(backend, lanes, millis, counts, laneUse);
  }

  private static long total(List<Profiler> meters, Counter tally) {
    long total = 0;
    for (Profiler meter : meters) {
      total += Objects.requireNonNull(meter.tallies.get(tally))[0];
    }
    return total;
  }

  private long[] figures(Stage stage) {
    return Objects.requireNonNull(stages.get(stage));
  }
}
