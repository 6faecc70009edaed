package dev.lanelight.internal.assembly;

import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A growing list of unboxed ints, in an array of its own or, until that is full, part of another.
 */
public final class IntList {
  private static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

  private int[] values;
  private int start;
  private int end;
  private int limit;

  public IntList() {
    this(0);
  }

  public IntList(int capacity) {
    this(new int[capacity], 0, capacity);
  }

  private IntList(int[] storage, int offset, int capacity) {
    values = storage;
    start = offset;
    end = offset;
    limit = offset + capacity;
  }

  /**
   * Returns empty lists of these capacities times {@code scale}, side by side in one array if they
   * fit.
   */
  static List<IntList> inOneArray(int[] capacities, int scale) {
    long total = 0;
    for (int capacity : capacities) {
      total += (long) scale * capacity;
    }
    Limits.requireMemory(Integer.BYTES * total);
    int[] storage = new int[total <= MAX_LENGTH ? (int) total : 0];
    List<IntList> lists = new ArrayList<>();
    for (int i = 0, offset = 0; i < capacities.length; i++) {
      int capacity = storage.length == 0 ? 0 : scale * capacities[i];
      lists.add(new IntList(storage, offset, capacity));
      offset += capacity;
    }
    return lists;
  }

  /** Returns the array that these lists fill exactly and in order, if there is one. */
  static Optional<int[]> sharedArray(List<IntList> lists) {
    int total = 0;
    for (IntList list : lists) {
      if (list.values != lists.getFirst().values || list.start != total) {
        return Optional.empty();
      }
      total = list.end;
    }
    boolean full = !lists.isEmpty() && total == lists.getFirst().values.length;
    return full ? Optional.of(lists.getFirst().values) : Optional.empty();
  }

  public void add(int value) {
    if (end == limit) {
      grow();
    }
    values[end++] = value;
  }

  /** Adds the first values of an array. */
  void addAll(int[] source, int count) {
    while (limit - end < count) {
      grow();
    }
    System.arraycopy(source, 0, values, end, count);
    end += count;
  }

  public int get(int index) {
    return values[start + index];
  }

  public void set(int index, int value) {
    values[start + index] = value;
  }

  public int size() {
    return end - start;
  }

  /** Drops all but the first values. */
  public void truncate(int newSize) {
    end = start + newSize;
  }

  public void copyTo(int[] target, int offset) {
    System.arraycopy(values, start, target, offset, size());
  }

  public int[] toArray() {
    return Arrays.copyOfRange(values, start, end);
  }

  private void grow() {
    int size = size();
    if (limit - start == MAX_LENGTH) {
      throw MeshParseException.of(
          "the mesh has more corners than an array can hold; split or simplify it");
    }
    int[] larger = new int[Math.clamp(2L * (limit - start), 16, MAX_LENGTH)];
    copyTo(larger, 0);
    values = larger;
    start = 0;
    end = size;
    limit = larger.length;
  }
}
