package dev.lanelight.internal.geometry;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.kernel.SampleBatch;

/**
 * Up to {@value #CAPACITY} triangles, lines or points of one {@link MeshSource}, by number. All
 * numbers are unsigned, so a mesh can have four billion of each.
 */
public final class PrimitiveBatch {
  public static final int CAPACITY = SampleBatch.CAPACITY;

  /** Each primitive's number in the mesh. */
  public final int[] primitives = new int[PLANE];

  /** The vertex at each corner: corner c of primitive i is at {@code c * PLANE + i}. */
  public final int[] vertices = new int[3 * PLANE];

  public int count;

  /** Takes the primitives from {@code first}, as many as fit before {@code end}. */
  public void setRange(long first, long end) {
    count = (int) Math.min(CAPACITY, end - first);
    for (int i = 0; i < count; i++) {
      primitives[i] = (int) first + i;
    }
  }

  /** Keeps only the listed entries of a batch of triangles, in ascending order. */
  public void keep(int[] entries, int entryCount) {
    for (int i = 0; i < entryCount; i++) {
      int entry = entries[i];
      primitives[i] = primitives[entry];
      vertices[i] = vertices[entry];
      vertices[PLANE + i] = vertices[PLANE + entry];
      vertices[2 * PLANE + i] = vertices[2 * PLANE + entry];
    }
    count = entryCount;
  }

  /** Takes consecutive vertices, each of which becomes corner 0 of an entry. */
  public void setVertexRange(long first, long end) {
    setRange(first, end);
    System.arraycopy(primitives, 0, vertices, 0, count);
  }
}
