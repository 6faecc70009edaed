package dev.lanelight.prepare;

import java.util.Arrays;

/** Sorts one page's primitives along the Z-order curve, with a stable radix sort. */
final class PageSorter {
  private static final int DIGIT_BITS = MortonGrid.KEY_BITS / 3;
  private static final int DIGITS = 1 << DIGIT_BITS;

  private final int[] cursors = new int[DIGITS + 1];

  /** Each primitive's key above its number. */
  private long[] entries = new long[0];

  private long[] spare = new long[0];

  /** Sorts a page, and returns how many of its primitives are finite; the others are dropped. */
  int sort(MortonGrid grid, int[] order, int from, int to) {
    if (entries.length < to - from) {
      entries = new long[2 * (to - from)];
      spare = new long[entries.length];
    }
    int count = 0;
    for (int i = from; i < to; i++) {
      int key = grid.key(order[i]);
      if (key != MortonGrid.BROKEN) {
        entries[count++] = ((long) key << Integer.SIZE) | order[i];
      }
    }
    for (int shift = 0; shift < MortonGrid.KEY_BITS; shift += DIGIT_BITS) {
      sortByDigit(count, Integer.SIZE + shift);
    }
    return count;
  }

  int primitive(int index) {
    return (int) entries[index];
  }

  /**
   * Returns how far the curve jumps before this index: the level of the cell wall that it crosses.
   */
  int jumpBefore(int index) {
    return Integer.highestOneBit((int) ((entries[index] ^ entries[index - 1]) >>> Integer.SIZE));
  }

  private void sortByDigit(int count, int shift) {
    long[] from = entries;
    long[] to = spare;
    Arrays.fill(cursors, 0);
    for (int i = 0; i < count; i++) {
      cursors[((int) (from[i] >>> shift) & (DIGITS - 1)) + 1]++;
    }
    for (int digit = 1; digit < DIGITS; digit++) {
      cursors[digit] += cursors[digit - 1];
    }
    for (int i = 0; i < count; i++) {
      to[cursors[(int) (from[i] >>> shift) & (DIGITS - 1)]++] = from[i];
    }
    entries = to;
    spare = from;
  }
}
