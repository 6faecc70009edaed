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

  /** Stands for a streamed primitive, whose number the rasterizer keeps beside the tile. */
  public static final int STREAMED = EMPTY - 1;

  /** Reversed depth, as a view defines it; 0 where nothing is drawn. */
  public final float[] reversedDepth = new float[AREA];

  /** The rank of the triangle's meshlet in the tile, above its number in the meshlet. */
  public final int[] triangles = new int[AREA];

  public int left;
  public int top;
  public int width;
  public int height;

  /** Makes this the tile of a region with a number, counted in rows. It keeps its contents. */
  public void moveTo(ScreenRegion region, int number) {
    int columns = Math.ceilDiv(region.width(), SIZE);
    moveTo(region, number % columns, number / columns);
  }

  public void moveTo(ScreenRegion region, int column, int row) {
    left = region.left() + column * SIZE;
    top = region.top() + row * SIZE;
    width = Math.min(SIZE, region.width() - column * SIZE);
    height = Math.min(SIZE, region.height() - row * SIZE);
  }

  public void clear() {
    Arrays.fill(reversedDepth, 0, height * STRIDE, 0);
    Arrays.fill(triangles, 0, height * STRIDE, EMPTY);
  }
}
