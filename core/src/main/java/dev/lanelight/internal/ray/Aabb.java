package dev.lanelight.internal.ray;

import static dev.lanelight.internal.ray.TraceKernels.BOX_PLANES;

/**
 * A mutable axis-aligned box. In an array, it is six floats: low x, high x, low y, high y, low z,
 * high z.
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

  /** Grows to hold one of an array's boxes. */
  void add(float[] boxes, int index) {
    int at = BOX_PLANES * index;
    lowX = min(lowX, boxes[at]);
    highX = max(highX, boxes[at + 1]);
    lowY = min(lowY, boxes[at + 2]);
    highY = max(highY, boxes[at + 3]);
    lowZ = min(lowZ, boxes[at + 4]);
    highZ = max(highZ, boxes[at + 5]);
  }

  void add(Aabb other) {
    lowX = min(lowX, other.lowX);
    highX = max(highX, other.highX);
    lowY = min(lowY, other.lowY);
    highY = max(highY, other.highY);
    lowZ = min(lowZ, other.lowZ);
    highZ = max(highZ, other.highZ);
  }

  void add(float x, float y, float z) {
    lowX = min(lowX, x);
    highX = max(highX, x);
    lowY = min(lowY, y);
    highY = max(highY, y);
    lowZ = min(lowZ, z);
    highZ = max(highZ, z);
  }

  /** Grows by {@link RayPacket#ERROR_BOUND} of its own coordinates and of {@code errorScale}. */
  void expand(float errorScale) {
    float high = Math.max(highX, Math.max(highY, highZ));
    float low = Math.min(lowX, Math.min(lowY, lowZ));
    float margin = RayPacket.ERROR_BOUND * (Math.max(high, -low) + errorScale);
    add(lowX - margin, lowY - margin, lowZ - margin);
    add(highX + margin, highY + margin, highZ + margin);
  }

  /** Returns half the surface area, which is in proportion to the chance that a ray hits it. */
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
  static float min(float a, float b) {
    return b < a ? b : a;
  }

  static float max(float a, float b) {
    return b > a ? b : a;
  }
}
