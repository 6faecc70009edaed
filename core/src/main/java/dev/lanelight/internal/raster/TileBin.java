package dev.lanelight.internal.raster;

import java.util.Arrays;

/** The meshlets that meet one tile. A meshlet's <em>rank</em> is its index in ascending order. */
final class TileBin {
  /** Few, so that meshlets which are neighbours in memory stay together. */
  private static final int MAX_BUCKETS = 32;

  int[] meshlets = new int[4 * ScreenBounds.STRIDE];
  int count;

  /** The ranks, roughly from near to far. */
  int[] order = new int[meshlets.length];

  private int[] keys = new int[meshlets.length];
  private final int[] cursors = new int[MAX_BUCKETS + 1];

  void reserve(int more) {
    if (meshlets.length < count + more) {
      meshlets = Arrays.copyOf(meshlets, 2 * (count + more));
      order = new int[meshlets.length];
      keys = new int[meshlets.length];
    }
  }

  /** A counting sort. The order only decides how much is culled, so buckets are close enough. */
  void sortFrontToBack(Projection projection) {
    int least = Integer.MAX_VALUE;
    int most = 0;
    for (int rank = 0; rank < count; rank++) {
      keys[rank] = Math.max(0, Float.floatToRawIntBits(projection.nearest(meshlets[rank])));
      least = Math.min(least, keys[rank]);
      most = Math.max(most, keys[rank]);
    }
    int buckets = Math.min(MAX_BUCKETS, 4 * count);
    float scale = (buckets - 1) / (most - least + 1f);
    Arrays.fill(cursors, 0, buckets + 1, 0);
    for (int rank = 0; rank < count; rank++) {
      keys[rank] = (int) ((float) (most - keys[rank]) * scale);
      cursors[keys[rank] + 1]++;
    }
    for (int bucket = 1; bucket < buckets; bucket++) {
      cursors[bucket] += cursors[bucket - 1];
    }
    for (int rank = 0; rank < count; rank++) {
      order[cursors[keys[rank]]++] = rank;
    }
  }
}
