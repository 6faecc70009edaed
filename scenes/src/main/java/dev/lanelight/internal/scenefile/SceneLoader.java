package dev.lanelight.internal.scenefile;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.InPlacePolicy;
import dev.lanelight.internal.asset.ReadContext;
import dev.lanelight.internal.asset.ReadErrors;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.format.MeshFiles;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Scene;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Loads meshes, scene files and demos. Only a scene file loads the YAML library. */
public final class SceneLoader {
  private static final int SNIFFED_BYTES = 16 * 1024;

  private SceneLoader() {}

  /**
   * Reads a scene file or a mesh, told apart by name or else by content.
   *
   * @param override the colour space that the user asked for, which wins over a scene file's
   */
  public static SceneContent read(
      Source source, @Nullable ColorSpace override, InPlacePolicy inPlace, Workers workers)
      throws IOException {
    try {
      return isSceneFile(source)
          ? SceneFile.read(source, override, inPlace, workers)
          : mesh(source, override == null ? ColorSpace.SRGB : override, inPlace, workers);
    } catch (UncheckedIOException e) {
      throw ReadErrors.classify(source, e);
    } catch (IOException e) {
      throw ReadErrors.classify(source, e);
    }
  }

  /** Generates {@code NAME[:TRIANGLES]}, with or without {@code demo:} in front. */
  public static SceneContent demo(String nameAndCount, Workers workers) throws BadInputException {
    return new SceneContent(
        DemoSpec.scene(nameAndCount, workers), RenderOptions.builder().build(), List.of());
  }

  /**
   * Returns whether a file in a folder of inputs counts as one. Most JSON files there are something
   * else, so only {@code *.scene.json} does.
   */
  public static boolean isInputName(String fileName) {
    return hasSceneExtension(fileName) || MeshFiles.hasMeshExtension(fileName);
  }

  static boolean hasSceneExtension(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return name.endsWith(".yaml") || name.endsWith(".yml") || name.endsWith(".scene.json");
  }

  private static SceneContent mesh(
      Source source, ColorSpace space, InPlacePolicy inPlace, Workers workers) throws IOException {
    List<String> warnings = Collections.synchronizedList(new ArrayList<>());
    ReadContext context = new ReadContext(space, workers, warnings::add, inPlace);
    Scene scene = MeshFiles.readScene(source, context);
    return new SceneContent(scene, RenderOptions.builder().colorSpace(space).build(), warnings);
  }

  private static boolean isSceneFile(Source source) throws IOException {
    if (hasSceneExtension(source.fileName())) {
      return true;
    }
    return !MeshFiles.hasMeshExtension(source.fileName())
        && source.isFile()
        && startsLikeScene(source);
  }

  private static boolean startsLikeScene(Source source) throws IOException {
    String head;
    try (InputStream in = source.open()) {
      // Without NULs and byte-order marks, the ASCII in any Unicode encoding reads the same.
      head =
          new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.US_ASCII)
              .replaceAll("[\\x00\\uFFFD]", "");
    }
    if (head.replaceAll("(?m)^[ \\t]*(#|//).*", "").stripLeading().startsWith("{")) {
      // glTF is JSON too, and has a version inside its "asset".
      return !head.contains("\"asset\"")
          && Pattern.compile("\\b(version|objects|definitions)\"?\\s*:").matcher(head).find();
    }
    return Pattern.compile("(?m)^ *(version|objects) *:").matcher(head).find();
  }
}
