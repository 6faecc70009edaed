package dev.lanelight.internal.integrator;

import dev.lanelight.internal.kernel.Tile;

/** A range of depth at each pixel index of a tile, as two reversed depths. It may be empty. */
public final class DepthIntervals {
  public final float[] starts = new float[Tile.AREA];
  public final float[] ends = new float[Tile.AREA];

  DepthIntervals() {}
}
