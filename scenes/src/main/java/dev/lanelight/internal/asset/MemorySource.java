package dev.lanelight.internal.asset;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A file whose bytes are in memory, such as standard input. The array is kept, not copied. */
public final class MemorySource implements Source {
  private final String name;
  private final byte[] bytes;
  private final Source folder;

  /** Makes a file whose materials and textures are looked for in {@code folder}. */
  public MemorySource(String name, byte[] bytes, Source folder) {
    this.name = name;
    this.bytes = bytes;
    this.folder = folder;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String fileName() {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  @Override
  public boolean isFile() {
    return true;
  }

  @Override
  public long size() {
    return bytes.length;
  }

  @Override
  public InputStream open() {
    return new ByteArrayInputStream(bytes);
  }

  @Override
  public Optional<Path> localPath() {
    return Optional.empty();
  }

  @Override
  public Source parent() {
    return folder;
  }

  @Override
  public Source resolve(String path) {
    return folder.resolve(fileName()).resolve(path);
  }

  @Override
  public List<String> list() {
    return List.of();
  }
}
