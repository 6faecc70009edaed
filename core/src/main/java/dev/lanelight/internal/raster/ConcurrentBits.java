package dev.lanelight.internal.raster;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** A bit set that threads add to at once. A page of it takes memory only when it is first used. */
final class ConcurrentBits {
  private static final int PAGE_WORDS = 1024;

  private final AtomicReferenceArray<@Nullable AtomicLongArray> pages;

  ConcurrentBits(long size) {
    pages = new AtomicReferenceArray<>((int) Math.ceilDiv(size, (long) Long.SIZE * PAGE_WORDS));
  }

  /** Sets a bit, and returns whether it was clear. */
  boolean add(long index) {
    return addAll(index / Long.SIZE, 1L << index) > 0;
  }

  /** Sets bits of the word at an index, and returns how many of them were clear. */
  int addAll(long word, long bits) {
    if (bits == 0) {
      return 0;
    }
    int index = (int) (word / PAGE_WORDS);
    AtomicLongArray page = pages.get(index);
    if (page == null) {
      AtomicLongArray fresh = new AtomicLongArray(PAGE_WORDS);
      page = Objects.requireNonNullElse(pages.compareAndExchange(index, null, fresh), fresh);
    }
    int at = (int) (word % PAGE_WORDS);
    // Reading first spares the threads a contended write for what another tile has added.
    return (bits & ~page.get(at)) == 0
        ? 0
        : Long.bitCount(bits & ~page.getAndAccumulate(at, bits, (old, more) -> old | more));
  }
}
