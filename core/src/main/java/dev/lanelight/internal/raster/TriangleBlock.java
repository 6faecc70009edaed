package dev.lanelight.internal.raster;

/**
 * A piece of a large triangle, at most {@value #SIZE} samples square, with all values at its top
 * left.
 */
public final class TriangleBlock {
  public static final int SIZE = 16;

  /** The edge functions, which are negative outside, and their steps to the right and down. */
  public int edgeA;

  public int edgeB;
  public int edgeC;
  public int rightA;
  public int rightB;
  public int rightC;
  public int downA;
  public int downB;
  public int downC;

  /** Reversed depth and its steps. */
  public float reversedDepth;

  public float reversedDepthRight;
  public float reversedDepthDown;

  /**
   * The bits of the corners' least and greatest reversed depth, which a sliver's steep plane could
   * leave.
   */
  public int minBits;

  public int maxBits;

  public int triangle;
  public int pixelIndex;
  public int width;
  public int height;
}
