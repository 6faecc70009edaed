package dev.lanelight.internal.shape;

import dev.lanelight.model.Vec3;

/** A closed curve over t from 0 to 1, with a frame that also closes. */
@FunctionalInterface
interface Curve {
  /** The step of the differences that give tangents. */
  double STEP = 1e-6;

  /** A point, and a direction there that never lies along the curve. */
  record Point(Vec3 position, Vec3 aside) {}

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
    double reach = 0.45;
    return t -> {
      double about = Math.TAU * p * t;
      double through = Math.TAU * q * t;
      Vec3 spoke = new Vec3(-StrictMath.sin(about), StrictMath.cos(about), 0);
      Vec3 aside = spoke.times(StrictMath.cos(through)).plus(Vec3.Z.times(StrictMath.sin(through)));
      return new Point(spoke.plus(aside.times(reach)), aside);
    };
  }

  /**
   * Returns a helix that winds a whole number of turns around this curve, from a part of a turn.
   */
  default Curve strand(double distance, int turns, double phase) {
    return t -> {
      Sweep.Ring frame = ring(t, distance, 0);
      double angle = Math.TAU * (turns * t + phase);
      Vec3 side = frame.axis().cross(frame.seam());
      Vec3 aside =
          frame.seam().times(StrictMath.cos(angle)).plus(side.times(StrictMath.sin(angle)));
      return new Point(frame.center().plus(aside.times(distance)), aside);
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
    Vec3 seam = point.aside().minus(tangent.times(point.aside().dot(tangent))).unit();
    return new Sweep.Ring(point.position(), tangent, seam, radius, 0, v);
  }
}
