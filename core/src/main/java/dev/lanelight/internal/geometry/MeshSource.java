package dev.lanelight.internal.geometry;

import dev.lanelight.internal.kernel.Planes;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Reads a mesh a batch at a time, from arrays or from a file's own records. Any number of threads
 * may read at once.
 *
 * <p>Values go to planes: component k of entry i is at {@code to + k * PLANE + i}, with {@link
 * Planes#PLANE}.
 */
public interface MeshSource {
  /** The most vertices, or primitives, that unsigned numbers can tell apart from "none". */
  long MAX_COUNT = 0xffff_ffffL;

  /** How a primitive finds its corners. */
  enum Topology {
    /** By vertex numbers. Some vertices may be unused. */
    INDEXED,
    /** Corner c of primitive p is vertex {@code p * corners + c}, and no vertex is shared. */
    SEQUENTIAL,
    /**
     * Triangles without vertex numbers, as in STL. Corners at the same position are one point when
     * normals are computed. Only a batch's primitive numbers count; its vertices mean nothing.
     */
    SOUP
  }

  Mesh.Primitive primitive();

  Topology topology();

  long primitiveCount();

  /** Returns the number of vertices; in a soup, of corners. */
  long vertexCount();

  /** Returns what is added to every position. */
  Vec3 origin();

  boolean has(Mesh.Attribute attribute);

  /** Returns the numbers of {@link Mesh#welds}, if vertices that differ can be one point. */
  default int @Nullable [] welds() {
    return null;
  }

  /** Fills in the vertices of a batch's primitives, for as many corners as a primitive has. */
  void readIndices(PrimitiveBatch batch);

  /** Makes a batch hold consecutive primitives, as many as fit before the end, with vertices. */
  default void readRange(long first, long end, PrimitiveBatch batch) {
    batch.setRange(first, end);
    readIndices(batch);
  }

  /** Writes x, y and z of one corner of each entry, relative to the origin. */
  void readPositions(PrimitiveBatch batch, int corner, float[] planes, int to);

  /** Does the same for every corner, that of corner c from {@code c * VECTOR}. */
  default void readCorners(PrimitiveBatch batch, float[] planes) {
    for (int corner = 0; corner < corners(); corner++) {
      readPositions(batch, corner, planes, corner * Planes.VECTOR);
    }
  }

  /**
   * Writes the components of an attribute that the mesh has, for one corner of each entry. Normals
   * must depend on the vertex alone; other attributes may depend on the primitive too.
   */
  void readAttribute(
      Mesh.Attribute attribute, PrimitiveBatch batch, int corner, float[] planes, int to);

  /** Returns the corners of one primitive: 1, 2 or 3. */
  default int corners() {
    return cornersOf(primitive());
  }

  /** Returns the corners of a kind of primitive. */
  static int cornersOf(Mesh.Primitive primitive) {
    return switch (primitive) {
      case POINTS -> 1;
      case LINES -> 2;
      case TRIANGLES -> 3;
    };
  }
}
