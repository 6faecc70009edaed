package dev.lanelight.model;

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
    /** The outline is within 1 - cos(π/128) of the circle: 0.16 pixels at a radius of 540. */
    private static final int SEGMENTS = 128;

    static final Mesh MESH = tessellate();

    /** Rings from the south pole up. Each repeats its first vertex, since u is 0 and 1 there. */
    private static Mesh tessellate() {
      int bands = SEGMENTS / 2;
      int stride = SEGMENTS + 1;
      float[][] position = new float[3][(bands + 1) * stride];
      float[][] normal = new float[3][(bands + 1) * stride];
      float[][] uv = new float[2][(bands + 1) * stride];
      for (int i = 0; i < stride; i++) {
        // StrictMath gives the same bits on every machine.
        double sin = StrictMath.sin(Math.TAU * (i % SEGMENTS) / SEGMENTS);
        double cos = StrictMath.cos(Math.TAU * (i % SEGMENTS) / SEGMENTS);
        for (int ring = 0, at = i; ring <= bands; ring++, at += stride) {
          double v = (double) ring / bands;
          double y = -StrictMath.cos(Math.PI * v);
          store(position, at, ring == bands ? 0 : StrictMath.sin(Math.PI * v), y, sin, cos);
          store(normal, at, Math.sqrt(1 - y * y), y, sin, cos);
          uv[0][at] = (float) i / SEGMENTS;
          uv[1][at] = (float) v;
        }
      }
      return Mesh.builder(position[0], position[1], position[2], corners(bands, stride))
          .attribute(Mesh.Attribute.NORMAL, normal)
          .attribute(Mesh.Attribute.UV0, uv)
          .build();
    }

    private static void store(
        float[][] planes, int at, double radius, double y, double sin, double cos) {
      planes[0][at] = (float) (0 - sin * radius);
      planes[1][at] = (float) y;
      planes[2][at] = (float) (0 - cos * radius);
    }

    /** Two triangles a cell, but one in the cells at the poles. */
    private static int[] corners(int bands, int stride) {
      int[] corners = new int[6 * (bands - 1) * SEGMENTS];
      int end = 0;
      for (int cell = 0; cell < bands * SEGMENTS; cell++) {
        int band = cell / SEGMENTS;
        int below = cell + band;
        int above = below + stride;
        int[] quad = {below, below + 1, above + 1, below, above + 1, above};
        for (int i = band == 0 ? 3 : 0; i < (band == bands - 1 ? 3 : 6); i++) {
          corners[end++] = quad[i];
        }
      }
      return corners;
    }
  }
}
