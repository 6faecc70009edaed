package dev.lanelight.internal.raster;

import dev.lanelight.internal.kernel.Tile;

/** Covered samples that wait for the depth test. Several may have one pixel index. */
public final class Fragments {
  private static final int CAPACITY =
      SmallTriangles.CAPACITY * SmallTriangles.MAX_SPAN * SmallTriangles.MAX_SPAN;

  public final int[] pixelIndices = new int[CAPACITY];
  public final float[] reversedDepth = new float[CAPACITY];
  public final int[] triangles = new int[CAPACITY];
  public int count;

  /**
   * Packs the depth test into one number: the greater key is the nearer, or else the lower
   * triangle.
   */
  public static long key(float reversedDepth, int triangle) {
    return ((long) Float.floatToRawIntBits(reversedDepth) << Integer.SIZE)
        | Integer.toUnsignedLong(~triangle);
  }

  public static float reversedDepthOf(long key) {
    return Float.intBitsToFloat((int) (key >> Integer.SIZE));
  }

  public static int triangleOf(long key) {
    return ~(int) key;
  }

  /**
   * Keeps the nearest at each pixel index, and empties the list. Both back ends share this loop,
   * because the lanes of a scatter would collide wherever triangles overlap.
   */
  public void mergeInto(Tile tile) {
    for (int i = 0; i < count; i++) {
      int pixelIndex = pixelIndices[i];
      long best =
          Math.max(
              key(reversedDepth[i], triangles[i]),
              key(tile.reversedDepth[pixelIndex], tile.triangles[pixelIndex]));
      tile.reversedDepth[pixelIndex] = reversedDepthOf(best);
      tile.triangles[pixelIndex] = triangleOf(best);
    }
    count = 0;
  }
}
