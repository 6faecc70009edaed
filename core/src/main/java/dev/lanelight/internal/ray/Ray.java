package dev.lanelight.internal.ray;

/** The ray that is being traced, with what {@link TraceKernels} need of it worked out once. */
public final class Ray {
  /**
   * Every box is grown by this fraction of its own coordinates and of the ray's origin. The
   * triangle test moves a corner by at most five roundings of those, 2⁻²⁴ each, and the box test
   * moves a face by four, so no ray misses the box of a triangle that it would hit.
   */
  public static final float ERROR_BOUND = 0x1p-20f;

  /** The axes after axis 0, two bits each. */
  private static final int NEXT_AXES = 0b01_00_10_01;

  public float x;
  public float y;
  public float z;

  /** The direction, of any length. Distances are multiples of it. */
  public float dx;

  public float dy;
  public float dz;

  /** The interval in which hits count. {@code near} is above zero. */
  public float near;

  public float far;

  public float inverseX;
  public float inverseY;
  public float inverseZ;

  /** {@link #ERROR_BOUND} as a step along each axis, in the direction of travel. */
  public float marginX;

  public float marginY;
  public float marginZ;

  /** On each axis, 0 if the ray enters boxes at their minimum and 1 if at their maximum. */
  public int entryX;

  public int entryY;
  public int entryZ;

  /** The direction's dominant axis w, and the two others. */
  public int axisU;

  public int axisV;
  public int axisW;

  /** The origin on those axes. */
  public float originU;

  public float originV;
  public float originW;

  /** How far the ray moves along u and v for each unit along w. */
  public float shearU;

  public float shearV;

  /** The origin, the direction and its inverse. */
  private final float[] byAxis = new float[9];

  /** Sets the origin and the direction, and prepares for boxes. */
  public void set(
      float originX,
      float originY,
      float originZ,
      float directionX,
      float directionY,
      float directionZ) {
    x = originX;
    y = originY;
    z = originZ;
    dx = directionX;
    dy = directionY;
    dz = directionZ;
    inverseX = finiteInverse(directionX);
    inverseY = finiteInverse(directionY);
    inverseZ = finiteInverse(directionZ);
    float margin = ERROR_BOUND * (Math.abs(originX) + Math.abs(originY) + Math.abs(originZ));
    marginX = Math.copySign(margin, directionX);
    marginY = Math.copySign(margin, directionY);
    marginZ = Math.copySign(margin, directionZ);
    entryX = Float.floatToRawIntBits(directionX) >>> 31;
    entryY = Float.floatToRawIntBits(directionY) >>> 31;
    entryZ = Float.floatToRawIntBits(directionZ) >>> 31;
  }

  /** Prepares for triangles too. */
  public void shear() {
    // No branch chooses the axis, since that of a scattered ray cannot be predicted.
    axisW = Math.max(magnitude(dx), Math.max(magnitude(dy) | 1, magnitude(dz) | 2)) & 3;
    axisU = (NEXT_AXES >> (2 * axisW)) & 3;
    axisV = (NEXT_AXES >> (2 * axisW + 2)) & 3;
    float[] values = byAxis;
    values[8] = inverseZ;
    values[7] = inverseY;
    values[6] = inverseX;
    values[5] = dz;
    values[4] = dy;
    values[3] = dx;
    values[2] = z;
    values[1] = y;
    values[0] = x;
    originU = values[axisU];
    originV = values[axisV];
    originW = values[axisW];
    shearU = values[3 + axisU] * values[6 + axisW];
    shearV = values[3 + axisV] * values[6 + axisW];
  }

  /** Returns bits that order as a value's size does, with the lowest two clear. */
  private static int magnitude(float value) {
    return Float.floatToRawIntBits(value) & 0x7ffffffc;
  }

  /** Infinity would give NaN for a ray that runs in the plane of a box's face. */
  private static float finiteInverse(float value) {
    return Math.abs(value) < Float.MIN_NORMAL ? Math.copySign(Float.MAX_VALUE, value) : 1 / value;
  }
}
