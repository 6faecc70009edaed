package dev.lanelight.viewer;

import dev.lanelight.internal.asset.Source;
import dev.lanelight.job.input.InputCache;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Notices changes to the files that an input was read from, or looked for. It compares their
 * attributes when asked, since notifications miss network disks and links. Thread-safe.
 */
final class FileWatch {
  /** A file that is still being written is not worth reading yet. */
  private static final long SETTLE_NANOS = 150_000_000;

  private Map<Path, Object> read = new HashMap<>();
  private Map<Path, Object> seen = Map.of();
  private long seenSince;
  private int revision;

  /** Forgets all files, ahead of a new reading. */
  synchronized void clear() {
    read = new HashMap<>();
    seen = Map.of();
  }

  /** Notes a file's state before it is read, so that a change during the reading shows. */
  synchronized void add(Source file) {
    file.localPath().ifPresent(path -> read.computeIfAbsent(path, InputCache::stamp));
  }

  /** Looks at the files, and counts a revision once they have changed and then settled. */
  synchronized void poll() {
    Map<Path, Object> now = new HashMap<>();
    for (Path file : read.keySet()) {
      now.put(file, InputCache.stamp(file));
    }
    if (!now.equals(seen)) {
      seen = Map.copyOf(now);
      seenSince = System.nanoTime();
    } else if (!now.equals(read) && System.nanoTime() - seenSince >= SETTLE_NANOS) {
      read = now;
      revision++;
    }
  }

  synchronized int revision() {
    return revision;
  }
}
