package dev.lanelight.internal.raster;

import dev.lanelight.internal.kernel.Tile;
import java.util.Arrays;

/**
 * Tells whether what a tile holds so far hides a rectangle.
 *
 * <p>Reversed depth only grows, and meshlets come from near to far. So a square of the tile that
 * has hidden one large meshlet hides those that follow, and is not read again.
 */
final class HierarchicalZ {
  private static final int SQUARE = 16;
  private static final int ACROSS = Tile.SIZE / SQUARE;

  /** Reading a rectangle of up to this many samples is quicker than going through its squares. */
  private static final int SMALL_AREA = 4 * SQUARE * SQUARE;

  private final Tile tile;

  /** For each square, a reversed depth that all of its samples are known to exceed. */
  private final float[] exceeded = new float[ACROSS * ACROSS];

  HierarchicalZ(Tile tile) {
    this.tile = tile;
  }

  void clear() {
    Arrays.fill(exceeded, Float.NEGATIVE_INFINITY);
  }

  /**
   * Returns whether every sample from the top left up to, but not at, the bottom right is nearer.
   */
  boolean occludes(
      int left, int top, int right, int bottom, float nearest, MeshletKernels kernels) {
    if ((right - left) * (bottom - top) <= SMALL_AREA) {
      return read(left, top, right, bottom, nearest, kernels);
    }
    for (int y = top & -SQUARE; y < bottom; y += SQUARE) {
      for (int x = left & -SQUARE; x < right; x += SQUARE) {
        int square = y / SQUARE * ACROSS + x / SQUARE;
        if (exceeded[square] >= nearest) {
          continue;
        }
        int endX = Math.min(x + SQUARE, tile.width);
        int endY = Math.min(y + SQUARE, tile.height);
        if (read(x, y, endX, endY, nearest, kernels)) {
          exceeded[square] = nearest;
        } else if (!read(
            Math.max(x, left),
            Math.max(y, top),
            Math.min(endX, right),
            Math.min(endY, bottom),
            nearest,
            kernels)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean read(
      int left, int top, int right, int bottom, float nearest, MeshletKernels kernels) {
    return kernels.isHidden(
        tile.reversedDepth, top * Tile.STRIDE + left, right - left, bottom - top, nearest);
  }
}
