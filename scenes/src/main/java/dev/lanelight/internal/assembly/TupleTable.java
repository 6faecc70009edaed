package dev.lanelight.internal.assembly;

/** A hash table that numbers tuples of four ints in the order that they are first seen. */
public final class TupleTable {
  private static final long HASH_MULTIPLIER = 0x9e3779b97f4a7c15L;
  private static final int MAX_SLOTS = 1 << 30;

  /** Varies between runs, against hash flooding. The numbering does not depend on it. */
  private final long seed = System.nanoTime() * HASH_MULTIPLIER;

  private final IntList tuples = new IntList();

  /** Open addressing: a tuple's number plus 1, or 0 where free. */
  private int[] slots = new int[64];

  /** Returns the tuple's number, which is the previous {@link #size} if it is new. */
  public int intern(int a, int b, int c, int d) {
    int slot = firstSlot(a, b, c, d);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int id = slots[slot] - 1;
      if (get(id, 0) == a && get(id, 1) == b && get(id, 2) == c && get(id, 3) == d) {
        return id;
      }
    }
    tuples.add(a);
    tuples.add(b);
    tuples.add(c);
    tuples.add(d);
    slots[slot] = size();
    if (size() > slots.length / 2 && slots.length < MAX_SLOTS) {
      grow();
    }
    return size() - 1;
  }

  public int size() {
    return tuples.size() / 4;
  }

  public int get(int id, int component) {
    return tuples.get(4 * id + component);
  }

  private int firstSlot(int a, int b, int c, int d) {
    long hash = (((long) a << 32 | (b & 0xffffffffL)) ^ seed) * HASH_MULTIPLIER;
    hash = (hash ^ (hash >>> 32) ^ ((long) c << 32 | (d & 0xffffffffL))) * HASH_MULTIPLIER;
    hash = (hash ^ (hash >>> 32)) * HASH_MULTIPLIER;
    return (int) (hash >>> 32) & (slots.length - 1);
  }

  private void grow() {
    slots = new int[slots.length * 2];
    for (int id = 0; id < size(); id++) {
      int slot = firstSlot(get(id, 0), get(id, 1), get(id, 2), get(id, 3));
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = id + 1;
    }
  }
}
