package dev.lanelight.internal.geometry;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.CORNER;
import static dev.lanelight.internal.kernel.Planes.CORNER_NORMAL;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The corners of the primitives of a streamed mesh that one frame shows. Normals are computed for
 * these alone: threads first {@link #mark} the triangles, then {@link #computeNormals} runs once,
 * and then threads {@link #read}.
 */
public final class VisibleCorners {
  private static final Mesh.Attribute[] ATTRIBUTES = Mesh.Attribute.values();

  private final StreamedMesh mesh;
  private final MeshSource source;
  private final long maxTriangles;
  private WeldedVertexSet.@Nullable Builder marked;
  private @Nullable WeldedVertexSet points;
  private @Nullable VertexNormals normals;

  /** Takes a number that the triangles which will be marked do not exceed. */
  public VisibleCorners(StreamedMesh mesh, long maxTriangles) {
    this.mesh = mesh;
    source = mesh.reader();
    this.maxTriangles = Math.min(maxTriangles, source.primitiveCount());
  }

  /** Asks for the normals of a batch of triangles, given by their numbers. */
  public void mark(BatchScratch scratch) {
    source.readIndices(scratch.batch);
    if (!source.has(Mesh.Attribute.NORMAL) || lacksNormals(scratch)) {
      builder().addCorners(scratch);
    }
  }

  /** Reads the mesh again for the faces around the marked corners, if there are any. */
  public void computeNormals(Workers workers, Supplier<Kernels> kernels) {
    if (marked != null) {
      points = marked.build(workers);
      normals = new VertexNormals(source, points, mesh.creaseAngle(), workers, kernels);
    }
  }

  /**
   * Writes all planes of the layout for a batch of primitives, given by their numbers, to corners
   * A, B and C. Lines and points repeat their last corner.
   *
   * @param wereMarked whether the triangles were; if not, the computed normals are zero
   */
  public void read(BatchScratch scratch, boolean wereMarked, float[] planes) {
    PrimitiveBatch batch = scratch.batch;
    source.readIndices(batch);
    scratch.readPositions(source);
    VertexNormals computed = wereMarked ? normals : null;
    if (computed != null) {
      Objects.requireNonNull(points).lookUp(scratch);
    }
    for (int corner = 0; corner < source.corners(); corner++) {
      int to = A + corner * CORNER;
      System.arraycopy(scratch.planes, corner * VECTOR, planes, to, VECTOR);
      mesh.layout().applyShift(planes, to, batch.count);
      readNormals(scratch, corner, computed, planes, to + CORNER_NORMAL);
      for (Mesh.Attribute attribute : ATTRIBUTES) {
        int plane = mesh.layout().planeOf(attribute);
        if (plane >= 0) {
          source.readAttribute(attribute, batch, corner, planes, to + plane * PLANE);
        }
      }
    }
    for (int corner = source.corners(); corner < 3; corner++) {
      int to = A + corner * CORNER;
      System.arraycopy(planes, to - CORNER, planes, to, mesh.layout().planes() * PLANE);
    }
  }

  private synchronized WeldedVertexSet.Builder builder() {
    if (marked == null) {
      marked = WeldedVertexSet.builder(source, maxTriangles);
    }
    return marked;
  }

  private boolean lacksNormals(BatchScratch scratch) {
    return !(scratch.hasNormals(source, 0)
        && scratch.hasNormals(source, 1)
        && scratch.hasNormals(source, 2));
  }

  private void readNormals(
      BatchScratch scratch, int corner, @Nullable VertexNormals computed, float[] planes, int to) {
    if (source.has(Mesh.Attribute.NORMAL)) {
      source.readAttribute(Mesh.Attribute.NORMAL, scratch.batch, corner, planes, to);
      completeNormals(scratch, corner, computed, planes, to);
    } else if (computed != null) {
      computed.read(scratch, corner, planes, to);
    } else {
      Arrays.fill(planes, to, to + VECTOR, 0);
    }
  }

  /** Normalises the file's normals, and replaces those that have no direction. */
  private static void completeNormals(
      BatchScratch scratch, int corner, @Nullable VertexNormals computed, float[] planes, int to) {
    for (int i = 0, at = to; i < scratch.batch.count; i++, at++) {
      if (UnitVectors.hasDirection(planes[at], planes[at + Y], planes[at + Z])) {
        UnitVectors.write(planes[at], planes[at + Y], planes[at + Z], planes, at, PLANE);
      } else if (computed == null) {
        UnitVectors.write(0, 0, 0, planes, at, PLANE);
      } else {
        int slot = scratch.slots[corner * PLANE + i];
        int fan =
            computed.isCreased(slot)
                ? computed.fan(slot, scratch.batch.primitives[i])
                : VertexNormals.SMOOTH;
        computed.get(slot, fan, planes, at, PLANE);
      }
    }
  }
}
