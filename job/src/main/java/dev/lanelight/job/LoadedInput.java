package dev.lanelight.job;

import dev.lanelight.internal.asset.Source;
import dev.lanelight.io.BadFileException;
import dev.lanelight.io.LoadedScene;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.input.InputProbe;
import dev.lanelight.job.input.InputReader;
import dev.lanelight.job.option.InputOptions;
import dev.lanelight.job.option.SceneOptions;
import dev.lanelight.job.output.RenderSetup;
import dev.lanelight.job.report.TextFormat;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Vec3;
import java.io.IOException;
import java.util.List;

/** An input that is ready to render. */
public record LoadedInput(RenderSetup setup, double loadMillis, List<String> warnings) {
  /**
   * Applies the options to what an input holds.
   *
   * @throws BadFileException if the input has warnings and {@code --strict} was given
   */
  public static LoadedInput of(
      Input input,
      InputReader.Content content,
      InputOptions inputOptions,
      SceneOptions sceneOptions)
      throws IOException {
    LoadedScene file = content.scene();
    checkWarnings(input, file.warnings(), inputOptions);
    MemoryEstimate.requireRoomForObjects(file.scene());
    Source source = content.source();
    if (sceneOptions.autoUp() && source != null && InputProbe.isStl(source)) {
      Camera camera = file.scene().camera().toBuilder().up(Vec3.Z).build();
      file =
          new LoadedScene(
              file.scene().toBuilder().camera(camera).build(), file.options(), file.warnings());
    }
    return new LoadedInput(sceneOptions.applyTo(file), content.millis(), file.warnings());
  }

  /** Makes an input's warnings one error under {@code --strict}. */
  public static void checkWarnings(Input input, List<String> warnings, InputOptions options)
      throws BadFileException {
    if (options.strict() && !warnings.isEmpty()) {
      String first = warnings.getFirst();
      String subject = first.startsWith(input.file()) ? "" : input.file() + ": ";
      String others =
          warnings.size() == 1 ? "" : "; " + TextFormat.count(warnings.size() - 1, "more warning");
      throw new BadFileException(subject + first + " (an error under --strict" + others + ")");
    }
  }
}
