package dev.lanelight.internal.geometry;

import java.util.Arrays;

/**
 * The numbers that a mesh's primitives have in its file, where a reader sorted them by material.
 */
public final class FileOrder {
  private final int[] starts;
  private final int[] startsInFile;

  /** Takes the first primitive of each run, in ascending order, and that primitive's number. */
  public FileOrder(int[] starts, int[] startsInFile) {
    this.starts = starts;
    this.startsInFile = startsInFile;
  }

  /** Replaces primitives of the mesh with their numbers in the file. */
  public void renumber(int[] primitives, int count) {
    for (int i = 0; i < count; i++) {
      int found = Arrays.binarySearch(starts, primitives[i]);
      int run = found >= 0 ? found : -found - 2;
      primitives[i] += startsInFile[run] - starts[run];
    }
  }
}
