package dev.lanelight.model;

import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** An immutable affine transform, in double precision. */
public final class Transform {
  public static final Transform IDENTITY = new Transform(new Matrix4x3d());

  private final Matrix4x3d matrix;

  private Transform(Matrix4x3d matrix) {
    this.matrix = matrix;
  }

  /** Returns the transform that takes the unit axes to these vectors and zero to {@code origin}. */
  public static Transform ofAxes(Vec3 x, Vec3 y, Vec3 z, Vec3 origin) {
    return new Transform(
        new Matrix4x3d(
            x.x(),
            x.y(),
            x.z(),
            y.x(),
            y.y(),
            y.z(),
            z.x(),
            z.y(),
            z.z(),
            origin.x(),
            origin.y(),
            origin.z()));
  }

  public static Transform translation(Vec3 offset) {
    return ofAxes(Vec3.X, Vec3.Y, Vec3.Z, offset);
  }

  public static Transform scaling(Vec3 factors) {
    return new Transform(new Matrix4x3d().scaling(factors.x(), factors.y(), factors.z()));
  }

  /** Returns a turn that is counter-clockwise when the axis points at the viewer. */
  public static Transform rotation(Vec3 axis, double degrees) {
    Vec3 unit = Require.direction("a rotation's axis", axis).unit();
    return new Transform(
        new Matrix4x3d().rotation(Math.toRadians(degrees), unit.x(), unit.y(), unit.z()));
  }

  /** Returns the transform that applies this one and then {@code next}. */
  public Transform then(Transform next) {
    return new Transform(next.matrix.mul(matrix, new Matrix4x3d()));
  }

  /** Returns the inverse, whose entries are not finite if the determinant is zero. */
  public Transform inverse() {
    return new Transform(matrix.invert(new Matrix4x3d()));
  }

  /** Returns the factor by which volumes grow; it is negative for a mirror image. */
  public double determinant() {
    return matrix.determinant();
  }

  public Vec3 point(Vec3 point) {
    return toVec3(matrix.transformPosition(new Vector3d(point.x(), point.y(), point.z())));
  }

  public Vec3 direction(Vec3 direction) {
    return toVec3(
        matrix.transformDirection(new Vector3d(direction.x(), direction.y(), direction.z())));
  }

  /** Returns the box around a transformed box. */
  public Bounds bounds(Bounds box) {
    Bounds result = Bounds.EMPTY;
    for (Vec3 corner : box.corners()) {
      Vec3 moved = point(corner);
      result = result.union(new Bounds(moved, moved));
    }
    return result;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Transform that && matrix.equals(that.matrix, 0);
  }

  @Override
  public int hashCode() {
    return Double.hashCode(matrix.m00() + matrix.m30() + matrix.m31() + matrix.m32() + 0.0);
  }

  private static Vec3 toVec3(Vector3d vector) {
    return new Vec3(vector.x, vector.y, vector.z);
  }
}
