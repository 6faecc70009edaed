package dev.lanelight.internal.shape;

import dev.lanelight.model.Vec3;

/** A closed curve over t from 0 to 1, with a frame that also closes. */
@FunctionalInterface
interface Curve {
  /** The step of the finite differences that give tangents. */
  double STEP = 1e-6;

  /** A point, and a reference normal there, which is never parallel to the tangent. */
  record Point(Vec3 position, Vec3 normal) {}

  Point at(double t);

  /** Returns the circle of radius 1 about the y axis, starting at the back. */
  static Curve circle() {
    return t -> {
      Vec3 position = new Vec3(-StrictMath.sin(Math.TAU * t), 0, -StrictMath.cos(Math.TAU * t));
      return new Point(position, position.times(-1));
    };
  }

  /** Returns a trefoil that faces +z. It bends more evenly than the torus knot of its kind. */
  static Curve trefoil() {
    return t -> {
      double angle = Math.TAU * t;
      return new Point(
          new Vec3(
              StrictMath.sin(2 * angle) + 0.5 * StrictMath.sin(angle),
              StrictMath.cos(2 * angle) - 0.5 * StrictMath.cos(angle),
              0.46 * StrictMath.sin(3 * angle)),
          Vec3.Z);
    };
  }

  /** Returns the knot that goes p times about the z axis and q times through a ring of radius 1. */
  static Curve torusKnot(int p, int q) {
    double minorRadius = 0.45;
    return t -> {
      double longitude = Math.TAU * p * t;
      double latitude = Math.TAU * q * t;
      Vec3 radial = new Vec3(-StrictMath.sin(longitude), StrictMath.cos(longitude), 0);
      Vec3 normal =
          radial.times(StrictMath.cos(latitude)).plus(Vec3.Z.times(StrictMath.sin(latitude)));
      return new Point(radial.plus(normal.times(minorRadius)), normal);
    };
  }

  /**
   * Returns a helix that winds a whole number of turns around this curve, starting at a phase given
   * in turns.
   */
  default Curve strand(double distance, int turns, double phase) {
    return t -> {
      Sweep.Ring frame = ring(t, distance, 0);
      double angle = Math.TAU * (turns * t + phase);
      Vec3 binormal = frame.axis().cross(frame.seam());
      Vec3 normal =
          frame.seam().times(StrictMath.cos(angle)).plus(binormal.times(StrictMath.sin(angle)));
      return new Point(frame.center().plus(normal.times(distance)), normal);
    };
  }

  /** Returns a tube around this curve, in which u runs around and v along. */
  default Sweep tube(double radius, int around, int along) {
    return new Sweep(
        around, along + 1, i -> ring((double) (i % along) / along, radius, (double) i / along));
  }

  private Sweep.Ring ring(double t, double radius, double v) {
    Point point = at(t);
    Vec3 tangent = at(t + STEP).position().minus(point.position()).unit();
    Vec3 seam = point.normal().minus(tangent.times(point.normal().dot(tangent))).unit();
    return new Sweep.Ring(point.position(), tangent, seam, radius, 0, v);
  }
}
