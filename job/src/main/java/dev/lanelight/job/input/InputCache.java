package dev.lanelight.job.input;

import dev.lanelight.internal.asset.Source;
import dev.lanelight.io.LoadedScene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The last few inputs that were loaded, for as long as their files stay as they were. */
public final class InputCache {
  private static final int MAX_INPUTS = 8;

  /**
   * The inputs that are kept may take this fraction of the heap, if they are the size of their
   * files.
   */
  private static final double HEAP_SHARE = 1.0 / 16;

  /** What reading an input touched. Any thread may add to it. */
  static final class Dependencies {
    private final Map<Path, Object> stamps = new ConcurrentHashMap<>();
    private final Set<Source> read = ConcurrentHashMap.newKeySet();

    /** Notes a file's state before it is read, so that a change during the reading shows. */
    void probed(Source file) {
      file.localPath().ifPresent(path -> stamps.computeIfAbsent(path, InputCache::stamp));
    }

    void read(Source file) {
      probed(file);
      read.add(file);
    }

    private boolean areUnchanged() {
      return stamps.entrySet().stream()
          .allMatch(each -> each.getValue().equals(stamp(each.getKey())));
    }
  }

  private record Entry(
      LoadedScene scene, @Nullable Source source, Dependencies files, long bytes) {}

  /** About the least heap that a loaded triangle takes. */
  private static final int BYTES_A_TRIANGLE = 24;

  private static final long COARSEST_TICK_MILLIS = 2000;

  /** The one that was used last comes last. */
  private final LinkedHashMap<String, Entry> entries = new LinkedHashMap<>();

  public void clear() {
    entries.clear();
  }

  /** Returns an input if it is here and current, and adds the files that it uses. */
  InputReader.@Nullable Content find(String key, UsedFiles usedFiles) {
    Entry entry = entries.remove(key);
    if (entry == null || !entry.files.areUnchanged()) {
      return null;
    }
    entries.put(key, entry);
    entry.files.read.forEach(usedFiles::add);
    return new InputReader.Content(entry.scene, entry.source, 0);
  }

  /** Drops the oldest inputs, before one of this size is read. */
  void makeRoom(long bytes) {
    double limit = HEAP_SHARE * (double) Runtime.getRuntime().maxMemory();
    while (!entries.isEmpty()
        && (entries.size() >= MAX_INPUTS
            || (double) (bytes + entries.values().stream().mapToLong(Entry::bytes).sum())
                > limit)) {
      entries.pollFirstEntry();
    }
  }

  void put(String key, InputReader.Content content, Dependencies files) {
    long bytes = 0;
    for (Source file : files.read) {
      bytes += file.localPath().map(path -> path.toFile().length()).orElse(0L);
    }
    bytes = Math.max(bytes, BYTES_A_TRIANGLE * content.scene().scene().triangleCount());
    makeRoom(bytes);
    entries.put(key, new Entry(content.scene(), content.source(), files, bytes));
  }

  /** Returns a value that differs once a file has been written, replaced, made or removed. */
  public static Object stamp(Path file) {
    // Unlike the time of modification, the time of change cannot be set back.
    boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    try {
      Map<String, Object> stamp =
          Files.readAttributes(
              file,
              unix
                  ? "unix:size,lastModifiedTime,fileKey,ctime"
                  : "size,lastModifiedTime,fileKey,creationTime");
      // A disk that keeps whole seconds would hide a second write within the same tick.
      return stamp.get(unix ? "ctime" : "lastModifiedTime") instanceof FileTime time
              && time.to(TimeUnit.NANOSECONDS) % TimeUnit.SECONDS.toNanos(1) == 0
              && Math.abs(System.currentTimeMillis() - time.toMillis()) <= COARSEST_TICK_MILLIS
          ? new Object()
          : stamp;
    } catch (IOException missing) {
      return Map.of();
    }
  }
}
