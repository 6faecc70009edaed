package dev.lanelight.internal.asset;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A source through which nothing outside one folder can be reached: what lies outside is not a
 * file, and lists no names. Local paths are compared with their links resolved, and others by name.
 */
public final class ConfinedSource implements Source {
  /** Splits an address such as {@code hdfs://host/a/b} before its path. */
  private static final Pattern ADDRESS = Pattern.compile("(?s)([^/:]+:(?://[^/]*)?)?(.*)");

  private final Source delegate;
  private final List<String> root;

  /** The input itself was named by the user, and may lie anywhere. */
  private final boolean exempt;

  private ConfinedSource(Source delegate, List<String> root, boolean exempt) {
    this.delegate = delegate;
    this.root = root;
    this.exempt = exempt;
  }

  /**
   * Returns {@code input}, with every file that it names confined to {@code folder}.
   *
   * @throws BadInputException if a local {@code folder} is not one
   */
  public static Source of(Source input, Source folder) throws IOException {
    if (folder.localPath().filter(path -> !Files.isDirectory(path)).isPresent()) {
      throw new BadInputException(folder.name() + ": no such folder to confine the input to");
    }
    return new ConfinedSource(input, canonicalPath(folder), true);
  }

  @Override
  public String name() {
    return delegate.name();
  }

  @Override
  public String fileName() {
    return delegate.fileName();
  }

  @Override
  public boolean isFile() throws IOException {
    return delegate.isFile() && isInside();
  }

  @Override
  public long size() throws IOException {
    requireInside();
    return delegate.size();
  }

  @Override
  public InputStream open() throws IOException {
    requireInside();
    return delegate.open();
  }

  @Override
  public Optional<Path> localPath() {
    try {
      return isInside() ? delegate.localPath() : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Source parent() {
    return new ConfinedSource(delegate.parent(), root, false);
  }

  @Override
  public Source resolve(String path) {
    return new ConfinedSource(delegate.resolve(path), root, false);
  }

  @Override
  public List<String> list() throws IOException {
    return isInside() ? delegate.list() : List.of();
  }

  private void requireInside() throws IOException {
    if (!isInside()) {
      throw new NoSuchFileException(name());
    }
  }

  private boolean isInside() throws IOException {
    if (exempt) {
      return true;
    }
    if (delegate.localPath().filter(path -> !Files.exists(path)).isPresent()) {
      return false;
    }
    List<String> path = canonicalPath(delegate);
    return path.size() >= root.size() && path.subList(0, root.size()).equals(root);
  }

  /** Returns the file system, followed by the names on the way from its top. */
  private static List<String> canonicalPath(Source source) throws IOException {
    List<String> names = new ArrayList<>();
    Optional<Path> local = source.localPath();
    if (local.isPresent()) {
      Path real = local.get().toRealPath();
      names.add("local " + real.getRoot());
      real.forEach(name -> names.add(name.toString()));
      return names;
    }
    MatchResult address = ADDRESS.matcher(source.name()).results().findFirst().orElseThrow();
    names.add("remote " + address.group(1));
    for (String name : address.group(2).split("/", 0)) {
      if (name.equals("..") && names.size() > 1 && !names.getLast().equals("..")) {
        names.removeLast();
      } else if (!name.isEmpty() && !name.equals(".")) {
        names.add(name);
      }
    }
    return names;
  }
}
