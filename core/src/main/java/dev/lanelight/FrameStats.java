package dev.lanelight;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What one frame cost. The keys of the maps are labels for people, in pipeline order, and follow
 * the pipeline as it changes.
 *
 * @param backend what ran: {@code scalar}, {@code simd} or {@code mixed}
 * @param lanes floats in a vector; 1 for scalar
 * @param stageMillis time in each stage, averaged over the threads; empty unless {@link
 *     Renderer#timeStages} is on
 * @param counts triangles in, culled and drawn, samples shaded, rays traced. With {@link
 *     Renderer#timeStages} on, each triangle is dropped, culled or drawn once; without it, one is
 *     counted in every tile that it may meet
 * @param laneUse the fraction of lanes, 0 to 1, that held work in each stage
 */
public record FrameStats(
    String backend,
    int lanes,
    Map<String, Double> stageMillis,
    Map<String, Long> counts,
    Map<String, Double> laneUse) {
  /** Copies the maps, keeping their order. */
  public FrameStats {
    stageMillis = Collections.unmodifiableMap(new LinkedHashMap<>(stageMillis));
    counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
    laneUse = Collections.unmodifiableMap(new LinkedHashMap<>(laneUse));
  }
}
