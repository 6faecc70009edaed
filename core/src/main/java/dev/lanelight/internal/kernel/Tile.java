package dev.lanelight.internal.kernel;

import java.util.Arrays;

/**
 * The nearest triangle at each sample of a square of the screen, which one thread owns. A sample's
 * <em>pixel index</em> is {@code y * STRIDE + x}. Kernels may overrun into the padding right and
 * below.
 */
public final class Tile {
  /** With larger tiles, fewer meshlets overlap two; this size still fits the second-level cache. */
  public static final int SIZE = 128;

  public static final int STRIDE = SIZE + SampleBatch.MAX_LANES;

  /**
   * Vectors cannot divide integers: a pixel index times {@link #ROW_FACTOR}, shifted by this, is
   * its row.
   */
  public static final int ROW_SHIFT = 23;

  public static final int ROW_FACTOR = (1 << ROW_SHIFT) / STRIDE + 1;

  /** The rows below a tile that a kernel may write: a small triangle's span, and one more. */
  public static final int PADDING_ROWS = 9;

  /** The length of a plane. */
  public static final int AREA = STRIDE * (SIZE + PADDING_ROWS);

  /** A pixel index in the padding, for lanes that hold no sample. */
  public static final int NOWHERE = AREA - SampleBatch.MAX_LANES;

  /** The number of no triangle. */
  public static final int EMPTY = -1;

  /** Reversed depth, as a view defines it; 0 where nothing is drawn. */
  public final float[] reversedDepth = new float[AREA];

  /**
   * The rank of the triangle's meshlet in the tile, above its number in the meshlet. The lower wins
   * a tie.
   */
  public final int[] triangles = new int[AREA];

  public int left;
  public int top;
  public int width;
  public int height;

  /** Returns the number of tiles that cover a screen. */
  public static int count(int screenWidth, int screenHeight) {
    return Math.ceilDiv(screenWidth, SIZE) * Math.ceilDiv(screenHeight, SIZE);
  }

  /**
   * Makes this the tile with a number, counted in rows from the top left. It keeps its contents.
   */
  public void moveTo(int number, int screenWidth, int screenHeight) {
    int columns = Math.ceilDiv(screenWidth, SIZE);
    left = number % columns * SIZE;
    top = number / columns * SIZE;
    width = Math.min(SIZE, screenWidth - left);
    height = Math.min(SIZE, screenHeight - top);
  }

  public void clear() {
    Arrays.fill(reversedDepth, 0, height * STRIDE, 0);
    Arrays.fill(triangles, 0, height * STRIDE, EMPTY);
  }
}
