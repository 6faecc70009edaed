package dev.lanelight.internal.ray;

/** The ray that is being traced, with what {@link TraceKernels} need of it worked out once. */
public final class Ray {
  /**
   * Every box is grown by this fraction of its own coordinates and of the ray's origin. The
   * triangle test moves a corner by at most five roundings of those, 2⁻²⁴ each, and the box test
   * moves a face by four, so no ray misses the box of a triangle that it would hit.
   */
  public static final float ERROR_BOUND = 0x1p-20f;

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
    if (Math.abs(dx) > Math.abs(dy) && Math.abs(dx) > Math.abs(dz)) {
      shear(0, y, z, x, dy * inverseX, dz * inverseX);
    } else if (Math.abs(dy) > Math.abs(dz)) {
      shear(1, z, x, y, dz * inverseY, dx * inverseY);
    } else {
      shear(2, x, y, z, dx * inverseZ, dy * inverseZ);
    }
  }

  private void shear(int axis, float u, float v, float w, float perU, float perV) {
    axisU = (axis + 1) % 3;
    axisV = (axis + 2) % 3;
    axisW = axis;
    originU = u;
    originV = v;
    originW = w;
    shearU = perU;
    shearV = perV;
  }

  /** Infinity would give NaN for a ray that runs in the plane of a box's face. */
  private static float finiteInverse(float value) {
    return Math.abs(value) < Float.MIN_NORMAL ? Math.copySign(Float.MAX_VALUE, value) : 1 / value;
  }
}
