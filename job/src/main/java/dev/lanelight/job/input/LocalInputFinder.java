package dev.lanelight.job.input;

import dev.lanelight.internal.load.Inputs;
import dev.lanelight.job.input.InputNames.Place;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns arguments into inputs: searches folders, drops repeats and gives each its name. */
public final class LocalInputFinder {
  private record Found(String file, Place place, @Nullable Path path, @Nullable String problem) {}

  /** By absolute path, so that a file named twice is done once. */
  private final Map<String, Found> found = new LinkedHashMap<>();

  private LocalInputFinder() {}

  /** Returns the inputs in the order given, and those of a folder in the order of their names. */
  public static List<Input> find(List<String> arguments) {
    LocalInputFinder finder = new LocalInputFinder();
    arguments.forEach(finder::addArgument);
    List<Found> all = List.copyOf(finder.found.values());
    List<String> names = InputNames.of(all.stream().map(Found::place).toList());
    List<Input> inputs = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Found each = all.get(i);
      inputs.add(new Input(each.file(), names.get(i), each.path(), each.problem()));
    }
    return List.copyOf(inputs);
  }

  private void addArgument(String argument) {
    if (argument.equals(Input.STANDARD_INPUT)) {
      found.put(argument, new Found(argument, new Place("", "stdin"), null, null));
    } else if (argument.startsWith(Input.DEMO)) {
      String name = argument.substring(Input.DEMO.length()).replaceAll("[^\\w]", "-");
      found.put(argument, new Found(argument, new Place("demo", name), null, null));
    } else if (argument.isEmpty()) {
      addProblem("''", "an input's name is empty; check the command line");
    } else {
      try {
        addPath(argument, Path.of(argument));
      } catch (InvalidPathException e) {
        addProblem(argument, "not a possible file name (" + e.getReason() + "); check it");
      }
    }
  }

  private void addPath(String argument, Path path) {
    if (!Files.isDirectory(path)) {
      addFile(argument, path, absolute(path).resolveSibling(""));
    } else if (search(path, absolute(path), new HashSet<>()) == 0) {
      addProblem(
          argument,
          "no meshes or scene files in this folder; name each mesh, scene file or picture");
    }
  }

  /** Follows links, but not back into a folder that it is within. Returns how much it found. */
  private int search(Path folder, Path root, Set<Path> within) {
    try (Stream<Path> entries = Files.list(folder)) {
      Path real = folder.toRealPath();
      if (!within.add(real)) {
        return 0;
      }
      int count = 0;
      for (Path entry : entries.sorted().toList()) {
        String name = String.valueOf(entry.getFileName());
        if (name.startsWith(".")) {
          continue;
        }
        if (Files.isDirectory(entry)) {
          count += search(entry, root, within);
        } else if (Inputs.isInputName(name)) {
          addFile(entry.toString(), entry, root);
          count++;
        }
      }
      within.remove(real);
      return count;
    } catch (IOException e) {
      addProblem(folder.toString(), "cannot list this folder; make it readable");
      return 1;
    }
  }

  private void addFile(String file, Path path, Path root) {
    Path absolute = absolute(path);
    Place place = new Place(slashed(root), slashed(root.toAbsolutePath().relativize(absolute)));
    found.putIfAbsent(absolute.toString(), new Found(file, place, path, null));
  }

  private void addProblem(String file, String problem) {
    found.put(file, new Found(file, new Place(file, "unread"), null, file + ": " + problem));
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }
}
