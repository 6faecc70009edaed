package dev.lanelight.internal.raster;

import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.Tile;

/**
 * Draws a triangle as blocks of pixel spans. It is set up in {@code long}; each block that it
 * overlaps is stepped in {@code int}, without edge tests if the block lies inside.
 */
final class LargeTriangles {
  /**
   * An edge function this far from zero keeps its sign across a block, and cannot overflow in one.
   */
  private static final long DEEP_INSIDE = 1 << 30;

  private static final int LAST = TriangleBlock.SIZE - 1;

  private final Tile tile;
  private final Fragments fragments;

  private final TriangleBlock block = new TriangleBlock();
  private CoverageKernels kernels = CoverageKernels.SCALAR;
  private MeshletKernels meshletKernels = MeshletKernels.SCALAR;
  private FragmentSink sink = unused -> {};
  private boolean intoTile;

  /**
   * The edge functions and the reversed depth at the tile's corner, and the reversed depth's steps.
   */
  private long edgeA;

  private long edgeB;
  private long edgeC;
  private double reversedDepth;
  private double reversedDepthRight;
  private double reversedDepthDown;

  LargeTriangles(Tile tile, Fragments fragments) {
    this.tile = tile;
    this.fragments = fragments;
  }

  /** If the sink is the tile's depth test, blocks go straight to the tile, and only ties to it. */
  void begin(Kernels backend, FragmentSink newSink, boolean isTile) {
    kernels = CoverageKernels.of(backend);
    meshletKernels = MeshletKernels.of(backend);
    sink = newSink;
    intoTile = isTile;
  }

  /**
   * Draws the triangle of a polygon's fan that ends at a corner, or returns false if it is culled.
   */
  boolean draw(Polygon polygon, int last, int number, int backSign, boolean cullBack) {
    int[] x = polygon.x;
    int[] y = polygon.y;
    long area =
        (long) (x[last - 1] - x[0]) * (y[last] - y[0])
            - (long) (y[last - 1] - y[0]) * (x[last] - x[0]);
    boolean isBack = area * backSign > 0;
    if (area == 0 || (isBack && cullBack)) {
      return false;
    }
    int b = area > 0 ? last - 1 : last;
    int c = area > 0 ? last : last - 1;
    int left = Math.max(Screen.ceil(Math.min(x[0], Math.min(x[b], x[c]))), 0);
    int top = Math.max(Screen.ceil(Math.min(y[0], Math.min(y[b], y[c]))), 0);
    int right = Math.min(Screen.floor(Math.max(x[0], Math.max(x[b], x[c]))) + 1, tile.width);
    int bottom = Math.min(Screen.floor(Math.max(y[0], Math.max(y[b], y[c]))) + 1, tile.height);
    setUpEdges(x[0], y[0], x[b], y[b], x[c], y[c]);
    if (left < right
        && top < bottom
        && mayCover(left, top, right - 1, bottom - 1)
        && !(intoTile && isHidden(polygon, last, left, top, right, bottom))) {
      block.triangle = number;
      setUpReversedDepth(polygon, b, c, Math.abs(area));
      if (isBack) {
        biasBackFace(polygon.reversedDepth[0]);
      }
      traverse(left, top, right, bottom);
      return true;
    }
    return false;
  }

  /**
   * Returns false if a rectangle lies outside one of the edges, as it often does beside a long
   * triangle.
   */
  private boolean mayCover(int left, int top, int right, int bottom) {
    return ((edgeA + most(block.rightA, left, right) + most(block.downA, top, bottom))
            | (edgeB + most(block.rightB, left, right) + most(block.downB, top, bottom))
            | (edgeC + most(block.rightC, left, right) + most(block.downC, top, bottom)))
        >= 0;
  }

  /**
   * Reading the depths under a triangle costs a fraction of drawing it, and most that show stop at
   * the first row.
   */
  private boolean isHidden(Polygon polygon, int last, int left, int top, int right, int bottom) {
    float[] z = polygon.reversedDepth;
    float nearest = Math.max(z[0], Math.max(z[last - 1], z[last]));
    return meshletKernels.isHidden(
        tile.reversedDepth, top * Tile.STRIDE + left, right - left, bottom - top, nearest);
  }

  private static long most(int step, int from, int to) {
    return Math.max((long) step * from, (long) step * to);
  }

  private void setUpEdges(int ax, int ay, int bx, int by, int cx, int cy) {
    block.rightA = by - cy;
    block.downA = cx - bx;
    block.rightB = cy - ay;
    block.downB = ax - cx;
    block.rightC = ay - by;
    block.downC = bx - ax;
    edgeA = atCorner(block.rightA, block.downA, bx, by);
    edgeB = atCorner(block.rightB, block.downB, cx, cy);
    edgeC = atCorner(block.rightC, block.downC, ax, ay);
  }

  /**
   * Samples lie at whole multiples of a subsample step, so dividing by it, downwards, keeps every
   * sign.
   */
  private static long atCorner(int right, int down, int x, int y) {
    boolean topLeft = right > 0 || (right == 0 && down > 0);
    return (-(long) right * x - (long) down * y - (topLeft ? 0 : 1)) >> Screen.SUBSAMPLE_BITS;
  }

  private void setUpReversedDepth(Polygon polygon, int b, int c, long area) {
    float[] z = polygon.reversedDepth;
    double scale = Screen.SUBSAMPLES / (double) area;
    double toB = ((double) z[b] - z[0]) * scale;
    double toC = ((double) z[c] - z[0]) * scale;
    reversedDepthRight = toB * block.rightB + toC * block.rightC;
    reversedDepthDown = toB * block.downB + toC * block.downC;
    reversedDepth =
        z[0]
            - (reversedDepthRight * polygon.x[0] + reversedDepthDown * polygon.y[0])
                / Screen.SUBSAMPLES;
    block.reversedDepthRight = (float) reversedDepthRight;
    block.reversedDepthDown = (float) reversedDepthDown;
    int bitsA = Float.floatToRawIntBits(z[0]);
    int bitsB = Float.floatToRawIntBits(z[b]);
    int bitsC = Float.floatToRawIntBits(z[c]);
    block.minBits = Math.min(bitsA, Math.min(bitsB, bitsC));
    block.maxBits = Math.max(bitsA, Math.max(bitsB, bitsC));
  }

  private void biasBackFace(float depth) {
    reversedDepth -=
        (Math.abs(reversedDepthRight) + Math.abs(reversedDepthDown)) * 2 / Screen.SUBSAMPLES
            + depth * Screen.BACK_FACE_BIAS;
    block.minBits = biased(block.minBits);
    block.maxBits = biased(block.maxBits);
  }

  private static int biased(int bits) {
    return Float.floatToRawIntBits(Float.intBitsToFloat(bits) * (1 - Screen.BACK_FACE_BIAS));
  }

  private void traverse(int left, int top, int right, int bottom) {
    for (int y = top; y < bottom; y += TriangleBlock.SIZE) {
      block.height = Math.min(TriangleBlock.SIZE, bottom - y);
      int riseA = rise(block.rightA, block.downA);
      int riseB = rise(block.rightB, block.downB);
      int riseC = rise(block.rightC, block.downC);
      long a = edgeA + (long) left * block.rightA + (long) y * block.downA;
      long b = edgeB + (long) left * block.rightB + (long) y * block.downB;
      long c = edgeC + (long) left * block.rightC + (long) y * block.downC;
      for (int x = left; x < right; x += TriangleBlock.SIZE) {
        if (((a + riseA) | (b + riseB) | (c + riseC)) >= 0) {
          block.width = Math.min(TriangleBlock.SIZE, right - x);
          drawBlock(x, y, a, b, c);
        }
        a += (long) TriangleBlock.SIZE * block.rightA;
        b += (long) TriangleBlock.SIZE * block.rightB;
        c += (long) TriangleBlock.SIZE * block.rightC;
      }
    }
  }

  private void drawBlock(int x, int y, long a, long b, long c) {
    block.pixelIndex = y * Tile.STRIDE + x;
    block.reversedDepth = (float) (reversedDepth + x * reversedDepthRight + y * reversedDepthDown);
    block.edgeA = (int) Math.min(a, DEEP_INSIDE);
    block.edgeB = (int) Math.min(b, DEEP_INSIDE);
    block.edgeC = (int) Math.min(c, DEEP_INSIDE);
    boolean inside =
        ((a - rise(-block.rightA, -block.downA))
                | (b - rise(-block.rightB, -block.downB))
                | (c - rise(-block.rightC, -block.downC)))
            >= 0;
    if (!intoTile || (inside ? kernels.fillBlock(block, tile) : kernels.coverBlock(block, tile))) {
      kernels.listBlock(block, fragments);
      sink.add(fragments);
    }
  }

  /** Returns the most that an edge function gains within the block's rows and full width. */
  private int rise(int right, int down) {
    return Math.max(right, 0) * LAST + Math.max(down, 0) * (block.height - 1);
  }
}
