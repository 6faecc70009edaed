package dev.lanelight.internal.geometry;

import static dev.lanelight.internal.kernel.Planes.VECTOR;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Vec3;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A mesh that each frame reads from its file or its arrays, with nothing prepared. */
public final class StreamedMesh extends RenderMesh implements BoundedVertexGroups {
  private final double creaseAngle;
  private final VertexBounds bounds;
  private @Nullable Boolean hasAllNormals;

  StreamedMesh(Mesh mesh, double creaseAngle, Workers workers) {
    super(mesh);
    this.creaseAngle = creaseAngle;
    InPlaceMesh file = MeshAccess.fileOf(mesh);
    bounds = file == null ? new VertexBounds(reader(), workers) : file.vertexBounds();
  }

  /** Reads the positions of a batch's corners, in the layout's coordinates. */
  public void readPositions(BatchScratch scratch) {
    scratch.readPositions(reader());
    for (int corner = 0; corner < reader().corners(); corner++) {
      layout().applyShift(scratch.planes, corner * VECTOR, scratch.batch.count);
    }
  }

  /** Does the same for consecutive vertices of an indexed mesh, as corner 0. */
  public void readVertices(long first, long end, BatchScratch scratch) {
    scratch.batch.setVertexRange(first, end);
    reader().readPositions(scratch.batch, 0, scratch.planes, 0);
    layout().applyShift(scratch.planes, 0, scratch.batch.count);
  }

  /** Returns the vertices that each run of primitives uses, if the mesh is indexed. */
  public @Nullable IndexRanges indexRanges() {
    return bounds.indexRanges();
  }

  /** Returns whether every vertex has a normal with a direction. The first call reads them all. */
  public synchronized boolean hasAllNormals(Workers workers) {
    if (hasAllNormals == null) {
      hasAllNormals = reader().has(Mesh.Attribute.NORMAL) && !findsZeroNormal(workers);
    }
    return hasAllNormals;
  }

  private boolean findsZeroNormal(Workers workers) {
    AtomicBoolean found = new AtomicBoolean();
    BatchLoop.forEachRun(
        reader().vertexCount(),
        workers,
        (worker, scratch, from, to) -> {
          for (long first = from; first < to && !found.get(); first += PrimitiveBatch.CAPACITY) {
            scratch.batch.setVertexRange(first, to);
            if (!scratch.hasNormals(reader(), 0)) {
              found.set(true);
            }
          }
        });
    return found.get();
  }

  double creaseAngle() {
    return creaseAngle;
  }

  @Override
  boolean isEmpty() {
    return !bounds.hasDrawnPrimitive();
  }

  @Override
  BoundedVertexGroups positions() {
    return this;
  }

  @Override
  public int groupCount() {
    return bounds.blockCount();
  }

  @Override
  public boolean box(int group, double[] box) {
    Vec3 shift = layout().shift();
    for (int axis = 0; axis < 3; axis++) {
      float offset = (float) (axis == 0 ? shift.x() : axis == 1 ? shift.y() : shift.z());
      double min = bounds.min(group, axis) - offset;
      double max = bounds.max(group, axis) - offset;
      box[axis] = (min + max) / 2;
      box[axis + 3] = (max - min) / 2 + BOX_SLACK * Math.max(-min, max);
    }
    return bounds.min(group, 0) <= bounds.max(group, 0);
  }

  @Override
  public void read(int group, BatchScratch scratch, Visitor visitor) {
    bounds.read(
        group,
        scratch,
        (planes, from, stride, count) -> {
          layout().applyShift(planes, from, count);
          visitor.visit(planes, from, stride, count);
        });
  }
}
