package dev.lanelight.internal.light;

import dev.lanelight.internal.kernel.SampleBatch;

/**
 * The layout of a camera's depths for ambient occlusion, with an empty margin as wide as its reach.
 *
 * <p>A row holds every fourth texel from column 0, then every fourth from column 1, and so on. The
 * texels of such a phase share a sampling pattern, and each of their taps is one load.
 *
 * @param margin a multiple of {@link #PHASES}
 * @param widthPerDepth with {@code widthAtEye}, a texel's width as in {@link DepthRun}
 * @param axisX where the view axis meets the grid, counted from the margin's corner
 * @param grain the texels over which depth can be trusted: 1, or the width of a cloud's points
 */
public record DepthGrid(
    int width,
    int height,
    int margin,
    float widthPerDepth,
    float widthAtEye,
    float axisX,
    float axisY,
    float grain) {
  public static final int PHASE_BITS = 2;
  public static final int PHASES = 1 << PHASE_BITS;

  /** Columns that make a whole vector in each phase. */
  static final int BLOCK = PHASES * SampleBatch.MAX_LANES;

  /** The depth where nothing is. Its square is still finite. */
  static final float EMPTY = 1e9f;

  /** A texel counts half for a point that is this many texels' widths before or behind it. */
  private static final float TOLERANCE = 2;

  /** More than packing rounds a depth by. */
  private static final float DEPTH_ROUNDING = 1e-4f;

  public int phaseStride() {
    return (Math.ceilDiv(width, BLOCK) * BLOCK + 2 * margin) / PHASES;
  }

  public int stride() {
    return PHASES * phaseStride();
  }

  public int lastColumn() {
    return stride() - 1;
  }

  public int lastRow() {
    return height + 2 * margin - 1;
  }

  public float tolerancePerDepth() {
    return TOLERANCE * grain * widthPerDepth + DEPTH_ROUNDING;
  }

  public float toleranceAtEye() {
    return TOLERANCE * grain * widthAtEye;
  }

  int length() {
    return (lastRow() + 1) * stride();
  }

  /** Returns the index of a texel of the view, or of the margin around it. */
  int index(int x, int y) {
    return (y + margin) * stride()
        + (x & (PHASES - 1)) * phaseStride()
        + ((x + margin) >> PHASE_BITS);
  }

  /** Returns how far the index moves by a step from any texel of a phase. */
  int offset(int phase, int dx, int dy) {
    return index(phase + dx, dy) - index(phase, 0);
  }
}
