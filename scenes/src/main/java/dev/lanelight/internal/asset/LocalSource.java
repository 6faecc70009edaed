package dev.lanelight.internal.asset;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
  public boolean isFile() {
    return Files.isRegularFile(path);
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
    }
  }
}
