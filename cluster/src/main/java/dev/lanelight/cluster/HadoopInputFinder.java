package dev.lanelight.cluster;

import dev.lanelight.internal.asset.TextDecoding;
import dev.lanelight.internal.load.Inputs;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.io.BadFileException;
import dev.lanelight.job.input.InputCandidate;
import dev.lanelight.job.input.InputNames.Location;
import dev.lanelight.job.input.UnsupportedFormats;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.security.AccessControlException;

/**
 * Turns files, folders, globs and lists into inputs, as {@code lanelight render} does on the local
 * disk.
 */
final class HadoopInputFinder {
  /** The threads only wait for the file system, so there can be more of them than cores. */
  private static final int THREADS = 16;

  private final Retry retry;
  private final UnsupportedFormats unsupported;
  private final Workers workers = new Workers(THREADS);

  /** Makes a finder for one search. */
  HadoopInputFinder(Retry retry, UnsupportedFormats unsupported) {
    this.retry = retry;
    this.unsupported = unsupported;
  }

  /**
   * Returns every input once. One that is missing or forbidden has a problem.
   *
   * @throws BadFileException if a list is missing or empty
   * @throws UncheckedIOException if the file system keeps failing. Outputs are named with all
   *     inputs in view, so part of them will not do.
   */
  List<InputCandidate> find(HadoopSource workingFolder, List<String> inputs, List<String> lists)
      throws IOException {
    Map<String, InputCandidate> byFile = new LinkedHashMap<>();
    try (workers) {
      List<InputCandidate> all = flatMap(inputs, input -> input(workingFolder, input));
      for (String list : lists) {
        HadoopSource file = workingFolder.locate(list);
        all.addAll(flatMap(retry.call(() -> lines(file)), line -> input(file.parent(), line)));
      }
      all.forEach(found -> byFile.putIfAbsent(found.file(), found));
    }
    if (byFile.isEmpty()) {
      throw new BadFileException(
          String.join(", ", lists) + ": the list is empty; put one input on each line");
    }
    return List.copyOf(byFile.values());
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

  private List<InputCandidate> input(HadoopSource base, String text) {
    Optional<InputCandidate> nonPath = InputCandidate.ofNonPath(text);
    if (nonPath.isPresent()) {
      return List.of(nonPath.get());
    }
    try {
      HadoopSource source = base.locate(text);
      // A file whose name holds brackets or braces is itself, and not a pattern.
      Optional<FileStatus> literal = retry.call(source::status);
      Optional<FileStatus[]> matches =
          literal.isPresent()
              ? Optional.of(new FileStatus[] {literal.get()})
              : retry.call(() -> glob(source));
      if (matches.isEmpty()) {
        return problem(source.name(), "no such file; check the path");
      }
      List<InputCandidate> found =
          flatMap(
              List.of(matches.get()),
              match -> match(source.with(match.getPath()), match, literal.isPresent()));
      return found.isEmpty()
          ? problem(source.name(), "no meshes or scene files here; check the path")
          : found;
    } catch (BadFileException e) {
      return List.of(
          new InputCandidate(text, new Location(text, "unread"), null, 0, e.getMessage()));
    } catch (AccessDeniedException | AccessControlException | IllegalArgumentException e) {
      return problem(
          text, "cannot list this (" + e.getMessage() + "); check the path and its permissions");
    } catch (IOException e) {
      throw storeFailure(text, e);
    }
  }

  /** Returns nothing for a path that is no pattern. */
  private static Optional<FileStatus[]> glob(HadoopSource pattern) throws IOException {
    try {
      return Optional.ofNullable(pattern.fileSystem().globStatus(pattern.path()));
    } catch (IOException e) {
      // Hadoop reports a malformed pattern as it does a failing store, but for the message.
      if (String.valueOf(e.getMessage()).startsWith("Illegal file pattern")
          || e instanceof AccessControlException) {
        throw new IllegalArgumentException(e.getMessage(), e);
      }
      throw e;
    }
  }

  /**
   * A file that is named outright is an input whatever its extension; a glob also matches textures.
   */
  private List<InputCandidate> match(HadoopSource source, FileStatus status, boolean named) {
    if (named && !status.isDirectory()) {
      return file(source, status, source.parent());
    }
    return named
        ? search(source, source)
        : entry(source, status, status.isDirectory() ? source : source.parent());
  }

  private List<InputCandidate> search(HadoopSource folder, HadoopSource root) {
    try {
      return linksBack(folder)
          ? List.of()
          : flatMap(
              retry.call(folder::entries),
              status -> entry(folder.with(status.getPath()), status, root));
    } catch (AccessDeniedException | NoSuchFileException e) {
      return problem(folder.name(), "cannot list this folder; make it readable");
    } catch (IOException e) {
      throw storeFailure(folder.name(), e);
    }
  }

  private List<InputCandidate> entry(HadoopSource entry, FileStatus status, HadoopSource root) {
    if (entry.fileName().startsWith(".")) {
      return List.of();
    } else if (status.isDirectory()) {
      return search(entry, root);
    } else if (Inputs.isInputName(entry.fileName())) {
      return file(entry, status, root);
    }
    unsupported.add(entry.name());
    return List.of();
  }

  private static UncheckedIOException storeFailure(String name, IOException cause) {
    return new UncheckedIOException(
        new IOException(
            name + ": cannot list this (" + cause.getMessage() + "); run the job again", cause));
  }

  /** Returns whether this is a symbolic link to a folder that the path has already been through. */
  private static boolean linksBack(HadoopSource folder) throws IOException {
    Path link = folder.localPath().filter(Files::isSymbolicLink).orElse(null);
    for (Path above = link; above != null && above.getParent() != null; above = above.getParent()) {
      if (Files.isSameFile(link, above.getParent())) {
        return true;
      }
    }
    return false;
  }

  private static List<InputCandidate> file(
      HadoopSource file, FileStatus status, HadoopSource root) {
    String folder = root.path().toUri().getPath();
    String rest = file.path().toUri().getPath().substring(folder.length());
    Location location = new Location(folder, rest.startsWith("/") ? rest.substring(1) : rest);
    return List.of(new InputCandidate(file.name(), location, null, status.getLen(), null));
  }

  private static List<InputCandidate> problem(String file, String problem) {
    return List.of(InputCandidate.unreadable(file, problem));
  }

  /** Maps in parallel at the outermost level that has several items, and keeps their order. */
  private <T> List<InputCandidate> flatMap(
      List<T> items, Function<T, List<InputCandidate>> search) {
    List<List<InputCandidate>> results =
        new ArrayList<>(Collections.nCopies(items.size(), List.of()));
    workers.forEach(items.size(), (worker, i) -> results.set(i, search.apply(items.get(i))));
    List<InputCandidate> all = new ArrayList<>();
    results.forEach(all::addAll);
    return all;
  }
}
