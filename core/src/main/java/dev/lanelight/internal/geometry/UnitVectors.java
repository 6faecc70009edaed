package dev.lanelight.internal.geometry;

/** Normalises vectors in planes, in double precision so that no scale overflows. */
final class UnitVectors {
  private UnitVectors() {}

  /** Returns whether a file's normal can be used: it is finite and not zero. */
  static boolean hasDirection(float x, float y, float z) {
    float size = Math.abs(x) + Math.abs(y) + Math.abs(z);
    return size > 0 && size < Float.POSITIVE_INFINITY;
  }

  /** Writes a vector at unit length, or zero if it has no direction. */
  static void write(double x, double y, double z, float[] planes, int at, int stride) {
    double squared = x * x + y * y + z * z;
    double scale = 1 / Math.sqrt(squared);
    boolean valid = squared > 0 && squared < Double.POSITIVE_INFINITY;
    planes[at] = valid ? (float) (x * scale) : 0;
    planes[at + stride] = valid ? (float) (y * scale) : 0;
    planes[at + 2 * stride] = valid ? (float) (z * scale) : 0;
  }
}
