package dev.lanelight.internal.format.gltf;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.geometry.PrimitiveBatch;
import dev.lanelight.internal.inplace.IndexReader;
import dev.lanelight.internal.inplace.MappedMesh;
import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Vec3;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A glTF primitive that stays in its file. {@link InPlaceReader} decides which do. */
final class InPlacePrimitive extends MappedMesh {
  private final MappedFiles files;
  private final Mesh.Primitive primitive;
  private final long primitiveCount;
  private final long vertexCount;
  private final @Nullable IndexReader indices;
  private final MappedAccessor positions;
  private final Map<Mesh.Attribute, MappedAccessor> attributes;

  InPlacePrimitive(
      MappedFiles files,
      Mesh.Primitive primitive,
      long primitiveCount,
      long vertexCount,
      @Nullable IndexReader indices,
      MappedAccessor positions,
      Map<Mesh.Attribute, MappedAccessor> attributes) {
    super(files.input());
    this.files = files;
    this.primitive = primitive;
    this.primitiveCount = primitiveCount;
    this.vertexCount = vertexCount;
    this.indices = indices;
    this.positions = positions;
    this.attributes = attributes;
  }

  @Override
  public Mesh.Primitive primitive() {
    return primitive;
  }

  @Override
  public Topology topology() {
    return indices == null ? Topology.SEQUENTIAL : Topology.INDEXED;
  }

  @Override
  public long primitiveCount() {
    return primitiveCount;
  }

  @Override
  public long vertexCount() {
    return vertexCount;
  }

  @Override
  public Vec3 origin() {
    return Vec3.ZERO;
  }

  @Override
  public boolean has(Mesh.Attribute attribute) {
    return attributes.containsKey(attribute);
  }

  @Override
  public void readIndices(PrimitiveBatch batch) {
    if (indices != null) {
      indices.read(batch);
      return;
    }
    int corners = corners();
    for (int corner = 0; corner < corners; corner++) {
      for (int i = 0; i < batch.count; i++) {
        batch.vertices[corner * PLANE + i] = batch.primitives[i] * corners + corner;
      }
    }
  }

  @Override
  public void readPositions(PrimitiveBatch batch, int corner, float[] planes, int to) {
    positions.gather(batch.vertices, corner * PLANE, batch.count, planes, to);
  }

  @Override
  public void readAttribute(
      Mesh.Attribute attribute, PrimitiveBatch batch, int corner, float[] planes, int to) {
    Objects.requireNonNull(attributes.get(attribute))
        .gather(batch.vertices, corner * PLANE, batch.count, planes, to);
    if (attribute == Mesh.Attribute.UV0 || attribute == Mesh.Attribute.UV1) {
      VertexAttribute.flipV(planes, to + PLANE, batch.count);
    }
  }

  @Override
  public void checkUnchanged() {
    files
        .input()
        .readAgain(
            files.input().workers(),
            again -> {
              files.checkBuffersUnchanged();
              return again;
            });
  }

  @Override
  protected Mesh parse(MeshInput again) {
    int vertices = Limits.count(vertexCount, "vertices");
    int cornerCount = corners() * Limits.count(primitiveCount, "triangles, lines or points");
    int floats = 3 + attributes.keySet().stream().mapToInt(Mesh.Attribute::components).sum();
    Limits.requireMemory(Float.BYTES * ((long) floats * vertices + cornerCount));
    try {
      return MeshCopier.copy(this, again.workers());
    } finally {
      files.checkBuffersUnchanged();
    }
  }
}
