package dev.lanelight.internal.inplace;

/**
 * A hash set of 128-bit keys, of fixed size. The keys lie in the slots themselves, so that a lookup
 * misses the cache once at most.
 */
final class KeySet {
  static final int SLOT_BYTES = 2 * Long.BYTES;

  /** Open addressing, two longs a slot. Zeros mark a free slot, so the zero key is kept apart. */
  private final long[] slots;

  private boolean hasZero;
  private int size;

  /** Keeps the compiler from dropping the loads that only fetch slots into the cache. */
  @SuppressWarnings("UnusedVariable")
  private long prefetched;

  KeySet(int slotCount) {
    slots = new long[2 * slotCount];
  }

  int size() {
    return size + (hasZero ? 1 : 0);
  }

  /** Returns whether probing has become slow. A quarter of the slots are still free. */
  boolean isFull() {
    return size > slots.length / 8 * 3;
  }

  /** Adds keys, given as two halves and a hash each. They must be fewer than the free slots. */
  void addAll(long[] highs, long[] lows, int[] hashes, int count) {
    // Without branches between them, the loads wait for memory together.
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += slots[firstSlot(hashes[i])];
    }
    prefetched = sum;
    for (int i = 0; i < count; i++) {
      add(highs[i], lows[i], firstSlot(hashes[i]));
    }
  }

  private int firstSlot(int hash) {
    return (int) ((Integer.toUnsignedLong(hash) * slots.length) >>> 32) & ~1;
  }

  private void add(long high, long low, int first) {
    if ((high | low) == 0) {
      hasZero = true;
      return;
    }
    for (int at = first; slots[at] != high || slots[at + 1] != low; ) {
      if ((slots[at] | slots[at + 1]) == 0) {
        slots[at] = high;
        slots[at + 1] = low;
        size++;
        return;
      }
      at = at + 2 == slots.length ? 0 : at + 2;
    }
  }
}
