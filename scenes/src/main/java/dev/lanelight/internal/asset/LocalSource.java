package dev.lanelight.internal.asset;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A file or folder of this machine. */
public record LocalSource(Path path) implements Source {
  @Override
  public String name() {
    return path.toString();
  }

  @Override
  public String fileName() {
    Path last = path.getFileName();
    return last == null ? "" : last.toString();
  }

  @Override
  public boolean isFile() throws IOException {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class).isRegularFile();
    } catch (NoSuchFileException | AccessDeniedException e) {
      return false;
    } catch (FileSystemException e) {
      // Java reports a failing disk as it does an impossible path or a loop of links.
      if (!Files.isSymbolicLink(path) && parent().list().contains(fileName())) {
        throw e;
      }
      return false;
    }
  }

  @Override
  public long size() throws IOException {
    return Files.size(path);
  }

  @Override
  public InputStream open() throws IOException {
    return Files.newInputStream(path);
  }

  @Override
  public Optional<Path> localPath() {
    return Optional.of(path);
  }

  @Override
  public Source parent() {
    return new LocalSource(path.resolveSibling(""));
  }

  @Override
  public Source resolve(String relative) {
    return new LocalSource(path.resolve(relative));
  }

  @Override
  public List<String> list() throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries.map(entry -> new LocalSource(entry).fileName()).sorted().toList();
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }
}
