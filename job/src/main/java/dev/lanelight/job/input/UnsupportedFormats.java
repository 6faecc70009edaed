package dev.lanelight.job.input;

import dev.lanelight.job.report.TextFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Counts the model files that a search passes over because their format is not read. Thread-safe.
 */
public final class UnsupportedFormats {
  private static final List<String> EXTENSIONS =
      List.of(
          ("3dm 3ds abc amf blend brep c4d catpart dae drc dwg dxf e57 f3d fbx fcstd ifc iges igs"
                  + " ipt las laz lwo ma max mb pcd pts scad skp sldasm sldprt splat spz step stp usd"
                  + " usda usdc usdz vox vrml vtk vtp wrl x3d x_t xyz")
              .split(" "));

  /** By path, since two searches may meet the same file. */
  private final Map<String, String> extensions = new ConcurrentHashMap<>();

  /** Notes a file that is not an input. Only those with a model format's extension count. */
  public void add(String path) {
    String extension = path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    if (EXTENSIONS.contains(extension)) {
      extensions.put(path, extension);
    }
  }

  /** Returns the one warning about them all, if there are any. */
  public Optional<String> warning() {
    if (extensions.isEmpty()) {
      return Optional.empty();
    }
    Map<String, Integer> counts = new TreeMap<>();
    extensions
        .values()
        .forEach(extension -> counts.merge(extension.toUpperCase(Locale.ROOT), 1, Integer::sum));
    List<String> kinds = new ArrayList<>();
    counts.forEach((format, count) -> kinds.add(count + " " + format));
    return Optional.of(
        "skipped "
            + TextFormat.count(extensions.size(), "model file")
            + " of a format that is not read ("
            + String.join(", ", kinds)
            + "); export as glTF, OBJ, PLY or STL");
  }
}
