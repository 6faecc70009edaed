package dev.lanelight.internal.asset;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A file or folder on any file system. Readers reach an input and the files that it names only this
 * way. {@link java.nio.file.NoSuchFileException} means that a file is not there; any other
 * exception ends the reading, and never counts as a missing file.
 */
public interface Source {
  /** Returns the path as messages should show it. */
  String name();

  /** Returns the last part of the path. */
  String fileName();

  /** Returns whether this is an existing regular file. */
  boolean isFile() throws IOException;

  /** Returns the length in bytes. */
  long size() throws IOException;

  InputStream open() throws IOException;

  /** Returns the path if the file is local, and so can be mapped. */
  Optional<Path> localPath();

  /** Returns the folder that holds this file or folder. */
  Source parent();

  /** Returns what a path with forward slashes names from this folder, whether it exists or not. */
  Source resolve(String path);

  /** Returns the names in this folder; none if it is not one. */
  List<String> list() throws IOException;
}
