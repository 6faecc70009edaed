package dev.lanelight.internal.ray;

/** The sphere of radius 1 about zero. */
record UnitSphere() implements AnalyticShape {
  /** Keeps the slopes of u and v finite at the poles. */
  private static final double MIN_RADIUS_SQUARED = 1e-12;

  @Override
  public double intersect(ObjectSpaceRay objectRay, double after) {
    double middle = objectRay.closest();
    double half = objectRay.halfChord(1);
    if (middle - half > after) {
      return middle - half;
    }
    return middle + half > after ? middle + half : Double.NaN;
  }

  @Override
  public void findGradient(ObjectSpaceRay objectRay) {
    System.arraycopy(objectRay.point, 0, objectRay.gradient, 0, 3);
  }

  static double u(double[] point) {
    return 0.5 + StrictMath.atan2(point[0], point[2]) / (2 * Math.PI);
  }

  static double v(double[] point) {
    return 0.5 + StrictMath.asin(Math.clamp(point[1], -1, 1)) / Math.PI;
  }

  /** Returns the change in u for a step along the tangent plane, without a jump at the seam. */
  static double deltaU(double[] point, double dx, double dz) {
    return (point[2] * dx - point[0] * dz) / (2 * Math.PI * radiusSquared(point));
  }

  static double deltaV(double[] point, double dy) {
    return dy / (Math.PI * Math.sqrt(radiusSquared(point)));
  }

  private static double radiusSquared(double[] point) {
    return point[0] * point[0] + point[2] * point[2] + MIN_RADIUS_SQUARED;
  }
}
