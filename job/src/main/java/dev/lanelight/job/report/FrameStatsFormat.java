package dev.lanelight.job.report;

import dev.lanelight.FrameStats;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** The statistics of a frame, as text and as JSON. */
public final class FrameStatsFormat {
  private FrameStatsFormat() {}

  /** Returns the back end, with its lanes if it has more than one. */
  public static String backend(FrameStats stats) {
    return stats.backend() + (stats.lanes() > 1 ? ", " + stats.lanes() + " lanes" : "");
  }

  /** Returns the rows of {@code --stats}. */
  public static Map<String, String> rows(FrameStats stats) {
    Map<String, String> rows = new LinkedHashMap<>();
    stats
        .stageMillis()
        .forEach((stage, ms) -> rows.put("stage: " + stage, TextFormat.fixed(ms, 2) + " ms"));
    stats.counts().forEach((what, value) -> rows.put(what, TextFormat.count(value)));
    stats
        .laneUse()
        .forEach(
            (stage, use) -> rows.put("lanes full: " + stage, TextFormat.fixed(100 * use, 0) + "%"));
    return rows;
  }

  /** Returns the same for {@code --json}. */
  public static JsonObject json(FrameStats stats) {
    JsonObject stages = new JsonObject();
    stats.stageMillis().forEach(stages::putMillis);
    return new JsonObject()
        .put("stageMs", stages)
        .put("counts", stats.counts())
        .put("laneUse", stats.laneUse());
  }

  /** Reads back what {@link #json} wrote, once it has been parsed. */
  public static FrameStats fromJson(String backend, int lanes, JsonObject json) {
    return new FrameStats(
        backend,
        lanes,
        numbers(json.get("stageMs", JsonObject.class), Number::doubleValue),
        numbers(json.get("counts", JsonObject.class), Number::longValue),
        numbers(json.get("laneUse", JsonObject.class), Number::doubleValue));
  }

  private static <T> Map<String, T> numbers(JsonObject json, Function<Number, T> convert) {
    Map<String, T> numbers = new LinkedHashMap<>();
    json.keys().forEach(key -> numbers.put(key, convert.apply(json.get(key, Number.class))));
    return numbers;
  }
}
