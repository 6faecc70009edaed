package dev.lanelight.job.input;

import dev.lanelight.internal.asset.LocalSource;
import dev.lanelight.internal.load.Inputs;
import dev.lanelight.job.input.InputNames.Location;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Turns arguments into inputs on the local disk: searches folders and drops repeats. */
public final class LocalInputFinder {
  /** By absolute path, so that a file named twice is done once. */
  private final Map<String, InputCandidate> found = new LinkedHashMap<>();

  private final UnsupportedFormats unsupported;

  private LocalInputFinder(UnsupportedFormats unsupported) {
    this.unsupported = unsupported;
  }

  /** Returns the inputs in the order given, and those of a folder in the order of their names. */
  public static List<Input> find(List<String> arguments, UnsupportedFormats unsupported) {
    LocalInputFinder finder = new LocalInputFinder(unsupported);
    arguments.forEach(finder::addArgument);
    return InputCandidate.toInputs(finder.found.values());
  }

  private void addArgument(String argument) {
    Optional<InputCandidate> nonPath = InputCandidate.ofNonPath(argument);
    if (nonPath.isPresent()) {
      found.put(argument, nonPath.get());
    } else if (argument.equals(Input.STANDARD_INPUT)) {
      found.put(argument, new InputCandidate(argument, new Location("", "stdin"), null, 0, null));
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

  /** Follows links, but not back into one of its ancestors. Returns how much it found. */
  private int search(Path folder, Path root, Set<Path> ancestors) {
    try (Stream<Path> entries = Files.list(folder)) {
      Path real = folder.toRealPath();
      if (!ancestors.add(real)) {
        return 0;
      }
      int count = 0;
      for (Path entry : entries.sorted().toList()) {
        String name = String.valueOf(entry.getFileName());
        if (name.startsWith(".")) {
          continue;
        }
        if (Files.isDirectory(entry)) {
          count += search(entry, root, ancestors);
        } else if (Inputs.isInputName(name)) {
          addFile(entry.toString(), entry, root);
          count++;
        } else {
          unsupported.add(absolute(entry).toString());
        }
      }
      ancestors.remove(real);
      return count;
    } catch (IOException e) {
      addProblem(folder.toString(), "cannot list this folder; make it readable");
      return 1;
    }
  }

  private void addFile(String file, Path path, Path root) {
    Path absolute = absolute(path);
    Location location =
        new Location(slashed(root), slashed(root.toAbsolutePath().relativize(absolute)));
    found.putIfAbsent(
        absolute.toString(),
        new InputCandidate(file, location, new LocalSource(path), path.toFile().length(), null));
  }

  private void addProblem(String file, String cause) {
    found.put(file, InputCandidate.unreadable(file, cause));
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }
}
