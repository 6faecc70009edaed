package dev.lanelight.io;

import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.ConfinedSource;
import dev.lanelight.internal.asset.InPlacePolicy;
import dev.lanelight.internal.asset.LocalSource;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.image.RadianceReader;
import dev.lanelight.internal.scenefile.SceneContent;
import dev.lanelight.internal.scenefile.SceneLoader;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Environment;
import java.io.IOException;
import java.nio.file.Path;

/** Loads meshes, scene files and generated scenes. Safe to call from several threads at once. */
public final class Scenes {
  private Scenes() {}

  /**
   * Reads a mesh or a scene file, with the files that it refers to.
   *
   * @throws BadFileException if a file is missing or damaged
   * @throws IOException of another class if memory or the file system fails
   */
  public static LoadedScene load(Path file) throws IOException {
    return load(file, LoadOptions.builder().build());
  }

  /**
   * Reads a mesh or a scene file with these options.
   *
   * @throws BadFileException if a file is missing or damaged
   * @throws IOException of another class if memory or the file system fails
   */
  public static LoadedScene load(Path file, LoadOptions options) throws IOException {
    try (Workers workers = new Workers(options.threads())) {
      Source source = new LocalSource(file);
      Path folder = options.confine();
      if (folder != null) {
        source = ConfinedSource.of(source, new LocalSource(folder));
      }
      InPlacePolicy inPlace = InPlacePolicy.of(options.inPlace(), BadFileException::new);
      return loaded(SceneLoader.read(source, options.colorSpace(), inPlace, workers));
    } catch (BadInputException e) {
      throw new BadFileException(e.getMessage(), e.getCause());
    }
  }

  /**
   * Generates a scene from its name and, optionally, about how many triangles it is to have: {@code
   * "knot"}, {@code "knot:2m"} or {@code "demo:spheres:500k"}.
   *
   * @throws IllegalArgumentException for an unknown name, with the valid ones, or a bad count
   */
  public static LoadedScene demo(String nameAndCount) {
    try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      return loaded(SceneLoader.demo(nameAndCount, workers));
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /**
   * Reads a Radiance {@code .hdr} picture in latitude and longitude.
   *
   * @throws BadFileException if the file is missing, damaged or too large
   */
  public static Environment loadEnvironment(Path file) throws IOException {
    try {
      return RadianceReader.read(new LocalSource(file));
    } catch (BadInputException e) {
      throw new BadFileException(e.getMessage(), e.getCause());
    }
  }

  private static LoadedScene loaded(SceneContent content) {
    return new LoadedScene(content.scene(), content.options(), content.warnings());
  }
}
