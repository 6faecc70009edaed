package dev.lanelight.internal.raster;

/** Covered samples that wait for the depth test. Several may have one pixel index. */
public final class Fragments {
  static final int CAPACITY =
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
}
