package dev.lanelight.internal.raster;

import dev.lanelight.internal.camera.View;

/**
 * How wide the square of a point is drawn, in subsamples.
 *
 * @param least the width at any depth
 * @param perDepth if above 0, the width grows to this times the reversed depth, as a solid's would
 * @param most the limit to that
 */
public record PointSize(float least, float perDepth, float most) {
  /** Returns one width for all depths, given in samples. */
  public static PointSize fixed(double samples) {
    float width = (float) (samples * Screen.SUBSAMPLES);
    return new PointSize(width, 0, width);
  }

  /**
   * Returns the size of squares that are {@code worldWidth} wide, within limits given in samples.
   *
   * @param nearestDepth a depth that no point is nearer than
   */
  public static PointSize ofWorldWidth(
      double worldWidth, View view, double nearestDepth, double minSamples, double maxSamples) {
    double atUnitDepth = worldWidth / view.step();
    double widest =
        view.parallel() ? atUnitDepth : atUnitDepth / Math.max(nearestDepth, view.near());
    double most = Math.clamp(widest, minSamples, maxSamples);
    return view.parallel()
        ? fixed(most)
        : new PointSize(
            (float) (minSamples * Screen.SUBSAMPLES),
            (float) (atUnitDepth / view.near() * Screen.SUBSAMPLES),
            (float) (most * Screen.SUBSAMPLES));
  }

  int halfWidth(float reversedDepth) {
    float width = perDepth * reversedDepth;
    return (int) ((width > least ? (width < most ? width : most) : least) / 2 + 0.5f);
  }
}
