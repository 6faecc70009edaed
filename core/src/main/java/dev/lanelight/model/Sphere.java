package dev.lanelight.model;

import dev.lanelight.internal.shape.Sweep;

/**
 * The sphere of radius 1 about zero: exact in the ray tracer, and a fine mesh in the rasterizer.
 *
 * <p>Its texture coordinates are u = 1/2 + atan2(x, z) / 2π and v = 1/2 + asin(y) / π, so a map of
 * the world faces +z with north up.
 */
public final class Sphere implements Geometry {
  /** The only sphere. An object's transform places and sizes it. */
  public static final Sphere UNIT = new Sphere();

  private static final Bounds BOUNDS = new Bounds(new Vec3(-1, -1, -1), new Vec3(1, 1, 1));

  private Sphere() {}

  @Override
  public Bounds bounds() {
    return BOUNDS;
  }

  @Override
  public Mesh mesh() {
    return Tessellation.MESH;
  }

  /** A class of its own, so that the mesh is made on first use. */
  private static final class Tessellation {
    /** The outline strays 1 - cos(π/128) from the circle: 0.16 pixels at a radius of 540. */
    private static final int SEGMENTS = 128;

    static final Mesh MESH = Sweep.sphere(SEGMENTS).mesh();
  }
}
