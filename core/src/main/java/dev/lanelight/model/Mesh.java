package dev.lanelight.model;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Triangles, lines or points over structure-of-arrays vertices.
 *
 * <p>A mesh keeps the arrays that it is given and hands them back, without copying. Do not change
 * them afterwards; then the mesh is safe to share between threads.
 */
public final class Mesh implements Geometry {
  /** What the corners make. */
  public enum Primitive {
    /** One corner each. */
    POINTS(1),
    /** Two corners each. */
    LINES(2),
    /** Three corners each, counter-clockwise from the front. */
    TRIANGLES(3);

    private final int corners;

    Primitive(int corners) {
      this.corners = corners;
    }
  }

  /** Optional values at each vertex, with one array for each component. */
  public enum Attribute {
    /** Normals: x, y, z, of any length. Where one is zero or not finite, it is computed. */
    NORMAL(3),
    /** Red, green and blue in linear light. */
    COLOR(3),
    /** A factor on the material's opacity. */
    OPACITY(1),
    /** Texture coordinates u and v; (0, 0) is an image's bottom left corner. */
    UV0(2),
    /** A second set of texture coordinates. */
    UV1(2);

    private final int components;

    Attribute(int components) {
      this.components = components;
    }

    /** Returns the number of arrays that the attribute takes. */
    public int components() {
      return components;
    }
  }

  private final float[] x;
  private final float[] y;
  private final float[] z;
  private final int[] corners;
  private final Primitive primitive;
  private final Vec3 origin;
  private final Map<Attribute, float[][]> attributes;
  private final int @Nullable [] welds;
  private final int[] partStarts;
  private final Bounds bounds;

  private Mesh(Builder builder) {
    x = builder.x;
    y = builder.y;
    z = builder.z;
    corners = builder.corners;
    primitive = builder.primitive;
    origin = builder.origin;
    attributes = new EnumMap<>(builder.attributes);
    welds = builder.welds;
    partStarts = builder.partStarts;
    MeshChecks.check(this, primitive.corners);
    bounds = MeshChecks.bounds(this);
  }

  /** Starts a mesh from vertex positions and the vertex number of every corner. */
  public static Builder builder(float[] x, float[] y, float[] z, int[] corners) {
    return new Builder(x, y, z, corners);
  }

  /** Returns the vertices' x, relative to {@link #origin}. */
  public float[] x() {
    return x;
  }

  /** Returns the vertices' y, relative to {@link #origin}. */
  public float[] y() {
    return y;
  }

  /** Returns the vertices' z, relative to {@link #origin}. */
  public float[] z() {
    return z;
  }

  /** Returns the vertex number of every corner, one primitive after another. */
  public int[] corners() {
    return corners;
  }

  public Primitive primitive() {
    return primitive;
  }

  /** Returns what is added to every position, so that floats can hold far-away survey data. */
  public Vec3 origin() {
    return origin;
  }

  public boolean has(Attribute attribute) {
    return attributes.containsKey(attribute);
  }

  /** Returns one component of an attribute that the mesh {@linkplain #has has}. */
  public float[] attribute(Attribute attribute, int component) {
    float[][] components = attributes.get(attribute);
    if (components == null) {
      throw new IllegalArgumentException("the mesh has no " + attribute);
    }
    return components[component];
  }

  /** Returns the numbers given to {@link Builder#welds}, if any. */
  public int @Nullable [] welds() {
    return welds;
  }

  public int vertexCount() {
    return x.length;
  }

  /** Returns the number of triangles, lines or points. */
  public int primitiveCount() {
    return corners.length / primitive.corners;
  }

  /** Returns the number of triangles, which is 0 for lines and points. */
  public int triangleCount() {
    return primitive == Primitive.TRIANGLES ? primitiveCount() : 0;
  }

  /** Returns the number of parts: runs of primitives that each take one material. */
  public int partCount() {
    return partStarts.length;
  }

  /** Returns the first primitive of a part, or the primitive count for {@link #partCount}. */
  public int partStart(int part) {
    return part == partStarts.length ? primitiveCount() : partStarts[part];
  }

  /** Returns the box around the finite vertices that are in use, origin included. */
  @Override
  public Bounds bounds() {
    return bounds;
  }

  @Override
  public Mesh mesh() {
    return this;
  }

  /** Collects a mesh's arrays. Not thread-safe. */
  public static final class Builder {
    private final float[] x;
    private final float[] y;
    private final float[] z;
    private final int[] corners;
    private final EnumMap<Attribute, float[][]> attributes = new EnumMap<>(Attribute.class);
    private Primitive primitive = Primitive.TRIANGLES;
    private Vec3 origin = Vec3.ZERO;
    private int @Nullable [] welds;
    private int[] partStarts = {0};

    private Builder(float[] x, float[] y, float[] z, int[] corners) {
      this.x = x;
      this.y = y;
      this.z = z;
      this.corners = corners;
    }

    public Builder primitive(Primitive value) {
      primitive = value;
      return this;
    }

    public Builder origin(Vec3 value) {
      origin = Require.finite("a mesh's origin", value);
      return this;
    }

    /** Adds an attribute: one array for each component, with one value for each vertex. */
    public Builder attribute(Attribute attribute, float[]... components) {
      if (components.length != attribute.components) {
        throw new IllegalArgumentException(
            attribute + " takes " + attribute.components + " arrays, not " + components.length);
      }
      attributes.put(attribute, components.clone());
      return this;
    }

    /**
     * Gives each vertex a number below the vertex count. Vertices with the same number are one
     * point when normals are computed, so that a seam in colour or texture does not show as a
     * crease.
     */
    public Builder welds(int[] value) {
      welds = value;
      return this;
    }

    /** Divides the primitives into parts, by the first primitive of each, ascending from 0. */
    public Builder parts(int... starts) {
      partStarts = starts.clone();
      return this;
    }

    /**
     * Returns the mesh.
     *
     * @throws IllegalArgumentException if lengths disagree or an index is out of range
     */
    public Mesh build() {
      return new Mesh(this);
    }
  }
}
