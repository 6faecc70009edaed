package dev.lanelight.internal.light;

/** Texels of one phase of a row in a {@link DepthGrid}, and a thread's scratch planes for them. */
public final class DepthRun {
  public static final int CAPACITY = 256;

  public final float[] normals = new float[3 * CAPACITY];
  public final float[] horizons = new float[CAPACITY];
  public float[] depths = new float[0];

  /**
   * The first texel's index, and how many follow. Whole vectors, so twins write the same texels.
   */
  public int start;

  public int count;

  /** The first texel's position from the view axis. */
  public float x;

  public float y;

  /** A texel's width at depth z is z·widthPerDepth + widthAtEye. */
  public float widthPerDepth;

  public float widthAtEye;

  /** How far occluders are looked for, in texels. */
  public float reach;
}
