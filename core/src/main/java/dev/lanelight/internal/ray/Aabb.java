package dev.lanelight.internal.ray;

import static dev.lanelight.internal.ray.TraceKernels.BOX_PLANES;

/**
 * A box that grows. In an array, a box is six floats: low x, high x, low y, high y, low z, high z.
 */
final class Aabb {
  private float lowX;
  private float highX;
  private float lowY;
  private float highY;
  private float lowZ;
  private float highZ;

  Aabb() {
    clear();
  }

  void clear() {
    lowX = Float.POSITIVE_INFINITY;
    lowY = Float.POSITIVE_INFINITY;
    lowZ = Float.POSITIVE_INFINITY;
    highX = Float.NEGATIVE_INFINITY;
    highY = Float.NEGATIVE_INFINITY;
    highZ = Float.NEGATIVE_INFINITY;
  }

  /** Takes in one of an array's boxes. */
  void add(float[] boxes, int index) {
    int at = BOX_PLANES * index;
    lowX = least(lowX, boxes[at]);
    highX = most(highX, boxes[at + 1]);
    lowY = least(lowY, boxes[at + 2]);
    highY = most(highY, boxes[at + 3]);
    lowZ = least(lowZ, boxes[at + 4]);
    highZ = most(highZ, boxes[at + 5]);
  }

  void add(Aabb other) {
    lowX = least(lowX, other.lowX);
    highX = most(highX, other.highX);
    lowY = least(lowY, other.lowY);
    highY = most(highY, other.highY);
    lowZ = least(lowZ, other.lowZ);
    highZ = most(highZ, other.highZ);
  }

  void add(float x, float y, float z) {
    lowX = least(lowX, x);
    highX = most(highX, x);
    lowY = least(lowY, y);
    highY = most(highY, y);
    lowZ = least(lowZ, z);
    highZ = most(highZ, z);
  }

  /** Grows by {@link Ray#SLACK} of its own coordinates and of {@code reach}. */
  void loosen(float reach) {
    float high = Math.max(highX, Math.max(highY, highZ));
    float low = Math.min(lowX, Math.min(lowY, lowZ));
    float slack = Ray.SLACK * (Math.max(high, -low) + reach);
    add(lowX - slack, lowY - slack, lowZ - slack);
    add(highX + slack, highY + slack, highZ + slack);
  }

  /** Returns half the surface, which is in proportion to the chance that a ray meets the box. */
  double area() {
    double x = size(0);
    double y = size(1);
    double z = size(2);
    return x * y + y * z + z * x;
  }

  float low(int axis) {
    return axis == 0 ? lowX : axis == 1 ? lowY : lowZ;
  }

  double size(int axis) {
    return (double) (axis == 0 ? highX : axis == 1 ? highY : highZ) - low(axis);
  }

  int longestAxis() {
    return size(0) >= size(1) && size(0) >= size(2) ? 0 : size(1) >= size(2) ? 1 : 2;
  }

  /** Writes the six floats, {@code step} apart. */
  void write(float[] to, int at, int step) {
    to[at] = lowX;
    to[at + step] = highX;
    to[at + 2 * step] = lowY;
    to[at + 3 * step] = highY;
    to[at + 4 * step] = lowZ;
    to[at + 5 * step] = highZ;
  }

  /** Returns the middle, along one axis, of one of an array's boxes. */
  static float center(float[] boxes, int index, int axis) {
    return boxes[BOX_PLANES * index + 2 * axis] / 2 + boxes[BOX_PLANES * index + 2 * axis + 1] / 2;
  }

  /** Math's own rules for NaN and signed zeros cost several times as much. */
  static float least(float a, float b) {
    return b < a ? b : a;
  }

  static float most(float a, float b) {
    return b > a ? b : a;
  }
}
