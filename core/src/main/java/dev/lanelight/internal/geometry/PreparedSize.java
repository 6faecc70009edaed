package dev.lanelight.internal.geometry;

import dev.lanelight.internal.schedule.MemoryLimitError;
import dev.lanelight.model.Mesh;
import java.util.Locale;

/** Estimates the memory that preparing a mesh takes at its peak. */
public final class PreparedSize {
  /** Three corners for each must fit in one array. */
  private static final long MAX_ELEMENTS = 700_000_000;

  /**
   * A triangle's packed corners and its number in the mesh, and its share of a meshlet's header.
   */
  private static final int BYTES_A_PRIMITIVE = 9;

  /** The normal and the sort key of a vertex, while meshlets are built. */
  private static final int SCRATCH_BYTES_A_VERTEX = 20;

  /** Meshlets repeat the vertices along their borders. */
  private static final double VERTEX_COPIES = 1.6;

  private static final int BVH_BYTES_A_TRIANGLE = 60;

  /** The JVM's own, the picture and the threads' scratch. */
  private static final long FIXED_BYTES = 100L << 20;

  /** The estimate may be too high by this factor, and work that might fit is tried. */
  private static final double UNCERTAINTY = 1.15;

  private PreparedSize() {}

  /** Returns the bytes with the mesh's own arrays, and with a ray hierarchy if asked. */
  public static long bytes(Mesh mesh, boolean traced) {
    MeshSource source = MeshAccess.source(mesh);
    boolean triangles = source.primitive() == Mesh.Primitive.TRIANGLES;
    return arrayBytes(source)
        + meshletBytes(source)
        + (traced && triangles ? BVH_BYTES_A_TRIANGLE * source.primitiveCount() : 0);
  }

  /** Returns a safe figure for the bytes beyond what the mesh holds already. */
  public static long furtherBytes(Mesh mesh) {
    MeshSource source = MeshAccess.source(mesh);
    long arrays = source instanceof InPlaceSource ? arrayBytes(source) : 0;
    return (long) (UNCERTAINTY * (arrays + meshletBytes(source)));
  }

  public static boolean fitsArrays(MeshSource source) {
    return Math.max(source.primitiveCount(), vertices(source)) <= MAX_ELEMENTS;
  }

  /** Refuses work on a mesh that no heap could hold prepared. */
  public static void requireArrays(MeshSource source, String work) {
    if (!fitsArrays(source)) {
      throw new IllegalArgumentException(
          work
              + " takes at most "
              + MAX_ELEMENTS
              + " triangles and vertices a mesh, not "
              + Math.max(source.primitiveCount(), vertices(source))
              + "; split or simplify it");
    }
  }

  /** Throws {@link MemoryLimitError} if the heap is surely too small for some work. */
  public static void requireMemory(long bytes, String work, long primitives, boolean allTriangles) {
    if (bytes / UNCERTAINTY > Runtime.getRuntime().maxMemory()) {
      throw new MemoryLimitError(
          String.format(
              Locale.ROOT,
              "%s of %,d %s",
              work,
              primitives,
              allTriangles ? "triangles" : "primitives"),
          (long) (UNCERTAINTY * bytes) + FIXED_BYTES);
    }
  }

  private static long arrayBytes(MeshSource source) {
    int floats = 3 + attributeFloats(source) + (source.has(Mesh.Attribute.NORMAL) ? 3 : 0);
    return Integer.BYTES * (source.corners() * source.primitiveCount() + floats * vertices(source));
  }

  private static long meshletBytes(MeshSource source) {
    // Meshes may share their vertex arrays, and each use a few.
    long used = Math.min(vertices(source), source.corners() * source.primitiveCount());
    double copies = source.corners() == 1 ? 1 : VERTEX_COPIES;
    int floats = VertexLayout.FIRST_OPTIONAL + attributeFloats(source);
    return BYTES_A_PRIMITIVE * source.primitiveCount()
        + (long) (used * (SCRATCH_BYTES_A_VERTEX + copies * Float.BYTES * floats));
  }

  /** A closed surface has half as many vertices as triangles. */
  private static long vertices(MeshSource source) {
    return source.topology() == MeshSource.Topology.SOUP
        ? source.primitiveCount() / 2
        : source.vertexCount();
  }

  private static int attributeFloats(MeshSource source) {
    int floats = 0;
    for (Mesh.Attribute attribute : Mesh.Attribute.values()) {
      floats +=
          attribute != Mesh.Attribute.NORMAL && source.has(attribute) ? attribute.components() : 0;
    }
    return floats;
  }
}
