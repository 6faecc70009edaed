package dev.lanelight.internal.assembly;

/** Numbers tuples of ints in the order that they are first seen. */
public final class TupleTable {
  private static final long MIX = 0x9e3779b97f4a7c15L;
  private static final int MAX_SLOTS = 1 << 30;

  /** Varies between runs, so that no file can be made to collide. The numbers do not. */
  private final long seed = System.nanoTime() * MIX;

  private final IntList tuples = new IntList();

  /** Open addressing: a tuple's number plus 1, or 0 where free. */
  private int[] slots = new int[64];

  /** Returns the tuple's number, which is the previous {@link #size} if it is new. */
  public int intern(int a, int b, int c, int d) {
    int slot = firstSlot(a, b, c, d);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int known = slots[slot] - 1;
      if (get(known, 0) == a && get(known, 1) == b && get(known, 2) == c && get(known, 3) == d) {
        return known;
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

  public int get(int number, int component) {
    return tuples.get(4 * number + component);
  }

  private int firstSlot(int a, int b, int c, int d) {
    long hash = (((long) a << 32 | (b & 0xffffffffL)) ^ seed) * MIX;
    hash = (hash ^ (hash >>> 32) ^ ((long) c << 32 | (d & 0xffffffffL))) * MIX;
    hash = (hash ^ (hash >>> 32)) * MIX;
    return (int) (hash >>> 32) & (slots.length - 1);
  }

  private void grow() {
    slots = new int[slots.length * 2];
    for (int known = 0; known < size(); known++) {
      int slot = firstSlot(get(known, 0), get(known, 1), get(known, 2), get(known, 3));
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = known + 1;
    }
  }
}
