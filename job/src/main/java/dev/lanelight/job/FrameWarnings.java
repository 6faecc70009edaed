package dev.lanelight.job;

import dev.lanelight.RenderOptions;
import dev.lanelight.Renderer;
import dev.lanelight.io.BadFileException;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.option.InputOptions;
import dev.lanelight.job.output.RenderSetup;
import dev.lanelight.job.output.Viewpoint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the renderer's warnings over the frames of one input, and applies {@code --strict}. */
public final class FrameWarnings {
  private final Input input;
  private final InputOptions options;
  private final Map<String, Integer> framesByWarning = new LinkedHashMap<>();
  private int frames;

  public FrameWarnings(Input input, InputOptions options) {
    this.input = input;
    this.options = options;
  }

  /**
   * Under {@code --strict}, renders several frames as masks, so that none is written before a later
   * one fails.
   */
  public void checkAhead(Renderer renderer, RenderSetup setup, List<Viewpoint> viewpoints)
      throws BadFileException {
    if (!options.strict() || viewpoints.size() == 1) {
      return;
    }
    for (Viewpoint viewpoint : viewpoints) {
      RenderSetup frame = viewpoint.applyTo(setup);
      renderer.render(
          frame.scene(), frame.options().toBuilder().layer(RenderOptions.Layer.MASK).build());
      LoadedInput.checkWarnings(input, renderer.warnings(), options);
    }
  }

  /**
   * Takes the warnings of the frame that was just rendered.
   *
   * @throws BadFileException if it has any and {@code --strict} was given
   */
  public void add(Renderer renderer) throws BadFileException {
    List<String> warnings = renderer.warnings();
    LoadedInput.checkWarnings(input, warnings, options);
    frames++;
    for (String warning : warnings) {
      framesByWarning.merge(warning, 1, Integer::sum);
    }
  }

  /** Returns each warning once. */
  public List<String> list() {
    List<String> warnings = new ArrayList<>();
    for (Map.Entry<String, Integer> entry : framesByWarning.entrySet()) {
      int count = entry.getValue();
      String share = count == frames ? "" : " (in " + count + " of " + frames + " frames)";
      warnings.add(input.file() + ": " + entry.getKey() + share);
    }
    return warnings;
  }
}
