package dev.lanelight.internal.inplace;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.parse.ScalarType;
import dev.lanelight.model.Vec3;
import java.lang.foreign.MemorySegment;

/** Reads positions or normals from three columns into three planes. */
public final class VectorReader {
  private final Column x;
  private final Column y;
  private final Column z;
  private final Vec3 origin;

  private final boolean packed;

  /** Takes an origin to subtract, in double precision, from every vector. */
  public VectorReader(Column x, Column y, Column z, Vec3 origin) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.origin = origin;
    packed =
        x.type() == ScalarType.FLOAT32
            && x.isLittleEndian()
            && y.isComponent(x, 1)
            && z.isComponent(x, 2)
            && origin.length() == 0;
  }

  /** Reads vectors whose y and z follow their x. */
  public VectorReader(Column x, Vec3 origin) {
    this(x, x.component(1), x.component(2), origin);
  }

  /** Writes the vectors of the records that {@code records} lists from {@code from} on. */
  public void gather(int[] records, int from, int count, float[] planes, int to) {
    if (packed) {
      gatherPacked(records, from, count, planes, to);
    } else {
      gather(x, origin.x(), records, from, count, planes, to);
      gather(y, origin.y(), records, from, count, planes, to + PLANE);
      gather(z, origin.z(), records, from, count, planes, to + 2 * PLANE);
    }
  }

  /** Returns whether the vectors are three little-endian floats in a row, with no origin. */
  public boolean isPacked() {
    return packed;
  }

  /**
   * Writes three {@linkplain #isPacked packed} vectors that follow each other in each listed
   * record, to nine planes. A negative zero loses its sign, so equal positions have equal bits.
   */
  public void gatherTriangles(int[] records, int count, float[] planes) {
    MemorySegment segment = x.segment();
    long offset = x.offset();
    long stride = x.stride();
    for (int i = 0; i < count; i++) {
      long at = offset + Integer.toUnsignedLong(records[i]) * stride;
      writePair(segment.get(Column.LONG, at), planes, i);
      writePair(segment.get(Column.LONG, at + 8), planes, 2 * PLANE + i);
      writePair(segment.get(Column.LONG, at + 16), planes, 4 * PLANE + i);
      writePair(segment.get(Column.LONG, at + 24), planes, 6 * PLANE + i);
      planes[8 * PLANE + i] = Float.intBitsToFloat(segment.get(Column.INT, at + 32)) + 0f;
    }
  }

  private static void writePair(long pair, float[] planes, int at) {
    planes[at] = Float.intBitsToFloat((int) pair) + 0f;
    planes[PLANE + at] = Float.intBitsToFloat((int) (pair >>> 32)) + 0f;
  }

  private void gatherPacked(int[] records, int from, int count, float[] planes, int to) {
    MemorySegment segment = x.segment();
    long offset = x.offset();
    long stride = x.stride();
    for (int i = 0; i < count; i++) {
      long at = offset + Integer.toUnsignedLong(records[from + i]) * stride;
      long xy = segment.get(Column.LONG, at);
      planes[to + i] = Float.intBitsToFloat((int) xy);
      planes[to + PLANE + i] = Float.intBitsToFloat((int) (xy >>> 32));
      planes[to + 2 * PLANE + i] = Float.intBitsToFloat(segment.get(Column.INT, at + 8));
    }
  }

  private static void gather(
      Column column, double origin, int[] records, int from, int count, float[] plane, int to) {
    for (int i = 0; i < count; i++) {
      plane[to + i] = (float) (column.get(records[from + i]) - origin);
    }
  }
}
