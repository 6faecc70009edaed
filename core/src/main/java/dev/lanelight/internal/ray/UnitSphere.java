package dev.lanelight.internal.ray;

/** The sphere of radius 1 about zero. */
record UnitSphere() implements AnalyticShape {
  /** Keeps the slopes of u and v finite at the poles. */
  private static final double LEAST_RING_SQUARED = 1e-12;

  @Override
  public double meet(ObjectSpaceRay line, double after) {
    double middle = line.closest();
    double half = line.halfChord(1);
    if (middle - half > after) {
      return middle - half;
    }
    return middle + half > after ? middle + half : Double.NaN;
  }

  @Override
  public void findGradient(ObjectSpaceRay line) {
    System.arraycopy(line.point, 0, line.gradient, 0, 3);
  }

  static double u(double[] point) {
    return 0.5 + StrictMath.atan2(point[0], point[2]) / (2 * Math.PI);
  }

  static double v(double[] point) {
    return 0.5 + StrictMath.asin(Math.clamp(point[1], -1, 1)) / Math.PI;
  }

  /** Returns the change in u for a step along the tangent plane. It knows no seam. */
  static double stepU(double[] point, double dx, double dz) {
    return (point[2] * dx - point[0] * dz) / (2 * Math.PI * ringSquared(point));
  }

  static double stepV(double[] point, double dy) {
    return dy / (Math.PI * Math.sqrt(ringSquared(point)));
  }

  private static double ringSquared(double[] point) {
    return point[0] * point[0] + point[2] * point[2] + LEAST_RING_SQUARED;
  }
}
