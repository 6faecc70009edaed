package dev.lanelight.internal.raster;

import dev.lanelight.internal.kernel.Tile;
import java.util.Arrays;

/**
 * Every see-through fragment in front of the opaque surface, in depth order at each sample. The
 * order in which triangles arrive does not matter, and they may intersect.
 */
public final class TransparentLayers {
  /** Bounds a tile's memory. A sample with more layers keeps the nearest. */
  static final int MAX_LAYERS = 256;

  /** A sample this opaque shows nothing of what is behind it. */
  private static final float COVERED = 0.9999f;

  private static final int NONE = -1;

  /** Each sample's chain of nodes: farthest first while they arrive, nearest first while peeled. */
  private int[] heads = new int[0];

  private short[] depths = new short[0];
  private int[] places = new int[0];
  private int placeCount;

  /** The places that still have layers are the first {@code activeCount}. */
  private int activeCount;

  private long[] keys = new long[0];
  private int[] links = new int[0];
  private int nodeCount;
  private int[] triangles = new int[0];
  private float[] nearness = new float[0];

  public boolean isEmpty() {
    return placeCount == 0;
  }

  /** Returns the triangle at each place in the current layer. */
  public int[] triangles() {
    return triangles;
  }

  /** Returns the number of samples in the current layer. */
  public int size() {
    return activeCount;
  }

  /** Returns the place of one of the current layer's samples. */
  public int place(int index) {
    return places[index];
  }

  public float nearness(int place) {
    return nearness[place];
  }

  /** Turns the chains round, once all fragments are in. */
  public void startPeeling() {
    activeCount = placeCount;
    for (int i = 0; i < placeCount; i++) {
      int reversed = NONE;
      for (int node = heads[places[i]]; node != NONE; ) {
        int next = links[node];
        links[node] = reversed;
        reversed = node;
        node = next;
      }
      heads[places[i]] = reversed;
    }
  }

  /**
   * Moves to the next layer from the front, or returns false if there is none. Samples whose alpha
   * so far hides the rest drop out, and lose their opaque triangle too.
   */
  public boolean peel(float[] alphas, int offset, Tile tile) {
    for (int i = activeCount - 1; i >= 0; i--) {
      int place = places[i];
      int node = heads[place];
      boolean covered = alphas[offset + place] >= COVERED;
      if (covered) {
        tile.triangles[place] = Tile.EMPTY;
      }
      if (covered || node == NONE) {
        triangles[place] = Tile.EMPTY;
        places[i] = places[--activeCount];
        places[activeCount] = place;
      } else {
        triangles[place] = Fragments.triangleOf(keys[node]);
        nearness[place] = Fragments.nearnessOf(keys[node]);
        heads[place] = links[node];
      }
    }
    return activeCount > 0;
  }

  void clear() {
    for (int i = 0; i < placeCount; i++) {
      heads[places[i]] = NONE;
      depths[places[i]] = 0;
      triangles[places[i]] = Tile.EMPTY;
    }
    placeCount = 0;
    nodeCount = 0;
  }

  /** Takes the fragments that lie in the tile and in front of its opaque surface. */
  void add(Fragments fragments, Tile tile) {
    reserve(fragments.count);
    for (int i = 0; i < fragments.count; i++) {
      int place = fragments.places[i];
      long key = Fragments.key(fragments.nearness[i], fragments.triangles[i]);
      if (key > Fragments.key(tile.nearness[place], tile.triangles[place])
          && place % Tile.STRIDE < tile.width
          && place / Tile.STRIDE < tile.height) {
        insert(place, key);
      }
    }
    fragments.count = 0;
  }

  private void insert(int place, long key) {
    int node;
    if (depths[place] < MAX_LAYERS) {
      if (depths[place]++ == 0) {
        places[placeCount++] = place;
      }
      node = nodeCount++;
    } else if (key > keys[heads[place]]) {
      node = heads[place];
      heads[place] = links[node];
    } else {
      return;
    }
    keys[node] = key;
    int before = NONE;
    int after = heads[place];
    while (after != NONE && keys[after] < key) {
      before = after;
      after = links[after];
    }
    links[node] = after;
    if (before == NONE) {
      heads[place] = node;
    } else {
      links[before] = node;
    }
  }

  /** Most scenes have no layers, and never allocate these. */
  private void reserve(int more) {
    if (heads.length == 0) {
      heads = new int[Tile.AREA];
      depths = new short[Tile.AREA];
      places = new int[Tile.AREA];
      triangles = new int[Tile.AREA];
      nearness = new float[Tile.AREA];
      Arrays.fill(heads, NONE);
      Arrays.fill(triangles, Tile.EMPTY);
    }
    if (keys.length < nodeCount + more) {
      keys = Arrays.copyOf(keys, 2 * (nodeCount + more));
      links = Arrays.copyOf(links, keys.length);
    }
  }
}
