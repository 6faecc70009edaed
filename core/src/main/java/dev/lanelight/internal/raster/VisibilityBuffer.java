package dev.lanelight.internal.raster;

import dev.lanelight.internal.kernel.ScreenRegion;
import dev.lanelight.internal.kernel.Tile;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * The nearest streamed primitive at each sample of a region, as a {@linkplain Fragments#key key} of
 * depth and number. All threads write to it at once, and the greatest key wins, so their order does
 * not matter. A tile gets its memory when something first falls in it.
 */
public final class VisibilityBuffer {
  /** A region stays inside the guard band, with room for the widest point. */
  public static final int MAX_SIDE = Screen.GUARD / Screen.SUBSAMPLES - 4 * Tile.SIZE;

  /** A sample's pixel index in a region is {@code y << ROW_BITS | x}. */
  static final int ROW_BITS = 13;

  private static final int TILE_BITS = Integer.numberOfTrailingZeros(Tile.SIZE);
  private static final int IN_TILE = Tile.SIZE - 1;
  private static final int ACROSS_BITS = ROW_BITS - TILE_BITS;
  private static final VarHandle KEYS = MethodHandles.arrayElementVarHandle(long[].class);

  /** Read without a lock: a thread that sees a new array also sees its zeros. */
  private long[] @Nullable [] tiles = new long[0][];

  private ScreenRegion region = ScreenRegion.whole(0, 0);

  /** Starts an empty region. */
  public void begin(ScreenRegion newRegion) {
    region = newRegion;
    tiles = new long[1 << (2 * ACROSS_BITS)][];
  }

  /** Gives the memory up. */
  public void release() {
    tiles = new long[0][];
  }

  /** Returns how many runs of one primitive the rows of a tile hold. */
  public int countRuns(Tile tile) {
    long[] keys = keysOf(tile);
    int runs = 0;
    for (int row = 0; keys != null && row < keys.length; row += Tile.SIZE) {
      runs += countRuns(keys, row);
    }
    return runs;
  }

  ScreenRegion region() {
    return region;
  }

  /** Takes fragments with the region's pixel indices, and empties the list. */
  void add(Fragments fragments) {
    for (int i = 0; i < fragments.count; i++) {
      int x = fragments.pixelIndices[i] & ((1 << ROW_BITS) - 1);
      int y = fragments.pixelIndices[i] >> ROW_BITS;
      raise(
          keysAt(x, y),
          offset(x, y),
          Fragments.key(fragments.reversedDepth[i], fragments.triangles[i]));
    }
    fragments.count = 0;
  }

  /** Does the same for fragments with the pixel indices of a tile. */
  void add(Fragments fragments, Tile tile) {
    for (int i = 0; i < fragments.count; i++) {
      int y = fragments.pixelIndices[i] / Tile.STRIDE;
      int x = fragments.pixelIndices[i] - y * Tile.STRIDE;
      if (x < tile.width && y < tile.height) {
        raise(
            keysAt(tile.left - region.left(), tile.top - region.top()),
            offset(x, y),
            Fragments.key(fragments.reversedDepth[i], fragments.triangles[i]));
      }
    }
    fragments.count = 0;
  }

  /** Offers one key to a rectangle that lies in the region and is not empty. */
  void fill(int left, int top, int right, int bottom, long key) {
    if (((left ^ (right - 1)) | (top ^ (bottom - 1))) >> TILE_BITS == 0) {
      long[] keys = keysAt(left, top);
      for (int row = offset(left, top), y = top; y < bottom; y++, row += Tile.SIZE) {
        for (int at = row; at < row + right - left; at++) {
          raise(keys, at, key);
        }
      }
    } else {
      fillAcrossTiles(left, top, right, bottom, key);
    }
  }

  /** Fills a tile and the primitives' numbers, or returns false if nothing fell in it. */
  boolean load(Tile tile, int[] numbers) {
    long[] keys = keysOf(tile);
    for (int y = 0; keys != null && y < tile.height; y++) {
      loadRow(keys, y, tile, numbers);
    }
    return keys != null;
  }

  private void fillAcrossTiles(int left, int top, int right, int bottom, long key) {
    for (int y = top; y < bottom; y++) {
      for (int x = left; x < right; x++) {
        raise(keysAt(x, y), offset(x, y), key);
      }
    }
  }

  private static void loadRow(long[] keys, int y, Tile tile, int[] numbers) {
    for (int x = 0; x < Tile.SIZE; x++) {
      long key = keys[y * Tile.SIZE + x];
      tile.reversedDepth[y * Tile.STRIDE + x] = Fragments.reversedDepthOf(key);
      tile.triangles[y * Tile.STRIDE + x] = Tile.EMPTY + (int) (-key >> 63);
      numbers[y * Tile.STRIDE + x] = Fragments.triangleOf(key);
    }
  }

  private static int countRuns(long[] keys, int row) {
    int runs = 0;
    int before = 0;
    for (int at = row; at < row + Tile.SIZE; at++) {
      int number = (int) keys[at];
      int change = number ^ before;
      runs += ((change | -change) & (number | -number)) >>> 31;
      before = number;
    }
    return runs;
  }

  /** Most fragments lose, and cost only the plain read. */
  private static void raise(long[] keys, int at, long key) {
    for (long held = keys[at]; key > held; ) {
      long seen = (long) KEYS.compareAndExchange(keys, at, held, key);
      held = seen == held ? key : seen;
    }
  }

  private long @Nullable [] keysOf(Tile tile) {
    return tiles.length == 0
        ? null
        : tiles[index(tile.left - region.left(), tile.top - region.top())];
  }

  private long[] keysAt(int x, int y) {
    long[] keys = tiles[index(x, y)];
    return keys != null ? keys : allocate(index(x, y));
  }

  private synchronized long[] allocate(int index) {
    long[] keys = tiles[index];
    if (keys == null) {
      keys = new long[Tile.SIZE * Tile.SIZE];
      tiles[index] = keys;
    }
    return keys;
  }

  private static int index(int x, int y) {
    return ((y >> TILE_BITS) << ACROSS_BITS) | (x >> TILE_BITS);
  }

  private static int offset(int x, int y) {
    return ((y & IN_TILE) << TILE_BITS) | (x & IN_TILE);
  }
}
