package dev.lanelight.model;

/** Range checks whose messages read well at the command line and in a scene file's errors. */
final class Require {
  private Require() {}

  static double between(String name, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new IllegalArgumentException(
          name + " must be from " + plain(min) + " to " + plain(max) + ", not " + plain(value));
    }
    return value;
  }

  static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be a finite number, not " + value);
    }
    return value;
  }

  static double positive(String name, double value) {
    if (finite(name, value) <= 0) {
      throw new IllegalArgumentException(name + " must be above 0, not " + plain(value));
    }
    return value;
  }

  static double notNegative(String name, double value) {
    if (finite(name, value) < 0) {
      throw new IllegalArgumentException(name + " must be 0 or more, not " + plain(value));
    }
    return value;
  }

  static Vec3 finite(String name, Vec3 value) {
    finite(name, value.x());
    finite(name, value.y());
    finite(name, value.z());
    return value;
  }

  static Vec3 direction(String name, Vec3 value) {
    if (finite(name, value).length() == 0) {
      throw new IllegalArgumentException(name + " must be a direction, not 0,0,0");
    }
    return value;
  }

  private static String plain(double value) {
    return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
  }
}
