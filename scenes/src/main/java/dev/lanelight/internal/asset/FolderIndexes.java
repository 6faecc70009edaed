package dev.lanelight.internal.asset;

import java.io.IOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The folder listings of one search for a file, indexed by name in any letter case.
 *
 * <p>Listing a folder once for each of its files would take quadratic time, so searches share the
 * index of a large one. Stores have no reliable sign of change; an index therefore expires after a
 * multiple of the time that it took to make, and is not trusted if it predates the referring file.
 */
final class FolderIndexes {
  private static final int MIN_SHARED_ENTRIES = 200;

  /** Bounds the fraction of a job's time that goes into listing any one folder. */
  private static final int LIFETIME_FACTOR = 20;

  private static final Map<String, Index> SHARED = new ConcurrentHashMap<>();

  private final Source referrer;
  private final Map<String, Index> indexes = new HashMap<>();

  FolderIndexes(Source referrer) {
    this.referrer = referrer;
  }

  Index of(Source folder) throws IOException {
    Index index = indexes.get(folder.name());
    if (index == null) {
      index = SHARED.get(folder.name());
      if (index == null || index.hasExpired() || predatesReferrer(folder, index)) {
        index = list(folder);
      }
      indexes.put(folder.name(), index);
    }
    return index;
  }

  private boolean predatesReferrer(Source folder, Index index) {
    return folder.name().equals(referrer.parent().name())
        && !index.names.contains(referrer.fileName());
  }

  private static Index list(Source folder) throws IOException {
    Index index = new Index(folder);
    if (index.names.size() >= MIN_SHARED_ENTRIES) {
      SHARED.values().removeIf(Index::hasExpired);
      SHARED.put(folder.name(), index);
    }
    return index;
  }

  /** The names in one folder. */
  static final class Index {
    private final Set<String> names = new HashSet<>();
    private final Map<String, String> byFoldedName = new HashMap<>();
    private final long expiryNanos;

    private Index(Source folder) throws IOException {
      long start = System.nanoTime();
      for (String name : folder.list()) {
        names.add(name);
        byFoldedName.putIfAbsent(fold(name), name);
      }
      long now = System.nanoTime();
      expiryNanos = now + LIFETIME_FACTOR * (now - start);
    }

    /** Returns the entry of this name, or else the first that differs only in letter case. */
    Optional<String> match(String name) {
      return Optional.ofNullable(names.contains(name) ? name : byFoldedName.get(fold(name)));
    }

    private boolean hasExpired() {
      return System.nanoTime() - expiryNanos > 0;
    }

    /** Composes accents too, which macOS stores apart from their letters. */
    private static String fold(String name) {
      return Normalizer.normalize(name, Normalizer.Form.NFC)
          .toUpperCase(Locale.ROOT)
          .toLowerCase(Locale.ROOT);
    }
  }
}
