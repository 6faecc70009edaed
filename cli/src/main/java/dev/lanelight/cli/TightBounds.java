package dev.lanelight.cli;

import dev.lanelight.model.Bounds;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;

/** The box around a scene's vertices. {@link Scene#bounds} is larger where objects are rotated. */
final class TightBounds {
  private TightBounds() {}

  static Bounds of(Scene scene) {
    Bounds bounds = Bounds.EMPTY;
    for (SceneObject object : scene.objects()) {
      boolean moved = !object.transform().equals(Transform.IDENTITY);
      bounds =
          bounds.union(moved ? of(object.geometry().mesh(), object.transform()) : object.bounds());
    }
    return bounds;
  }

  private static Bounds of(Mesh mesh, Transform transform) {
    Vec3 origin = transform.point(mesh.origin());
    Vec3 x = transform.direction(Vec3.X);
    Vec3 y = transform.direction(Vec3.Y);
    Vec3 z = transform.direction(Vec3.Z);
    double[] alongX = range(mesh, x.x(), y.x(), z.x());
    double[] alongY = range(mesh, x.y(), y.y(), z.y());
    double[] alongZ = range(mesh, x.z(), y.z(), z.z());
    return new Bounds(
        origin.plus(new Vec3(alongX[0], alongY[0], alongZ[0])),
        origin.plus(new Vec3(alongX[1], alongY[1], alongZ[1])));
  }

  /** Returns the least and greatest a·x + b·y + c·z of the finite vertices in use. */
  private static double[] range(Mesh mesh, double a, double b, double c) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int vertex : mesh.corners()) {
      double value = a * mesh.x()[vertex] + b * mesh.y()[vertex] + c * mesh.z()[vertex];
      if (Double.isFinite(value)) {
        least = Math.min(least, value);
        greatest = Math.max(greatest, value);
      }
    }
    return new double[] {least, greatest};
  }
}
