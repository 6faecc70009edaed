package dev.lanelight.job.report;

import dev.lanelight.FrameStats;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a job did with one input.
 *
 * @param outputs all of its output files, written or skipped
 * @param written those that this job wrote
 * @param cameras one for each output; none if all were skipped
 * @param stats the mean frame; null if every output was skipped
 * @param prepared whether no mesh was streamed
 * @param loadWarnings those about the input and the options, which are known before any frame
 */
public record RenderResult(
    String file,
    List<String> outputs,
    List<String> written,
    List<FrameCamera> cameras,
    long triangles,
    @Nullable FrameStats stats,
    boolean prepared,
    Times times,
    List<String> loadWarnings,
    List<String> frameWarnings) {
  /** Milliseconds by phase. */
  public record Times(double load, double prepare, double render, double write) {
    public double total() {
      return load + prepare + render + write;
    }
  }

  /** Returns the result of an input whose outputs all exist already. */
  public static RenderResult skipped(String file, List<String> outputs) {
    return new RenderResult(
        file,
        outputs,
        List.of(),
        List.of(),
        0,
        null,
        false,
        new Times(0, 0, 0, 0),
        List.of(),
        List.of());
  }

  public int skippedCount() {
    return outputs.size() - written.size();
  }

  /** A skipped input has the keys of a rendered one, so that a script need not tell them apart. */
  public JsonObject toJson(boolean withStats) {
    List<String> warnings = new ArrayList<>(loadWarnings);
    warnings.addAll(frameWarnings);
    JsonObject json =
        JsonObject.forInput(file)
            .put("outputs", outputs)
            .put("triangles", stats == null ? null : triangles)
            .put("backend", stats == null ? null : stats.backend())
            .put("lanes", stats == null ? null : stats.lanes())
            .put("prepared", stats == null ? null : prepared)
            .putMillis("loadMs", times.load())
            .putMillis("prepareMs", times.prepare())
            .putMillis("renderMs", times.render())
            .putMillis("writeMs", times.write())
            .put("skipped", skippedCount())
            .put("warnings", warnings)
            .put(
                "cameras",
                stats == null ? null : cameras.stream().map(FrameCamera::toJson).toList());
    return withStats && stats != null ? json.put("stats", FrameStatsFormat.json(stats)) : json;
  }
}
