package dev.lanelight.internal.integrator;

import dev.lanelight.internal.kernel.Tile;

/** An interval of depth for each sample of a tile, as two reversed depths. It may be empty. */
final class DepthIntervals {
  final float[] starts = new float[Tile.AREA];
  final float[] ends = new float[Tile.AREA];
}
