package dev.lanelight.internal.raster;

import dev.lanelight.internal.kernel.Tile;
import java.util.Arrays;

/**
 * Every transparent fragment in front of the opaque surface, in depth order at each sample. The
 * order in which triangles arrive does not matter, and they may intersect.
 */
public final class TransparentLayers implements FragmentSink {
  /** Bounds a tile's memory. A sample with more layers keeps the nearest. */
  static final int MAX_LAYERS = 256;

  /** A sample this opaque shows nothing of what is behind it. */
  private static final float COVERED = 0.9999f;

  private static final int NONE = -1;

  private final Tile tile;
  private final DepthTest depthTest;

  /** Each sample's chain of nodes: farthest first while they arrive, nearest first while peeled. */
  private int[] heads = new int[0];

  private short[] depths = new short[0];
  private int[] pixelIndices = new int[0];
  private int pixelCount;

  /** The pixel indices that still have layers are the first {@code activeCount}. */
  private int activeCount;

  private long[] keys = new long[0];
  private int[] links = new int[0];
  private int nodeCount;
  private int[] triangles = new int[0];
  private float[] reversedDepth = new float[0];

  TransparentLayers(Tile tile, DepthTest depthTest) {
    this.tile = tile;
    this.depthTest = depthTest;
  }

  public boolean isEmpty() {
    return pixelCount == 0;
  }

  /** Returns the triangle at each pixel index in the current layer. */
  public int[] triangles() {
    return triangles;
  }

  /** Returns the number of samples in the current layer. */
  public int size() {
    return activeCount;
  }

  /** Returns the pixel index of one of the current layer's samples. */
  public int pixelIndex(int index) {
    return pixelIndices[index];
  }

  public float reversedDepth(int pixelIndex) {
    return reversedDepth[pixelIndex];
  }

  /** Turns the chains round, once all fragments are in. */
  public void startPeeling() {
    activeCount = pixelCount;
    for (int i = 0; i < pixelCount; i++) {
      int reversed = NONE;
      for (int node = heads[pixelIndices[i]]; node != NONE; ) {
        int next = links[node];
        links[node] = reversed;
        reversed = node;
        node = next;
      }
      heads[pixelIndices[i]] = reversed;
    }
  }

  /**
   * Moves to the next layer from the front, or returns false if there is none. Samples whose alpha
   * so far hides the rest drop out, and lose their opaque triangle too.
   */
  public boolean peel(float[] alphas, int offset) {
    for (int i = activeCount - 1; i >= 0; i--) {
      int pixelIndex = pixelIndices[i];
      int node = heads[pixelIndex];
      boolean covered = alphas[offset + pixelIndex] >= COVERED;
      if (covered) {
        tile.triangles[pixelIndex] = Tile.EMPTY;
      }
      if (covered || node == NONE) {
        triangles[pixelIndex] = Tile.EMPTY;
        pixelIndices[i] = pixelIndices[--activeCount];
        pixelIndices[activeCount] = pixelIndex;
      } else {
        triangles[pixelIndex] = Fragments.triangleOf(keys[node]);
        reversedDepth[pixelIndex] = Fragments.reversedDepthOf(keys[node]);
        heads[pixelIndex] = links[node];
      }
    }
    return activeCount > 0;
  }

  void clear() {
    for (int i = 0; i < pixelCount; i++) {
      heads[pixelIndices[i]] = NONE;
      depths[pixelIndices[i]] = 0;
      triangles[pixelIndices[i]] = Tile.EMPTY;
    }
    pixelCount = 0;
    nodeCount = 0;
  }

  /** Takes the fragments that lie in the tile and in front of its opaque surface. */
  @Override
  public void add(Fragments fragments) {
    reserve(fragments.count);
    for (int i = 0; i < fragments.count; i++) {
      int pixelIndex = fragments.pixelIndices[i];
      long key = Fragments.key(fragments.reversedDepth[i], fragments.triangles[i]);
      if (depthTest.passes(fragments.reversedDepth[i], fragments.triangles[i], pixelIndex)
          && pixelIndex % Tile.STRIDE < tile.width
          && pixelIndex / Tile.STRIDE < tile.height) {
        insert(pixelIndex, key);
      }
    }
    fragments.count = 0;
  }

  private void insert(int pixelIndex, long key) {
    int node;
    if (depths[pixelIndex] < MAX_LAYERS) {
      if (depths[pixelIndex]++ == 0) {
        pixelIndices[pixelCount++] = pixelIndex;
      }
      node = nodeCount++;
    } else if (key > keys[heads[pixelIndex]]) {
      node = heads[pixelIndex];
      heads[pixelIndex] = links[node];
    } else {
      return;
    }
    keys[node] = key;
    int before = NONE;
    int after = heads[pixelIndex];
    while (after != NONE && keys[after] < key) {
      before = after;
      after = links[after];
    }
    links[node] = after;
    if (before == NONE) {
      heads[pixelIndex] = node;
    } else {
      links[before] = node;
    }
  }

  /** Most scenes have no layers, and never allocate these. */
  private void reserve(int more) {
    if (heads.length == 0) {
      heads = new int[Tile.AREA];
      depths = new short[Tile.AREA];
      pixelIndices = new int[Tile.AREA];
      triangles = new int[Tile.AREA];
      reversedDepth = new float[Tile.AREA];
      Arrays.fill(heads, NONE);
      Arrays.fill(triangles, Tile.EMPTY);
    }
    if (keys.length < nodeCount + more) {
      keys = Arrays.copyOf(keys, 2 * (nodeCount + more));
      links = Arrays.copyOf(links, keys.length);
    }
  }
}
