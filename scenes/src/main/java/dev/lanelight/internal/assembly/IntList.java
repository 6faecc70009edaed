package dev.lanelight.internal.assembly;

import dev.lanelight.internal.parse.MeshParseException;
import java.util.Arrays;

/** A growing list of unboxed ints. */
public final class IntList {
  private static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

  private int[] values;
  private int size;

  public IntList() {
    this(0);
  }

  public IntList(int capacity) {
    values = new int[capacity];
  }

  public void add(int value) {
    if (size == values.length) {
      grow();
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public int size() {
    return size;
  }

  /** Drops all but the first values. */
  public void truncate(int newSize) {
    size = newSize;
  }

  public void copyTo(int[] target, int offset) {
    System.arraycopy(values, 0, target, offset, size);
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  private void grow() {
    if (size == MAX_LENGTH) {
      throw MeshParseException.of(
          "the mesh has more corners than an array can hold; split or simplify it");
    }
    values = Arrays.copyOf(values, Math.clamp(2L * size, 16, MAX_LENGTH));
  }
}
