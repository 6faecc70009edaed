package dev.lanelight.internal.raster;

import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.kernel.Rounding;

/**
 * Vertices on the screen, relative to a tile or a region: planes of x, y and reversed depth.
 *
 * <p>x and y are snapped to {@value #SUBSAMPLE_BITS} bits below a sample, with samples at whole
 * multiples. They are stored with {@link Rounding#MAGIC} added, so their bits are integers.
 */
public final class Screen {
  public static final int SUBSAMPLE_BITS = 8;
  public static final int SUBSAMPLES = 1 << SUBSAMPLE_BITS;

  /** The guard band: coordinates are clamped here, and triangles that reach it are clipped. */
  public static final int GUARD = 1 << 21;

  /** The ends of the guard band, as coordinates are stored. */
  public static final float MIN_STORED = Rounding.MAGIC - GUARD;

  public static final float MAX_STORED = Rounding.MAGIC + GUARD;

  /** The reversed depth of a vertex in front of the near plane, whose x and y mean nothing. */
  public static final float TOO_NEAR = -1;

  /** Floats from one plane of the vertices to the next. */
  public static final int STRIDE = MeshletMesh.MAX_VERTICES;

  public static final int LENGTH = 3 * STRIDE;

  /**
   * A back face is drawn deeper by this fraction of its depth, and by what snapping can move its
   * depth by, so that of two faces back to back the one that faces the eye wins.
   */
  public static final float BACK_FACE_BIAS = 0x1p-20f;

  private Screen() {}

  /** Returns the sign of a back face's area. With y down, it is positive unless mirrored. */
  static int backSign(Instance instance) {
    return instance.isMirrored() ? -1 : 1;
  }

  /** Returns the integer that a stored coordinate holds. */
  public static int coordinate(float stored) {
    return Float.floatToRawIntBits(stored) - Rounding.MAGIC_BITS;
  }

  /** Returns the first sample at or after a coordinate. */
  public static int ceil(int coordinate) {
    return (coordinate + SUBSAMPLES - 1) >> SUBSAMPLE_BITS;
  }

  /** Returns the last sample at or before a coordinate. */
  public static int floor(int coordinate) {
    return coordinate >> SUBSAMPLE_BITS;
  }

  /**
   * Returns the first column, or row, at or after a stored coordinate, from 0 to {@code last}. A
   * triangle with all its corners in one cell covers no sample.
   */
  static int cell(float stored, int last) {
    return Math.min(Math.max(ceil(coordinate(stored)), 0), last);
  }
}
