package dev.lanelight.model;

/**
 * A calibrated lens, in pixels: the focal lengths and the principal point. The picture's top left
 * corner is (0, 0), so pixel centres lie at half-integers, as in COLMAP. OpenCV's principal point
 * is 0.5 less on each axis.
 */
public record Intrinsics(double fx, double fy, double cx, double cy) {

  private static final double MAX_OFFSET = 65536;
  private static final double MAX_ASPECT = 16;

  /** Refuses numbers that no lens has. */
  public Intrinsics {
    Require.positive("the focal length FX", fx);
    Require.positive("the focal length FY", fy);
    Require.between("FX divided by FY", fx / fy, 1 / MAX_ASPECT, MAX_ASPECT);
    Require.between("the principal point's CX", cx, -MAX_OFFSET, MAX_OFFSET);
    Require.between("the principal point's CY", cy, -MAX_OFFSET, MAX_OFFSET);
  }
}
