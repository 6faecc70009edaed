package dev.lanelight.internal.assembly;

/** The corners of a counter-clockwise polygon in a plane. */
final class Polygon2d {
  private final double[] u;
  private final double[] v;

  Polygon2d(double[] u, double[] v) {
    this.u = u;
    this.v = v;
  }

  int size() {
    return u.length;
  }

  double u(int corner) {
    return u[corner];
  }

  double v(int corner) {
    return v[corner];
  }

  /** Returns a number that is positive if the point lies left of the line from a to b. */
  double edgeFunction(int a, int b, double pointU, double pointV) {
    return (u[b] - u[a]) * (pointV - v[a]) - (v[b] - v[a]) * (pointU - u[a]);
  }

  /** Returns a number that is positive if the path through three corners turns left. */
  double orientation(int a, int b, int c) {
    return edgeFunction(a, b, u[c], v[c]);
  }

  boolean coincide(int a, int b) {
    return u[a] == u[b] && v[a] == v[b];
  }
}
