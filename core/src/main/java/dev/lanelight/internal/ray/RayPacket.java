package dev.lanelight.internal.ray;

/**
 * Rays that go through a BVH together, as a structure of arrays. A set of them is an int with a bit
 * for each.
 */
public final class RayPacket {
  public static final int CAPACITY = Integer.SIZE;

  /** Offsets of a vector's second and third components. */
  public static final int Y = CAPACITY;

  public static final int Z = 2 * CAPACITY;

  /**
   * Every box is grown by this fraction of its own coordinates and of the ray's origin. The
   * triangle test moves a corner by at most five roundings of those, 2⁻²⁴ each, and the box test
   * moves a face by four, so no ray misses the box of a triangle that it would hit.
   */
  public static final float ERROR_BOUND = 0x1p-20f;

  /** The bits of a float that decide the dominant axis. The lowest two give way to its number. */
  public static final int MAGNITUDE_BITS = 0x7ffffffc;

  public static final int ORIGIN = 0;

  /** The direction, of any length. Distances are multiples of it. */
  public static final int DIRECTION = 3 * CAPACITY;

  /** Where hits start to count; above zero. */
  public static final int NEAR = 6 * CAPACITY;

  /** Negative for a ray that has ended, which then misses every box. */
  public static final int FAR = 7 * CAPACITY;

  /** The origin, moved by the error bound, from which a box's minima and maxima are measured. */
  public static final int FROM_MINIMUM = 8 * CAPACITY;

  public static final int FROM_MAXIMUM = 11 * CAPACITY;

  /** Finite, since infinity would give NaN for a ray in the plane of a box's face. */
  public static final int INVERSE = 14 * CAPACITY;

  /** The origin on the axes u, v and w, and the shear along u and v. */
  public static final int SHEARED_ORIGIN = 17 * CAPACITY;

  public static final int SHEAR = 20 * CAPACITY;

  public final float[] planes = new float[22 * CAPACITY];

  /**
   * For each axis: the greatest {@code FROM_MINIMUM}, the least {@code FROM_MAXIMUM}, and the least
   * and greatest {@code INVERSE}.
   */
  public final float[] intervals = new float[12];

  /** For each axis, the rays whose dominant axis w it is. */
  public final int[] raysByAxis = new int[3];

  /** For each child of the last node: the rays that hit it, and the bits of their least entry. */
  public final int[] childRays = new int[TraceKernels.WIDTH];

  public final int[] childEntries = new int[TraceKernels.WIDTH];

  /** For each ray, the triangles of the last leaf that its line passes through. */
  public final int[] triangleHits = new int[CAPACITY];

  /** One ray's entry into each child. */
  final int[] entries = new int[TraceKernels.WIDTH];

  public int count;

  /** Returns the axis u, one step after an axis w, or v, two steps after. */
  public static int nextAxis(int axis, int steps) {
    return (0b01_00_10_01 >> (2 * (axis + steps - 1))) & 3;
  }

  /**
   * Returns whether the intervals are worth testing: they are finite, and the rays all go one way
   * along two axes at least.
   */
  boolean hasIntervals() {
    float sum = 0;
    int agreed = 0;
    for (int at = 0; at < intervals.length; at += 4) {
      sum += intervals[at] + intervals[at + 1] + intervals[at + 2] + intervals[at + 3];
      agreed += intervals[at + 2] > 0 || intervals[at + 3] < 0 ? 1 : 0;
    }
    return agreed >= 2 && Float.isFinite(sum);
  }

  /** Appends a ray. */
  public void add(float x, float y, float z, float dx, float dy, float dz, float near, float far) {
    int ray = count++;
    planes[ORIGIN + ray] = x;
    planes[ORIGIN + Y + ray] = y;
    planes[ORIGIN + Z + ray] = z;
    planes[DIRECTION + ray] = dx;
    planes[DIRECTION + Y + ray] = dy;
    planes[DIRECTION + Z + ray] = dz;
    planes[NEAR + ray] = near > Float.MIN_NORMAL ? near : Float.MIN_NORMAL;
    planes[FAR + ray] = far;
  }

  /** Makes this some of another packet's rays, transformed. Distances stay what they were. */
  void setTransformed(RayPacket from, int rays, double[] rows) {
    float[] p = from.planes;
    for (int rest = rays; rest != 0; rest &= rest - 1) {
      int ray = Integer.numberOfTrailingZeros(rest);
      for (int axis = 0; axis < 3; axis++) {
        planes[ORIGIN + axis * Y + ray] =
            (float)
                Matrix3x4.point(
                    rows, axis, p[ORIGIN + ray], p[ORIGIN + Y + ray], p[ORIGIN + Z + ray]);
        planes[DIRECTION + axis * Y + ray] =
            (float)
                Matrix3x4.direction(
                    rows, axis, p[DIRECTION + ray], p[DIRECTION + Y + ray], p[DIRECTION + Z + ray]);
      }
    }
    System.arraycopy(p, NEAR, planes, NEAR, 2 * CAPACITY);
    count = from.count;
  }
}
