package dev.lanelight.internal.inplace;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.geometry.MeshSource;
import dev.lanelight.internal.geometry.PrimitiveBatch;
import dev.lanelight.internal.parse.ScalarType;
import java.lang.foreign.MemorySegment;

/** Reads the vertex indices of primitives, from records that each hold one primitive's in a row. */
public final class IndexReader {
  /** Stands for a value that cannot be an index. No mesh has this vertex. */
  private static final int INVALID = (int) MeshSource.MAX_COUNT;

  private final Column first;
  private final int corners;

  /** Whether the records are triangles of little-endian 32-bit integers. */
  private final boolean packed;

  /** Takes the column of every primitive's first corner. */
  public IndexReader(Column first, int corners) {
    this.first = first;
    this.corners = corners;
    packed =
        corners == 3
            && first.isLittleEndian()
            && (first.type() == ScalarType.INT32 || first.type() == ScalarType.UINT32);
  }

  /** Returns whether the indices are those of triangles, as little-endian 32-bit integers. */
  public boolean isPacked() {
    return packed;
  }

  /** Fills in the vertices of a batch's primitives. They are not checked against any count. */
  public void read(PrimitiveBatch batch) {
    if (packed) {
      readPacked(batch.primitives, batch.count, batch.vertices);
      return;
    }
    for (int corner = 0; corner < corners; corner++) {
      read(first.component(corner), batch.primitives, batch.count, batch.vertices, corner * PLANE);
    }
  }

  /**
   * Does the same for a batch of consecutive {@linkplain #isPacked packed} triangles, whose indices
   * follow a byte that counts them. Returns whether every count is 3.
   */
  public boolean readCountedRange(PrimitiveBatch batch) {
    MemorySegment segment = first.segment();
    long stride = first.stride();
    long at = first.offsetOf(batch.primitives[0]);
    int[] vertices = batch.vertices;
    int count = batch.count;
    int wrong = 0;
    for (int i = 0; i < count; i++, at += stride) {
      // Two overlapping loads take the count and all three indices.
      long head = segment.get(Column.LONG, at - 1);
      long tail = segment.get(Column.LONG, at + 4);
      wrong |= (int) head ^ 3;
      vertices[i] = (int) (head >>> 8);
      vertices[PLANE + i] = (int) tail;
      vertices[2 * PLANE + i] = (int) (tail >>> 32);
    }
    return (wrong & 0xff) == 0;
  }

  private void readPacked(int[] primitives, int count, int[] vertices) {
    MemorySegment segment = first.segment();
    long offset = first.offset();
    long stride = first.stride();
    for (int i = 0; i < count; i++) {
      long at = offset + Integer.toUnsignedLong(primitives[i]) * stride;
      long ab = segment.get(Column.LONG, at);
      vertices[i] = (int) ab;
      vertices[PLANE + i] = (int) (ab >>> 32);
      vertices[2 * PLANE + i] = segment.get(Column.INT, at + 8);
    }
  }

  private static void read(Column column, int[] primitives, int count, int[] vertices, int to) {
    boolean bitsAreIndex = column.type() == ScalarType.INT32 || column.type() == ScalarType.UINT32;
    for (int i = 0; i < count; i++) {
      long bits = column.bits(primitives[i]);
      vertices[to + i] = bitsAreIndex ? (int) bits : toIndex(column.type().valueOf(bits));
    }
  }

  private static int toIndex(double value) {
    int index = (int) (long) value;
    return (double) Integer.toUnsignedLong(index) == value ? index : INVALID;
  }
}
