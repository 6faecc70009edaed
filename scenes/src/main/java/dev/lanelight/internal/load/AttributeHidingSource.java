package dev.lanelight.internal.load;

import dev.lanelight.internal.geometry.InPlaceSource;
import dev.lanelight.internal.geometry.PrimitiveBatch;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Vec3;
import org.jspecify.annotations.Nullable;

/** A mesh that stays in its file, with one attribute hidden. */
record AttributeHidingSource(InPlaceSource file, Mesh.Attribute hidden) implements InPlaceSource {
  @Override
  public boolean has(Mesh.Attribute attribute) {
    return attribute != hidden && file.has(attribute);
  }

  @Override
  public Mesh load(Workers workers) {
    return MeshQueries.copyWithout(hidden, file.load(workers));
  }

  @Override
  public Mesh.Primitive primitive() {
    return file.primitive();
  }

  @Override
  public Topology topology() {
    return file.topology();
  }

  @Override
  public long primitiveCount() {
    return file.primitiveCount();
  }

  @Override
  public long vertexCount() {
    return file.vertexCount();
  }

  @Override
  public Vec3 origin() {
    return file.origin();
  }

  @Override
  public int @Nullable [] welds() {
    return file.welds();
  }

  @Override
  public long loadedVertexCount(Workers workers) {
    return file.loadedVertexCount(workers);
  }

  @Override
  public void readIndices(PrimitiveBatch batch) {
    file.readIndices(batch);
  }

  @Override
  public void readRange(long first, long end, PrimitiveBatch batch) {
    file.readRange(first, end, batch);
  }

  @Override
  public void readPositions(PrimitiveBatch batch, int corner, float[] planes, int to) {
    file.readPositions(batch, corner, planes, to);
  }

  @Override
  public void readCorners(PrimitiveBatch batch, float[] planes) {
    file.readCorners(batch, planes);
  }

  @Override
  public void readAttribute(
      Mesh.Attribute attribute, PrimitiveBatch batch, int corner, float[] planes, int to) {
    file.readAttribute(attribute, batch, corner, planes, to);
  }

  @Override
  public void checkUnchanged() {
    file.checkUnchanged();
  }
}
