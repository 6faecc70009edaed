package dev.lanelight.cli.bench;

import dev.lanelight.FrameStats;
import dev.lanelight.internal.schedule.Stage;
import dev.lanelight.job.report.FrameStatsFormat;
import dev.lanelight.job.report.JsonObject;
import dev.lanelight.job.report.TextFormat;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One input at one vector width and thread count, as {@code bench --json} printed it. */
public record BenchRow(JsonObject json) {
  /** Groups rows by their input, in order. */
  static Map<String, List<BenchRow>> byInput(List<BenchRow> rows) {
    Map<String, List<BenchRow>> groups = new LinkedHashMap<>();
    for (BenchRow row : rows) {
      groups.computeIfAbsent(row.file(), file -> new ArrayList<>()).add(row);
    }
    return groups;
  }

  /** Returns a name such as "8 lanes, 2 threads". */
  public static String label(int lanes, int threads) {
    return lanesLabel(lanes) + ", " + TextFormat.count(threads, "thread");
  }

  static String lanesLabel(int lanes) {
    return lanes == 1 ? "scalar" : lanes + " lanes";
  }

  String label() {
    return label(lanes(), threads());
  }

  String file() {
    return json.get("file", String.class);
  }

  long triangles() {
    return json.get("triangles", Number.class).longValue();
  }

  int lanes() {
    return json.get("lanes", Number.class).intValue();
  }

  int threads() {
    return json.get("threads", Number.class).intValue();
  }

  double millis(String key) {
    return json.get(key, Number.class).doubleValue();
  }

  double medianMillis() {
    return millis("medianFrameMs");
  }

  /** Times are given to the microsecond, so that is the least. */
  double framesPerSecond() {
    return 1000 / Math.max(medianMillis(), 0.001);
  }

  double speedUpOver(BenchRow other) {
    return framesPerSecond() / other.framesPerSecond();
  }

  boolean settled() {
    return json.get("settled", Boolean.class);
  }

  Optional<FrameStats> stats() {
    return json.keys().contains("stats")
        ? Optional.of(
            FrameStatsFormat.fromJson(
                json.get("backend", String.class), lanes(), json.get("stats", JsonObject.class)))
        : Optional.empty();
  }

  Map<String, Double> stageMillis() {
    return stats().map(FrameStats::stageMillis).orElse(Map.of());
  }

  /** Returns the stages that any of the rows spent time in, in pipeline order. */
  static List<String> stages(List<BenchRow> rows) {
    return Stream.of(Stage.values())
        .map(Stage::label)
        .filter(stage -> rows.stream().anyMatch(row -> row.stageMillis().containsKey(stage)))
        .toList();
  }
}
