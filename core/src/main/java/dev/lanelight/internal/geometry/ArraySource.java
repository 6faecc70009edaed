package dev.lanelight.internal.geometry;

import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.model.Mesh;
import dev.lanelight.model.Vec3;
import org.jspecify.annotations.Nullable;

/** Reads a mesh that holds arrays. */
final class ArraySource implements MeshSource {
  private final Mesh mesh;
  private final int cornersEach;

  ArraySource(Mesh mesh) {
    this.mesh = mesh;
    cornersEach = MeshSource.cornersOf(mesh.primitive());
  }

  @Override
  public Mesh.Primitive primitive() {
    return mesh.primitive();
  }

  @Override
  public Topology topology() {
    return Topology.INDEXED;
  }

  @Override
  public long primitiveCount() {
    return mesh.primitiveCount();
  }

  @Override
  public long vertexCount() {
    return mesh.vertexCount();
  }

  @Override
  public Vec3 origin() {
    return mesh.origin();
  }

  @Override
  public boolean has(Mesh.Attribute attribute) {
    return mesh.has(attribute);
  }

  @Override
  public int @Nullable [] welds() {
    return mesh.welds();
  }

  @Override
  public void readIndices(PrimitiveBatch batch) {
    int[] corners = mesh.corners();
    for (int corner = 0; corner < cornersEach; corner++) {
      readCorner(corners, batch, corner);
    }
  }

  @Override
  public void readRange(long first, long end, PrimitiveBatch batch) {
    batch.setRange(first, end);
    if (cornersEach != 3) {
      readIndices(batch);
      return;
    }
    int[] corners = mesh.corners();
    int[] vertices = batch.vertices;
    for (int i = 0, count = batch.count, at = 3 * (int) first; i < count; i++, at += 3) {
      vertices[i] = corners[at];
      vertices[PLANE + i] = corners[at + 1];
      vertices[2 * PLANE + i] = corners[at + 2];
    }
  }

  @Override
  public void readPositions(PrimitiveBatch batch, int corner, float[] planes, int to) {
    float[] x = mesh.x();
    float[] y = mesh.y();
    float[] z = mesh.z();
    int[] vertices = batch.vertices;
    for (int i = 0, count = batch.count; i < count; i++) {
      int vertex = vertices[corner * PLANE + i];
      planes[to + i] = x[vertex];
      planes[to + Y + i] = y[vertex];
      planes[to + Z + i] = z[vertex];
    }
  }

  @Override
  public void readAttribute(
      Mesh.Attribute attribute, PrimitiveBatch batch, int corner, float[] planes, int to) {
    for (int component = 0; component < attribute.components(); component++) {
      float[] values = mesh.attribute(attribute, component);
      for (int i = 0; i < batch.count; i++) {
        planes[to + component * PLANE + i] = values[batch.vertices[corner * PLANE + i]];
      }
    }
  }

  private void readCorner(int[] corners, PrimitiveBatch batch, int corner) {
    for (int i = 0; i < batch.count; i++) {
      batch.vertices[corner * PLANE + i] = corners[batch.primitives[i] * cornersEach + corner];
    }
  }
}
