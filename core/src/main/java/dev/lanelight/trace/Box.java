package dev.lanelight.trace;

import static dev.lanelight.kernel.TraceKernels.BOX_PLANES;

import dev.lanelight.kernel.Ray;

/**
 * A box that grows. In an array, a box is six floats: low x, high x, low y, high y, low z, high z.
 */
final class Box {
  private float lowX;
  private float highX;
  private float lowY;
  private float highY;
  private float lowZ;
  private float highZ;

  Box() {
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
    lowX = Math.min(lowX, boxes[at]);
    highX = Math.max(highX, boxes[at + 1]);
    lowY = Math.min(lowY, boxes[at + 2]);
    highY = Math.max(highY, boxes[at + 3]);
    lowZ = Math.min(lowZ, boxes[at + 4]);
    highZ = Math.max(highZ, boxes[at + 5]);
  }

  void add(Box other) {
    lowX = Math.min(lowX, other.lowX);
    highX = Math.max(highX, other.highX);
    lowY = Math.min(lowY, other.lowY);
    highY = Math.max(highY, other.highY);
    lowZ = Math.min(lowZ, other.lowZ);
    highZ = Math.max(highZ, other.highZ);
  }

  void add(float x, float y, float z) {
    lowX = Math.min(lowX, x);
    highX = Math.max(highX, x);
    lowY = Math.min(lowY, y);
    highY = Math.max(highY, y);
    lowZ = Math.min(lowZ, z);
    highZ = Math.max(highZ, z);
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
}
