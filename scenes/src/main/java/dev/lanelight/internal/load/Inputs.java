package dev.lanelight.internal.load;

import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.ConfinedSource;
import dev.lanelight.internal.asset.InPlacePolicy;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.image.RadianceReader;
import dev.lanelight.internal.scenefile.CameraFile;
import dev.lanelight.internal.scenefile.FileCamera;
import dev.lanelight.internal.scenefile.SceneContent;
import dev.lanelight.internal.scenefile.SceneLoader;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.io.BadFileException;
import dev.lanelight.io.LoadedScene;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Environment;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link dev.lanelight.io.Scenes} for any {@link Source}, on the caller's workers. */
public final class Inputs {
  private Inputs() {}

  /**
   * Reads a mesh or a scene file. Large meshes stay in their files.
   *
   * @param override the colour space that the user asked for, which wins over a scene file's
   * @throws BadFileException if the input is at fault
   * @throws IOException of another class if memory or the file system fails; a retry may succeed
   */
  public static LoadedScene read(Source source, @Nullable ColorSpace override, Workers workers)
      throws IOException {
    try {
      InPlacePolicy inPlace = InPlacePolicy.of(true, BadFileException::new);
      return loaded(SceneLoader.read(source, override, inPlace, workers));
    } catch (BadInputException e) {
      throw new BadFileException(e.getMessage(), e.getCause());
    }
  }

  /**
   * Returns {@code input} such that a file that it names outside {@code folder} counts as missing.
   *
   * @throws BadFileException if a local {@code folder} is not one
   */
  public static Source confine(Source input, Source folder) throws IOException {
    try {
      return ConfinedSource.of(input, folder);
    } catch (BadInputException e) {
      throw new BadFileException(e.getMessage(), e.getCause());
    }
  }

  /**
   * Reads a Radiance picture.
   *
   * @throws BadFileException if the file is at fault
   */
  public static Environment environment(Source file) throws IOException {
    try {
      return RadianceReader.read(file);
    } catch (BadInputException e) {
      throw new BadFileException(e.getMessage(), e.getCause());
    }
  }

  /** Reads the frames of a {@code transforms.json}. */
  public static List<FileCamera> cameras(Source file) throws IOException {
    try {
      return CameraFile.read(file);
    } catch (BadInputException e) {
      throw new BadFileException(String.valueOf(e.getMessage()), e);
    }
  }

  /** Generates {@code NAME[:TRIANGLES]}, with or without {@code demo:} in front. */
  public static LoadedScene demo(String nameAndCount, Workers workers) throws BadFileException {
    try {
      return loaded(SceneLoader.demo(nameAndCount, workers));
    } catch (BadInputException e) {
      throw new BadFileException(e.getMessage(), e.getCause());
    }
  }

  /** Returns whether a file in a folder of inputs counts as one. */
  public static boolean isInputName(String fileName) {
    return SceneLoader.isInputName(fileName);
  }

  private static LoadedScene loaded(SceneContent content) {
    return new LoadedScene(content.scene(), content.options(), content.warnings());
  }
}
