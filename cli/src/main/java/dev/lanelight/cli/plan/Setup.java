package dev.lanelight.cli.plan;

import dev.lanelight.RenderOptions;
import dev.lanelight.model.Scene;

/** What to render of one input, after the command line has had its say. */
public record Setup(Scene scene, RenderOptions options) {
  /** Returns this setup, with or without float planes in its pictures. */
  public Setup withFloats(boolean floats) {
    return new Setup(scene, options.toBuilder().floats(floats).build());
  }
}
