package dev.lanelight.internal.assembly;

import dev.lanelight.internal.geometry.FileOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Groups the runs of primitives that share a material, so that each material is one part. */
final class MaterialRanges {
  static final MaterialRanges SINGLE = new MaterialRanges();

  /** For each material, in order of first use: pairs of a first primitive and a count. */
  private final Map<Integer, IntList> runs = new LinkedHashMap<>();

  private MaterialRanges() {}

  static MaterialRanges of(List<PrimitiveList> lists) {
    MaterialRanges ranges = new MaterialRanges();
    int base = 0;
    for (PrimitiveList primitives : lists) {
      IntList changes = primitives.materialRuns();
      int start = 0;
      int material = 0;
      for (int i = 0; i < changes.size(); i += 2) {
        ranges.add(material, base + start, changes.get(i) - start);
        start = changes.get(i);
        material = changes.get(i + 1);
      }
      ranges.add(material, base + start, primitives.primitiveCount() - start);
      base += primitives.primitiveCount();
    }
    return ranges;
  }

  List<Integer> materials() {
    return runs.isEmpty() ? List.of(0) : List.copyOf(runs.keySet());
  }

  int[] starts() {
    int[] starts = new int[Math.max(1, runs.size())];
    int part = 0;
    int total = 0;
    for (IntList list : runs.values()) {
      starts[part++] = total;
      for (int i = 1; i < list.size(); i += 2) {
        total += list.get(i);
      }
    }
    return starts;
  }

  /** Returns what undoes {@link #sort}, or null if that changes nothing. */
  @Nullable FileOrder fileOrder() {
    int count = 0;
    for (IntList list : runs.values()) {
      count += list.size() / 2;
    }
    int[] starts = new int[count];
    int[] startsInFile = new int[count];
    int run = 0;
    int total = 0;
    for (IntList list : runs.values()) {
      for (int i = 0; i < list.size(); i += 2) {
        starts[run] = total;
        startsInFile[run++] = list.get(i);
        total += list.get(i + 1);
      }
    }
    return Arrays.equals(starts, startsInFile) ? null : new FileOrder(starts, startsInFile);
  }

  /** Returns the corners sorted by material. */
  int[] sort(int[] corners, int cornersEach) {
    if (runs.size() <= 1) {
      return corners;
    }
    int[] sorted = new int[corners.length];
    int at = 0;
    for (IntList list : runs.values()) {
      for (int i = 0; i < list.size(); i += 2) {
        int length = cornersEach * list.get(i + 1);
        System.arraycopy(corners, cornersEach * list.get(i), sorted, at, length);
        at += length;
      }
    }
    return sorted;
  }

  private void add(int material, int first, int count) {
    if (count > 0) {
      IntList list = runs.computeIfAbsent(material, key -> new IntList());
      list.add(first);
      list.add(count);
    }
  }
}
