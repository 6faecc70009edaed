package dev.lanelight.internal.raster;

import dev.lanelight.internal.kernel.Tile;

/** Covered samples that wait for the depth test. Several may have one place. */
public final class Fragments {
  private static final int CAPACITY =
      SmallTriangles.CAPACITY * SmallTriangles.MAX_SPAN * SmallTriangles.MAX_SPAN;

  public final int[] places = new int[CAPACITY];
  public final float[] nearness = new float[CAPACITY];
  public final int[] triangles = new int[CAPACITY];
  public int count;

  /**
   * Packs the depth test into one number: the greater key is the nearer, or else the lower
   * triangle.
   */
  public static long key(float nearness, int triangle) {
    return ((long) Float.floatToRawIntBits(nearness) << Integer.SIZE)
        | Integer.toUnsignedLong(~triangle);
  }

  public static float nearnessOf(long key) {
    return Float.intBitsToFloat((int) (key >> Integer.SIZE));
  }

  public static int triangleOf(long key) {
    return ~(int) key;
  }

  /**
   * Keeps the nearest at each place, and empties the list. Both back ends share this loop, because
   * the lanes of a scatter would collide wherever triangles overlap.
   */
  public void mergeInto(Tile tile) {
    for (int i = 0; i < count; i++) {
      int place = places[i];
      long best =
          Math.max(
              key(nearness[i], triangles[i]), key(tile.nearness[place], tile.triangles[place]));
      tile.nearness[place] = nearnessOf(best);
      tile.triangles[place] = triangleOf(best);
    }
    count = 0;
  }
}
