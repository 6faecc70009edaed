package dev.lanelight.internal.ray;

/** What a ray is for, which decides the surfaces that it ignores. Bytes, to be stored in arrays. */
public final class RayType {
  /** From the camera, and neither reflected nor refracted. */
  public static final byte CAMERA = 0;

  /** Refracted but never reflected: a miss leaves its sample uncovered. */
  public static final byte REFRACTED = 1;

  public static final byte REFLECTED = 2;
  public static final byte SHADOW = 3;

  /** On a path that has met a matte or glossy surface. */
  public static final byte SCATTERED = 4;

  private RayType() {}
}
