package dev.lanelight.internal.parse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;

/** A local file's identity and time of modification when it was opened. */
final class FileStamp {
  /** Measures an open file. */
  @FunctionalInterface
  interface CurrentSize {
    long get() throws IOException;
  }

  private final Path path;
  private final BasicFileAttributes original;

  FileStamp(Path path) throws IOException {
    this.path = path;
    original = Files.readAttributes(path, BasicFileAttributes.class);
  }

  static MeshParseException shrank(long size) {
    return MeshParseException.atOffset(size, "the file shrank while it was being read");
  }

  static MeshParseException rewritten(long offset) {
    return MeshParseException.atOffset(offset, "the file was rewritten while it was being read");
  }

  /** Returns whether the path still names the same file. */
  boolean isAtPath() throws IOException {
    return isSameFile(Files.readAttributes(path, BasicFileAttributes.class));
  }

  /** Throws if the open file, which had {@code size} bytes at first, has been written to. */
  void check(long size, CurrentSize current) throws IOException {
    // The size is read last, so that shrinking in between is not taken for a rewrite.
    boolean modified = isModified();
    long sizeNow = current.get();
    if (sizeNow < size) {
      throw shrank(sizeNow);
    }
    if (sizeNow > size) {
      throw rewritten(size);
    }
    if (modified) {
      throw rewritten(0);
    }
  }

  private boolean isModified() {
    try {
      BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
      return isSameFile(now) && !now.lastModifiedTime().equals(original.lastModifiedTime());
    } catch (IOException gone) {
      // An open file outlives its name.
      return false;
    }
  }

  private boolean isSameFile(BasicFileAttributes now) {
    // Windows has no file keys.
    return original.fileKey() == null
        ? now.creationTime().equals(original.creationTime())
        : Objects.equals(now.fileKey(), original.fileKey());
  }
}
