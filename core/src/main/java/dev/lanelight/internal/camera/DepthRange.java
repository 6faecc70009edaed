package dev.lanelight.internal.camera;

import dev.lanelight.model.Bounds;
import dev.lanelight.model.Vec3;

/** The least and the greatest depth of a box along a view axis. */
public record DepthRange(double near, double far) {
  public static DepthRange of(Bounds box, Pose pose) {
    if (box.isEmpty()) {
      return new DepthRange(0, 1);
    }
    Vec3 half = box.max().minus(box.center());
    Vec3 axis = pose.forward();
    double reach =
        Math.abs(half.x() * axis.x())
            + Math.abs(half.y() * axis.y())
            + Math.abs(half.z() * axis.z());
    double middle = pose.depthOf(box.center());
    // A flat box seen head-on still needs some depth, and its faces must not sit on the limits.
    double margin = Math.max(1e-3 * box.radius(), 1e-5 * Math.abs(middle)) + Float.MIN_NORMAL;
    return new DepthRange(middle - reach - margin, middle + reach + margin);
  }

  /**
   * Returns a far depth for a parallel view that starts at {@code start}: all reversed depth is
   * above 1/2.
   */
  public double parallelFar(double start) {
    return start + 2 * Math.max(far - start, (far - near) / 1024);
  }
}
