package dev.lanelight.internal.geometry;

import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.Vec3;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The box around a mesh, and one around each block of consecutive vertices, so that a camera can be
 * fitted without reading them all again. Only finite vertices that are in use count. Immutable.
 */
final class VertexBounds {
  /** Vertices in a block; in a mesh without indices, primitives. */
  private static final int BLOCK = 4 * PrimitiveBatch.CAPACITY;

  /** The least x, y and z of a box, then the greatest. */
  private static final int BOX = 6;

  private final MeshSource source;

  /** The corners that each entry of a block has. */
  private final int corners;

  private final long count;
  private final float[] boxes;
  private final Bounds bounds;

  /** The vertices of the primitives that are drawn, if the mesh is indexed. */
  private final @Nullable UsedVertices drawn;

  private volatile boolean allFinite = true;

  /** Reads the whole mesh, and throws {@link VertexIndexException} if an index is out of range. */
  VertexBounds(MeshSource source, Workers workers) {
    this.source = source;
    boolean indexed = source.topology() == MeshSource.Topology.INDEXED;
    corners = indexed ? 1 : source.corners();
    count = indexed ? source.vertexCount() : source.primitiveCount();
    boxes = new float[BOX * blockCount()];
    UsedVertices used = indexed ? new UsedVertices(source, false, workers) : null;
    BatchLoop.forEachRun(
        count,
        workers,
        (worker, scratch, from, to) -> {
          for (long first = from; first < to; first += BLOCK) {
            measure((int) (first / BLOCK), used, scratch);
          }
        });
    drawn = indexed && !allFinite ? new UsedVertices(source, true, workers) : used;
    bounds = enclose();
  }

  /** Returns the box around the mesh, origin included. */
  Bounds bounds() {
    return bounds;
  }

  /** Returns whether any primitive has only finite corners. */
  boolean hasDrawnPrimitive() {
    if (allFinite || drawn != null) {
      return drawn == null ? count > 0 : !drawn.isEmpty();
    }
    BatchScratch scratch = new BatchScratch();
    for (long first = 0;
        first < count && scratch.batch.count == 0;
        first += PrimitiveBatch.CAPACITY) {
      read(first, count, null, scratch);
      scratch.keepFinite(corners);
    }
    return scratch.batch.count > 0;
  }

  /** Returns the vertices that each run of primitives uses, if the mesh is indexed. */
  @Nullable IndexRanges indexRanges() {
    return drawn == null ? null : drawn.ranges();
  }

  int blockCount() {
    return (int) Math.ceilDiv(count, BLOCK);
  }

  /** Returns the least coordinate in a block, which is infinite if the block is empty. */
  float min(int block, int axis) {
    return boxes[BOX * block + axis];
  }

  float max(int block, int axis) {
    return boxes[BOX * block + 3 + axis];
  }

  /** Hands over the positions in a block that belong to primitives which are drawn. */
  void read(int block, BatchScratch scratch, BoundedVertexGroups.Visitor visitor) {
    long end = Math.min(count, (block + 1L) * BLOCK);
    for (long first = (long) block * BLOCK; first < end; first += PrimitiveBatch.CAPACITY) {
      read(first, end, drawn, scratch);
      if (!allFinite) {
        scratch.keepFinite(corners);
      }
      for (int corner = 0; corner < corners; corner++) {
        visitor.visit(scratch.planes, corner * VECTOR, PLANE, scratch.batch.count);
      }
    }
  }

  private void read(long first, long end, @Nullable UsedVertices used, BatchScratch scratch) {
    if (used == null) {
      source.readRange(first, end, scratch.batch);
      scratch.readPositions(source);
    } else {
      scratch.batch.setVertexRange(first, end);
      used.filter(scratch.batch);
      source.readPositions(scratch.batch, 0, scratch.planes, 0);
    }
  }

  private void measure(int block, @Nullable UsedVertices used, BatchScratch scratch) {
    int box = BOX * block;
    Arrays.fill(boxes, box, box + 3, Float.POSITIVE_INFINITY);
    Arrays.fill(boxes, box + 3, box + BOX, Float.NEGATIVE_INFINITY);
    long end = Math.min(count, (block + 1L) * BLOCK);
    for (long first = (long) block * BLOCK; first < end; first += PrimitiveBatch.CAPACITY) {
      read(first, end, used, scratch);
      for (int corner = 0; corner < corners; corner++) {
        if (!grow(box, scratch.planes, corner * VECTOR, scratch.batch.count)) {
          allFinite = false;
          for (int at = corner * VECTOR; at < corner * VECTOR + scratch.batch.count; at++) {
            if (scratch.isFinite(at)) {
              grow(box, scratch.planes, at, 1);
            }
          }
        }
      }
    }
  }

  /** Grows a box around positions, or returns false and leaves it if one is not finite. */
  private boolean grow(int box, float[] planes, int from, int positions) {
    long x = range(planes, from, positions);
    long y = range(planes, from + Y, positions);
    long z = range(planes, from + Z, positions);
    if (positions == 0) {
      return true;
    }
    if (!(isFinite(x) && isFinite(y) && isFinite(z))) {
      return false;
    }
    grow(box, x);
    grow(box + 1, y);
    grow(box + 2, z);
    return true;
  }

  private void grow(int at, long range) {
    boxes[at] = Math.min(boxes[at], least(range));
    boxes[at + 3] = Math.max(boxes[at + 3], greatest(range));
  }

  /** Returns the bits of the least value above those of the greatest. A NaN makes both NaN. */
  private static long range(float[] planes, int from, int count) {
    float least = Float.POSITIVE_INFINITY;
    float greatest = Float.NEGATIVE_INFINITY;
    for (int i = from; i < from + count; i++) {
      least = Math.min(least, planes[i]);
      greatest = Math.max(greatest, planes[i]);
    }
    return ((long) Float.floatToRawIntBits(least) << Integer.SIZE)
        | Integer.toUnsignedLong(Float.floatToRawIntBits(greatest));
  }

  private static float least(long range) {
    return Float.intBitsToFloat((int) (range >> Integer.SIZE));
  }

  private static float greatest(long range) {
    return Float.intBitsToFloat((int) range);
  }

  private static boolean isFinite(long range) {
    return Float.isFinite(least(range)) && Float.isFinite(greatest(range));
  }

  private Bounds enclose() {
    float[] all = new float[BOX];
    Arrays.fill(all, 0, 3, Float.POSITIVE_INFINITY);
    Arrays.fill(all, 3, BOX, Float.NEGATIVE_INFINITY);
    for (int box = 0; box < boxes.length; box += BOX) {
      enclose(box, all);
    }
    return all[0] > all[3]
        ? Bounds.EMPTY
        : new Bounds(
            source.origin().plus(new Vec3(all[0], all[1], all[2])),
            source.origin().plus(new Vec3(all[3], all[4], all[5])));
  }

  private void enclose(int box, float[] all) {
    for (int axis = 0; axis < 3; axis++) {
      all[axis] = Math.min(all[axis], boxes[box + axis]);
      all[axis + 3] = Math.max(all[axis + 3], boxes[box + axis + 3]);
    }
  }
}
