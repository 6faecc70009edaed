package dev.lanelight.internal.geometry;

import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;

/** Transforms as the kernels take them: three rows of four floats. */
public final class Matrices {
  private Matrices() {}

  /** Returns the rows that transform points. */
  public static float[] points(Transform transform) {
    return ofColumns(
        transform.direction(Vec3.X),
        transform.direction(Vec3.Y),
        transform.direction(Vec3.Z),
        transform.point(Vec3.ZERO));
  }

  /** Returns rows that give transformed normals their direction, also if the transform flattens. */
  static float[] normals(Transform transform) {
    Vec3 x = transform.direction(Vec3.X);
    Vec3 y = transform.direction(Vec3.Y);
    Vec3 z = transform.direction(Vec3.Z);
    double size = y.cross(z).length() + z.cross(x).length() + x.cross(y).length();
    double scale = (transform.determinant() < 0 ? -3 : 3) / size;
    return ofColumns(
        y.cross(z).times(scale), z.cross(x).times(scale), x.cross(y).times(scale), Vec3.ZERO);
  }

  /** Returns the rows of the matrix with these columns. */
  public static float[] ofColumns(Vec3 x, Vec3 y, Vec3 z, Vec3 offset) {
    return new float[] {
      (float) x.x(), (float) y.x(), (float) z.x(), (float) offset.x(),
      (float) x.y(), (float) y.y(), (float) z.y(), (float) offset.y(),
      (float) x.z(), (float) y.z(), (float) z.z(), (float) offset.z()
    };
  }
}
