package dev.lanelight.internal.geometry;

import java.util.Arrays;

/** Sorts one page's primitives along the Z-order curve, with a stable radix sort. */
final class PageSorter {
  private static final int DIGIT_BITS = MortonGrid.KEY_BITS / 3;
  private static final int DIGITS = 1 << DIGIT_BITS;

  /** Short calls get compiled sooner than one long loop. */
  private static final int ENTRIES_A_CALL = 256;

  private final int[] cursors = new int[DIGITS + 1];

  /** Each primitive's key above its place in the page. */
  private long[] entries = new long[0];

  private long[] spare = new long[0];

  /**
   * The vertices of the page's primitives. In the mesh they may lie far apart, and out of cache.
   */
  private int[] vertices = new int[0];

  private int[] primitives = new int[0];
  private int count;
  private int least;
  private int most;

  /** Sorts a page, and returns how many of its primitives are finite; the others are dropped. */
  int sort(MortonGrid grid, int[] order, int from, int to) {
    if (entries.length < to - from) {
      entries = new long[2 * (to - from)];
      spare = new long[entries.length];
      primitives = new int[entries.length];
      vertices = new int[3 * entries.length];
    }
    System.arraycopy(order, from, primitives, 0, to - from);
    count = 0;
    least = Integer.MAX_VALUE;
    most = 0;
    for (int i = 0; i < to - from; i += ENTRIES_A_CALL) {
      enter(grid, i, Math.min(to - from, i + ENTRIES_A_CALL));
    }
    // A page is a short stretch of the curve, so its highest digit seldom varies.
    for (int shift = 0;
        shift < MortonGrid.KEY_BITS && (most - least) >> shift > 0;
        shift += DIGIT_BITS) {
      sortByDigit(shift);
    }
    return count;
  }

  int primitive(int index) {
    return primitives[(int) entries[index]];
  }

  int vertex(int index, int which) {
    return vertices[3 * (int) entries[index] + which];
  }

  /**
   * Returns how far the curve jumps before this index: the level of the cell wall that it crosses.
   */
  int jumpBefore(int index) {
    return Integer.highestOneBit((int) ((entries[index] ^ entries[index - 1]) >>> Integer.SIZE));
  }

  private void enter(MortonGrid grid, int from, int to) {
    // A loop of its own, so that many cache misses overlap.
    for (int i = from; i < to; i++) {
      vertices[3 * i] = grid.vertex(primitives[i], 0);
      vertices[3 * i + 1] = grid.vertex(primitives[i], 1);
      vertices[3 * i + 2] = grid.vertex(primitives[i], 2);
    }
    for (int i = from; i < to; i++) {
      int key = grid.key(vertices[3 * i], vertices[3 * i + 1], vertices[3 * i + 2]);
      if (key != MortonGrid.BROKEN) {
        entries[count++] = ((long) key << Integer.SIZE) | i;
        least = Math.min(least, key);
        most = Math.max(most, key);
      }
    }
  }

  private void sortByDigit(int shift) {
    Arrays.fill(cursors, 0);
    for (int i = 0; i < count; i += ENTRIES_A_CALL) {
      tally(i, Math.min(count, i + ENTRIES_A_CALL), shift);
    }
    for (int digit = 1; digit < DIGITS; digit++) {
      cursors[digit] += cursors[digit - 1];
    }
    for (int i = 0; i < count; i += ENTRIES_A_CALL) {
      move(i, Math.min(count, i + ENTRIES_A_CALL), shift);
    }
    long[] sorted = spare;
    spare = entries;
    entries = sorted;
  }

  private void tally(int from, int to, int shift) {
    for (int i = from; i < to; i++) {
      cursors[digit(entries[i], shift) + 1]++;
    }
  }

  private void move(int from, int to, int shift) {
    for (int i = from; i < to; i++) {
      spare[cursors[digit(entries[i], shift)]++] = entries[i];
    }
  }

  private int digit(long entry, int shift) {
    return (((int) (entry >>> Integer.SIZE) - least) >> shift) & (DIGITS - 1);
  }
}
