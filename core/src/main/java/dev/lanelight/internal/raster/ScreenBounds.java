package dev.lanelight.internal.raster;

import dev.lanelight.internal.kernel.SampleBatch;

/** The screen extents of a group of meshlets, as planes with one float for each meshlet. */
public final class ScreenBounds {
  public static final int GROUP = 256;
  public static final int STRIDE = GROUP + SampleBatch.MAX_LANES;

  /** The least x, y and reversed depth; the greatest of each is in the next plane. */
  public static final int LEFT = 0;

  public static final int TOP = 2 * STRIDE;
  public static final int FARTHEST = 4 * STRIDE;

  public static final int RIGHT = LEFT + STRIDE;
  public static final int BOTTOM = TOP + STRIDE;
  public static final int NEAREST = FARTHEST + STRIDE;
  public static final int LENGTH = 6 * STRIDE;

  /** Beyond every screen. */
  public static final float LIMIT = 1e9f;

  private ScreenBounds() {}
}
