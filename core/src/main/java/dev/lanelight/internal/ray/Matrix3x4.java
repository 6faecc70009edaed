package dev.lanelight.internal.ray;

import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;

/** A transform as three rows of four doubles, which can be applied without allocating. */
final class Matrix3x4 {
  private Matrix3x4() {}

  static double[] of(Transform transform) {
    Vec3 x = transform.direction(Vec3.X);
    Vec3 y = transform.direction(Vec3.Y);
    Vec3 z = transform.direction(Vec3.Z);
    Vec3 origin = transform.point(Vec3.ZERO);
    return new double[] {
      x.x(),
      y.x(),
      z.x(),
      origin.x(),
      x.y(),
      y.y(),
      z.y(),
      origin.y(),
      x.z(),
      y.z(),
      z.z(),
      origin.z()
    };
  }

  /** Returns one coordinate of a transformed point. */
  static double point(double[] rows, int axis, double x, double y, double z) {
    return direction(rows, axis, x, y, z) + rows[4 * axis + 3];
  }

  /** Returns one coordinate of a transformed direction. */
  static double direction(double[] rows, int axis, double x, double y, double z) {
    return rows[4 * axis] * x + rows[4 * axis + 1] * y + rows[4 * axis + 2] * z;
  }

  /** Returns one coordinate of a direction times the transpose, which takes normals back. */
  static double transposedDirection(double[] rows, int axis, double x, double y, double z) {
    return rows[axis] * x + rows[4 + axis] * y + rows[8 + axis] * z;
  }
}
