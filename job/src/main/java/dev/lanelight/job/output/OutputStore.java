package dev.lanelight.job.output;

import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.image.AtomicFile;
import java.io.IOException;
import java.util.Optional;

/** Where outputs go: the local disk, or a cluster's file system. */
public interface OutputStore {
  /** Returns the file that an output's name stands for; nothing for standard output. */
  Optional<Source> locate(String name) throws IOException;

  /** Returns an output's name as results show it. */
  String displayName(String name) throws IOException;

  /**
   * Refuses, before the rendering and without a trace, an output that cannot be written.
   *
   * @param makeFolders whether a missing folder is to be made, rather than taken for a typo
   */
  void checkWritable(String name, boolean makeFolders) throws IOException;

  /** Writes a file whole or not at all. */
  void write(String name, AtomicFile.Content content) throws IOException;
}
