package dev.lanelight.model;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Triangles, lines or points over structure-of-arrays vertices.
 *
 * <p>A mesh keeps the arrays that it is given and hands them back, without copying. Do not change
 * them afterwards; then the mesh is safe to share between threads.
 *
 * <p>A large mesh that was loaded in place stays in its file, and rendering reads it from there.
 * The first call for one of its arrays reads them all into memory, or throws {@link
 * java.io.UncheckedIOException} if the file has changed or is too large for arrays. Counts that do
 * not fit an {@code int} throw {@link ArithmeticException}; {@link Scene#triangleCount} has no such
 * limit.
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
    UV1(2),
    /**
     * The tangent for normal maps: x, y, z, and the sign s for which s · normal × tangent points
     * towards rising v. Without it, tangents follow from the texture coordinates.
     */
    TANGENT(4);

    private final int components;

    Attribute(int components) {
      this.components = components;
    }

    /** Returns the number of arrays that the attribute takes. */
    public int components() {
      return components;
    }
  }

  /** What a mesh holds in memory. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Storage(
      float[] x,
      float[] y,
      float[] z,
      int[] corners,
      Map<Attribute, float[][]> attributes,
      int @Nullable [] welds) {}

  private final Primitive primitive;
  private final Vec3 origin;
  private final Set<Attribute> attributes;
  private final long primitiveCount;
  private final LongSupplier vertexCount;
  private final int[] partStarts;
  private final Bounds bounds;

  /** Reads the arrays of a mesh that stays in its file. */
  private final @Nullable Supplier<Mesh> loader;

  private volatile @Nullable Storage storage;

  private Mesh(Builder builder) {
    storage =
        new Storage(
            builder.x,
            builder.y,
            builder.z,
            builder.corners,
            new EnumMap<>(builder.attributes),
            builder.welds);
    primitive = builder.primitive;
    origin = builder.origin;
    attributes = Set.copyOf(builder.attributes.keySet());
    primitiveCount = builder.corners.length / primitive.corners;
    int vertices = builder.x.length;
    vertexCount = () -> vertices;
    partStarts = builder.partStarts;
    loader = null;
    MeshChecks.check(this, primitive.corners);
    bounds = MeshChecks.bounds(this);
  }

  /** Makes a mesh that stays in its file. MeshAccess calls this, which keeps it out of the API. */
  Mesh(
      Primitive primitive,
      Vec3 origin,
      Set<Attribute> attributes,
      long primitiveCount,
      LongSupplier vertexCount,
      Bounds bounds,
      Supplier<Mesh> loader) {
    this.primitive = primitive;
    this.origin = origin;
    this.attributes = Set.copyOf(attributes);
    this.primitiveCount = primitiveCount;
    this.vertexCount = vertexCount;
    this.bounds = bounds;
    this.loader = loader;
    partStarts = new int[] {0};
  }

  /** Starts a mesh from vertex positions and the vertex number of every corner. */
  public static Builder builder(float[] x, float[] y, float[] z, int[] corners) {
    return new Builder(x, y, z, corners);
  }

  /** Returns the vertices' x, relative to {@link #origin}. */
  public float[] x() {
    return storage().x;
  }

  /** Returns the vertices' y, relative to {@link #origin}. */
  public float[] y() {
    return storage().y;
  }

  /** Returns the vertices' z, relative to {@link #origin}. */
  public float[] z() {
    return storage().z;
  }

  /** Returns the vertex number of every corner, one primitive after another. */
  public int[] corners() {
    return storage().corners;
  }

  public Primitive primitive() {
    return primitive;
  }

  /** Returns what is added to every position, so that floats can hold far-away survey data. */
  public Vec3 origin() {
    return origin;
  }

  public boolean has(Attribute attribute) {
    return attributes.contains(attribute);
  }

  /** Returns one component of an attribute that the mesh {@linkplain #has has}. */
  public float[] attribute(Attribute attribute, int component) {
    float[][] components = storage().attributes.get(attribute);
    if (components == null) {
      throw new IllegalArgumentException("the mesh has no " + attribute);
    }
    return components[component];
  }

  /** Returns the numbers given to {@link Builder#welds}, if any. */
  public int @Nullable [] welds() {
    return storage().welds;
  }

  public int vertexCount() {
    return Math.toIntExact(vertexCount.getAsLong());
  }

  /** Returns the number of triangles, lines or points. */
  public int primitiveCount() {
    return Math.toIntExact(primitiveCount);
  }

  /** Returns the number of triangles, which is 0 for lines and points. */
  public int triangleCount() {
    return Math.toIntExact(longTriangleCount());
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

  long longTriangleCount() {
    return primitive == Primitive.TRIANGLES ? primitiveCount : 0;
  }

  private Storage storage() {
    Storage held = storage;
    if (held == null) {
      held = Objects.requireNonNull(loader).get().storage();
      storage = held;
    }
    return held;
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
