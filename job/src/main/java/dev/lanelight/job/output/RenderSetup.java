package dev.lanelight.job.output;

import dev.lanelight.RenderOptions;
import dev.lanelight.model.Scene;

/** The scene and render options of one input, with the overrides applied. */
public record RenderSetup(Scene scene, RenderOptions options) {
  /** Returns this setup, with or without float planes in its pictures. */
  public RenderSetup withFloats(boolean floats) {
    return new RenderSetup(scene, options.toBuilder().floats(floats).build());
  }
}
