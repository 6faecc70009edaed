package dev.lanelight.cluster;

import dev.lanelight.internal.asset.TextDecoding;
import dev.lanelight.internal.load.Inputs;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.io.BadFileException;
import dev.lanelight.job.input.InputNames;
import dev.lanelight.job.input.InputNames.Place;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileStatus;
import org.jspecify.annotations.Nullable;

/**
 * Turns files, folders, globs and lists into models, named as {@code lanelight render} names them.
 */
final class HadoopInputFinder {
  /** The threads only wait for the file system, so there can be more of them than cores. */
  private static final int THREADS = 16;

  private record Found(String file, Place place, long bytes, @Nullable String problem) {}

  private final Workers workers;

  private HadoopInputFinder(Workers workers) {
    this.workers = workers;
  }

  /**
   * Returns every model once. An input that cannot be listed is a model with a problem.
   *
   * @throws BadFileException if a list is missing, or there is nothing but problems
   */
  static List<ListedInput> find(HadoopSource here, List<String> inputs, List<String> lists)
      throws IOException {
    Map<String, Found> byFile = new LinkedHashMap<>();
    try (Workers workers = new Workers(THREADS)) {
      HadoopInputFinder listing = new HadoopInputFinder(workers);
      List<Found> all = listing.each(inputs, input -> listing.input(here, input));
      for (String list : lists) {
        HadoopSource file = here.locate(list);
        all.addAll(listing.each(lines(file), line -> listing.input(file.parent(), line)));
      }
      all.forEach(found -> byFile.putIfAbsent(found.file(), found));
    }
    List<Found> found = List.copyOf(byFile.values());
    if (found.isEmpty()) {
      throw new BadFileException(
          String.join(", ", lists) + ": the list is empty; put one input on each line");
    }
    if (found.stream().allMatch(each -> each.problem() != null)) {
      throw new BadFileException(String.valueOf(found.getFirst().problem()));
    }
    List<String> names = InputNames.of(found.stream().map(Found::place).toList());
    return IntStream.range(0, found.size())
        .mapToObj(
            i ->
                new ListedInput(
                    found.get(i).file(),
                    names.get(i),
                    found.get(i).bytes(),
                    found.get(i).problem()))
        .toList();
  }

  private static List<String> lines(HadoopSource list) throws IOException {
    if (!list.isFile()) {
      throw new BadFileException(list.name() + ": no such file; check the path after --list");
    }
    try (InputStream in = list.open()) {
      return TextDecoding.decode(in.readAllBytes())
          .lines()
          .map(String::strip)
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .toList();
    }
  }

  private List<Found> input(HadoopSource base, String text) {
    if (text.startsWith(ListedInput.DEMO)) {
      String name = text.substring(ListedInput.DEMO.length()).replaceAll("\\W", "-");
      return List.of(new Found(text, new Place("demo", name), 0, null));
    }
    if (text.isEmpty()) {
      return problem("''", "an input's name is empty; check the command line");
    }
    try {
      HadoopSource source = base.locate(text);
      // A file whose name holds brackets or braces is itself, and not a pattern.
      Optional<FileStatus> literal = source.status();
      FileStatus[] matches =
          literal.isPresent()
              ? new FileStatus[] {literal.get()}
              : source.fileSystem().globStatus(source.path());
      if (matches == null) {
        return problem(source.name(), "no such file; check the path");
      }
      List<Found> found =
          each(
              List.of(matches),
              match -> match(source.with(match.getPath()), match, literal.isPresent()));
      return found.isEmpty()
          ? problem(source.name(), "no meshes or scene files here; check the path")
          : found;
    } catch (BadFileException e) {
      return List.of(new Found(text, new Place(text, "unread"), 0, e.getMessage()));
    } catch (IOException | IllegalArgumentException e) {
      return problem(text, "cannot list this (" + e.getMessage() + "); check the path");
    }
  }

  /** A file that is named outright is an input whatever its ending; a glob also meets textures. */
  private List<Found> match(HadoopSource source, FileStatus status, boolean named) {
    if (!named && source.fileName().startsWith(".")) {
      return List.of();
    }
    if (status.isDirectory()) {
      return search(source, source);
    }
    return named || Inputs.isInputName(source.fileName())
        ? file(source, status, source.parent())
        : List.of();
  }

  private List<Found> search(HadoopSource folder, HadoopSource root) {
    try {
      if (linksBack(folder)) {
        return List.of();
      }
      return each(
          List.of(folder.fileSystem().listStatus(folder.path())),
          status -> {
            HadoopSource entry = folder.with(status.getPath());
            if (entry.fileName().startsWith(".")) {
              return List.of();
            } else if (status.isDirectory()) {
              return search(entry, root);
            }
            return Inputs.isInputName(entry.fileName()) ? file(entry, status, root) : List.of();
          });
    } catch (IOException e) {
      return problem(
          folder.name(), "cannot list this folder (" + e.getMessage() + "); make it readable");
    }
  }

  /** Returns whether this is a symbolic link to a folder that the path has already been through. */
  private static boolean linksBack(HadoopSource folder) throws IOException {
    Path link = folder.onDisk().filter(Files::isSymbolicLink).orElse(null);
    for (Path above = link; above != null && above.getParent() != null; above = above.getParent()) {
      if (Files.isSameFile(link, above.getParent())) {
        return true;
      }
    }
    return false;
  }

  private static List<Found> file(HadoopSource file, FileStatus status, HadoopSource root) {
    String folder = root.path().toUri().getPath();
    String rest = file.path().toUri().getPath().substring(folder.length());
    Place place = new Place(folder, rest.startsWith("/") ? rest.substring(1) : rest);
    return List.of(new Found(file.name(), place, status.getLen(), null));
  }

  private static List<Found> problem(String file, String problem) {
    return List.of(new Found(file, new Place(file, "unread"), 0, file + ": " + problem));
  }

  /** Maps in parallel at the outermost level that has several items, and keeps their order. */
  private <T> List<Found> each(List<T> items, Function<T, List<Found>> search) {
    List<List<Found>> results = new ArrayList<>(Collections.nCopies(items.size(), List.of()));
    workers.forEach(items.size(), (worker, i) -> results.set(i, search.apply(items.get(i))));
    List<Found> all = new ArrayList<>();
    results.forEach(all::addAll);
    return all;
  }
}
