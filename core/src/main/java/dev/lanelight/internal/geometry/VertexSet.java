package dev.lanelight.internal.geometry;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.schedule.Workers;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Points of a mesh that has vertex numbers. */
final class VertexSet implements WeldedVertexSet, WeldedVertexSet.Builder {
  private final MeshSource source;
  private final int @Nullable [] welds;

  /** Null if every point is a member, and so is its own slot. */
  private final @Nullable RankedBits members;

  VertexSet(MeshSource source, @Nullable RankedBits members) {
    this.source = source;
    this.members = members;
    welds = source.welds();
  }

  /** Returns the set of all points of a mesh that arrays can hold. */
  static VertexSet all(MeshSource source) {
    return new VertexSet(source, null);
  }

  @Override
  public void addCorners(BatchScratch scratch) {
    int[] points = points(scratch);
    for (int corner = 0; corner < 3; corner++) {
      add(Objects.requireNonNull(members), points, corner * PLANE, scratch.batch.count);
    }
  }

  @Override
  public WeldedVertexSet build(Workers workers) {
    Objects.requireNonNull(members).finish();
    return this;
  }

  @Override
  public int size() {
    return members == null ? (int) source.vertexCount() : members.size();
  }

  @Override
  public void select(BatchScratch scratch) {
    if (members != null) {
      int kept = list(members, points(scratch), scratch.batch.count, scratch.kept);
      scratch.batch.keep(scratch.kept, kept);
    }
    lookUp(scratch);
  }

  @Override
  public void lookUp(BatchScratch scratch) {
    int[] points = points(scratch);
    for (int at = 0; at < 3 * PLANE; at += PLANE) {
      if (members == null) {
        System.arraycopy(points, at, scratch.slots, at, scratch.batch.count);
      } else {
        rank(members, points, at, scratch.batch.count, scratch.slots);
      }
    }
  }

  @Override
  public WeldedVertexSet subset(RankedBits slots, Workers workers) {
    return new VertexSet(source, members == null ? slots : members.subset(slots));
  }

  /** Returns the point at each corner; with welds, it uses the slots for that. */
  private int[] points(BatchScratch scratch) {
    if (welds == null) {
      return scratch.batch.vertices;
    }
    for (int at = 0; at < 3 * PLANE; at += PLANE) {
      for (int i = at; i < at + scratch.batch.count; i++) {
        scratch.slots[i] = welds[scratch.batch.vertices[i]];
      }
    }
    return scratch.slots;
  }

  private static void add(RankedBits members, int[] points, int from, int count) {
    for (int i = from; i < from + count; i++) {
      members.add(points[i]);
    }
  }

  /** Lists the triangles with a member at a corner, without a branch that could be mispredicted. */
  private static int list(RankedBits members, int[] points, int count, int[] kept) {
    int end = 0;
    for (int i = 0; i < count; i++) {
      kept[end] = i;
      end +=
          members.bit(points[i])
              | members.bit(points[PLANE + i])
              | members.bit(points[2 * PLANE + i]);
    }
    return end;
  }

  private static void rank(RankedBits members, int[] points, int from, int count, int[] slots) {
    for (int i = from; i < from + count; i++) {
      slots[i] = members.rank(points[i]);
    }
  }
}
