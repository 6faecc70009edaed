package dev.lanelight.internal.geometry;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits a mesh into pages: compact pieces of one part, each small enough to cut into meshlets in
 * cache.
 */
final class Pages {
  /** The primitives at places {@code from} to {@code to} of the order. */
  record Page(int part, int from, int to) {}

  private static final int USUAL_SIZE = 8192;
  private static final int MAX_SIZE = 1 << 18;
  private static final int CELL_BITS = 15;
  private static final int MAX_SHARES = 16;
  private static final int PRIMITIVES_A_CALL = 512;

  private Pages() {}

  /** Fills {@code order} with primitive numbers, page by page, the same for any thread count. */
  static List<Page> split(Mesh mesh, MortonGrid grid, int[] order, Workers workers) {
    List<Page> pages = new ArrayList<>();
    for (int part = 0; part < mesh.partCount(); part++) {
      int from = mesh.partStart(part);
      int to = mesh.partStart(part + 1);
      if (to - from > 2 * USUAL_SIZE) {
        cut(part, from, sortByCell(grid, from, to, order, workers), pages);
      } else if (to > from) {
        for (int i = from; i < to; i++) {
          order[i] = i;
        }
        pages.add(new Page(part, from, to));
      }
    }
    return pages;
  }

  /** A stable, parallel counting sort on the keys' top bits. Returns where each cell ends. */
  private static int[] sortByCell(MortonGrid grid, int from, int to, int[] order, Workers workers) {
    int partitions = Math.min(workers.threads(), MAX_SHARES);
    int shareSize = Math.ceilDiv(to - from, partitions);
    int[][] cursors = new int[partitions][1 << CELL_BITS];
    workers.forEach(
        partitions,
        (worker, partition) -> {
          int end = (int) Math.min(to, from + (partition + 1L) * shareSize);
          for (int i = from + partition * shareSize; i < end; i += PRIMITIVES_A_CALL) {
            count(grid, i, Math.min(end, i + PRIMITIVES_A_CALL), cursors[partition]);
          }
        });
    int next = from;
    for (int cell = 0; cell < 1 << CELL_BITS; cell++) {
      for (int[] cursor : cursors) {
        int size = cursor[cell];
        cursor[cell] = next;
        next += size;
      }
    }
    workers.forEach(
        partitions,
        (worker, partition) -> {
          int end = (int) Math.min(to, from + (partition + 1L) * shareSize);
          for (int i = from + partition * shareSize; i < end; i += PRIMITIVES_A_CALL) {
            scatter(grid, i, Math.min(end, i + PRIMITIVES_A_CALL), cursors[partition], order);
          }
        });
    return cursors[partitions - 1];
  }

  private static void count(MortonGrid grid, int from, int to, int[] sizes) {
    for (int i = from; i < to; i++) {
      sizes[cell(grid, i)]++;
    }
  }

  private static void scatter(MortonGrid grid, int from, int to, int[] cursors, int[] order) {
    for (int i = from; i < to; i++) {
      order[cursors[cell(grid, i)]++] = i;
    }
  }

  /** Broken primitives go to the last cell. */
  private static int cell(MortonGrid grid, int primitive) {
    return (grid.key(primitive) >> (MortonGrid.KEY_BITS - CELL_BITS)) & ((1 << CELL_BITS) - 1);
  }

  private static void cut(int part, int first, int[] cellEnds, List<Page> pages) {
    int from = first;
    int last = cellEnds[cellEnds.length - 1];
    for (int end : cellEnds) {
      while (end - from >= USUAL_SIZE || (end == last && from < last)) {
        int to = Math.min(end, from + MAX_SIZE);
        pages.add(new Page(part, from, to));
        from = to;
      }
    }
  }
}
