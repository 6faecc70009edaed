package dev.lanelight.model;

import java.util.ArrayList;
import java.util.List;

/** An axis-aligned box. */
public record Bounds(Vec3 min, Vec3 max) {
  /** The box around nothing. */
  public static final Bounds EMPTY =
      new Bounds(
          new Vec3(1, 1, 1).times(Double.POSITIVE_INFINITY),
          new Vec3(1, 1, 1).times(Double.NEGATIVE_INFINITY));

  public boolean isEmpty() {
    return !(min.x() <= max.x());
  }

  /** Returns the middle of the box, or zero if it is empty. */
  public Vec3 center() {
    return isEmpty() ? Vec3.ZERO : min.plus(max).times(0.5);
  }

  /** Returns half the diagonal, or zero if the box is empty. */
  public double radius() {
    return isEmpty() ? 0 : max.minus(min).length() / 2;
  }

  /** Returns the box around this one and another. */
  public Bounds union(Bounds other) {
    return new Bounds(
        new Vec3(
            Math.min(min.x(), other.min.x()),
            Math.min(min.y(), other.min.y()),
            Math.min(min.z(), other.min.z())),
        new Vec3(
            Math.max(max.x(), other.max.x()),
            Math.max(max.y(), other.max.y()),
            Math.max(max.z(), other.max.z())));
  }

  /** Returns the eight corners, or none if the box is empty. */
  public List<Vec3> corners() {
    List<Vec3> corners = new ArrayList<>(8);
    for (int i = 0; i < 8 && !isEmpty(); i++) {
      corners.add(
          new Vec3(
              (i & 1) == 0 ? min.x() : max.x(),
              (i & 2) == 0 ? min.y() : max.y(),
              (i & 4) == 0 ? min.z() : max.z()));
    }
    return corners;
  }
}
