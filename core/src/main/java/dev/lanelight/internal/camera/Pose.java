package dev.lanelight.internal.camera;

import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;

/** A viewpoint in render space, with three unit axes. */
public record Pose(Vec3 eye, Vec3 right, Vec3 up, Vec3 forward) {
  /** Returns the pose that looks in a direction and is as upright as it can be. */
  public static Pose looking(Vec3 eye, Vec3 direction, Vec3 upAxis) {
    Vec3 forward = direction.unit();
    Vec3 right = forward.cross(upAxis.unit());
    if (right.length() < 1e-9) {
      // Straight down or up: keep the front of the scene towards the picture's lower or upper edge.
      right = upAxis.cross(front(upAxis));
    }
    return new Pose(eye, right.unit(), right.unit().cross(forward), forward);
  }

  /** Returns the side from which a scene is seen at azimuth 0: +z, or -y when z is up. */
  public static Vec3 front(Vec3 upAxis) {
    Vec3 up = upAxis.unit();
    Vec3 side = Math.abs(up.z()) < 0.9 ? Vec3.Z : Vec3.Y.times(-Math.signum(up.z()));
    return side.minus(up.times(side.dot(up))).unit();
  }

  /** Converts a direction given as right, up and towards the viewer. */
  public Vec3 direction(double x, double y, double z) {
    return right.times(x).plus(up.times(y)).minus(forward.times(z));
  }

  /** Returns a point's distance along the view axis. */
  public double depthOf(Vec3 point) {
    return point.minus(eye).dot(forward);
  }

  Pose at(Vec3 newEye) {
    return new Pose(newEye, right, up, forward);
  }

  Pose moved(Transform rigid) {
    return new Pose(
        rigid.point(eye), rigid.direction(right), rigid.direction(up), rigid.direction(forward));
  }
}
