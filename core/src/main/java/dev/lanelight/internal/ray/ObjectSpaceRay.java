package dev.lanelight.internal.ray;

import dev.lanelight.internal.algebra.Polynomial;

/** A ray in an analytic shape's coordinates, in doubles, with one thread's scratch for solving. */
final class ObjectSpaceRay {
  final double[] origin = new double[3];
  final double[] direction = new double[3];

  /** Where {@link #moveTo} went. */
  final double[] point = new double[3];

  /** What {@link AnalyticShape#findGradient} found. */
  final double[] gradient = new double[3];

  final double[][] partialSums = new double[2][Polynomial.MAX_DEGREE + 1];
  final RootFinder roots = new RootFinder();

  /** Sets it from a ray in render space. */
  void set(double[] renderToObject, float x, float y, float z, float dx, float dy, float dz) {
    for (int axis = 0; axis < 3; axis++) {
      origin[axis] = Matrix3x4.point(renderToObject, axis, x, y, z);
      direction[axis] = Matrix3x4.direction(renderToObject, axis, dx, dy, dz);
    }
  }

  void moveTo(double distance) {
    for (int axis = 0; axis < 3; axis++) {
      point[axis] = origin[axis] + distance * direction[axis];
    }
  }

  /** Returns the distance at which the ray comes closest to zero. */
  double closest() {
    return -dot(origin, direction) / dot(direction, direction);
  }

  /**
   * Returns how far either side of {@link #closest} the ray is within a sphere about zero, or NaN.
   * Measuring from there, unlike the usual discriminant, stays accurate for a distant origin.
   */
  double halfChord(double radius) {
    moveTo(closest());
    return Math.sqrt((radius * radius - dot(point, point)) / dot(direction, direction));
  }

  static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }
}
