package dev.lanelight.io;

import dev.lanelight.RenderOptions;
import dev.lanelight.model.Scene;
import java.util.List;

/** What an input holds, ready for {@link dev.lanelight.Renderer#render}. Immutable. */
public final class LoadedScene {
  private final Scene scene;
  private final RenderOptions options;
  private final List<String> warnings;

  /** Bundles a scene with its options and warnings. */
  public LoadedScene(Scene scene, RenderOptions options, List<String> warnings) {
    this.scene = scene;
    this.options = options;
    this.warnings = List.copyOf(warnings);
  }

  /** Returns the objects, the lights and the camera. */
  public Scene scene() {
    return scene;
  }

  /** Returns the options that a scene file asks for, and the defaults for the rest. */
  public RenderOptions options() {
    return options;
  }

  /** Returns one line for each thing that was skipped or guessed. */
  public List<String> warnings() {
    return warnings;
  }
}
