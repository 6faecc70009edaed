package dev.lanelight.internal.integrator;

import dev.lanelight.internal.kernel.Tile;

/** A range of depth at each pixel index of a tile, as two reversed depths. It may be empty. */
final class DepthIntervals {
  final float[] starts = new float[Tile.AREA];
  final float[] ends = new float[Tile.AREA];
}
