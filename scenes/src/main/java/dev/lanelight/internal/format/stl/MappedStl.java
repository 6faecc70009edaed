package dev.lanelight.internal.format.stl;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.assembly.StoredColors;
import dev.lanelight.internal.geometry.MeshAccess;
import dev.lanelight.internal.geometry.PrimitiveBatch;
import dev.lanelight.internal.inplace.AttributeReader;
import dev.lanelight.internal.inplace.Column;
import dev.lanelight.internal.inplace.DistinctCorners;
import dev.lanelight.internal.inplace.FaceColors;
import dev.lanelight.internal.inplace.MappedMesh;
import dev.lanelight.internal.inplace.VectorReader;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.ScalarType;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Vec3;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A binary STL that is read in place, as a triangle soup. */
final class MappedStl extends MappedMesh {
  private final BinaryStl stl;
  private final VectorReader[] corners = new VectorReader[3];
  private final Column attributes;
  private final @Nullable FaceColors colors;

  MappedStl(MeshInput mapped, BinaryStl stl) {
    super(mapped);
    this.stl = stl;
    Column x = column(mapped, BinaryStl.CORNERS_OFFSET, ScalarType.FLOAT32);
    for (int corner = 0; corner < corners.length; corner++) {
      corners[corner] = new VectorReader(x.component(3 * corner), stl.origin());
    }
    attributes = column(mapped, BinaryStl.ATTRIBUTE_OFFSET, ScalarType.INT16);
    AttributeReader signedAttributes = attributes::gather;
    boolean colored =
        stl.colors().hasPartColor()
            || signedAttributes.anyWithin(stl.count(), Short.MIN_VALUE, -1, mapped.workers());
    colors = colored ? new FaceColors(this::packedColor, mapped.colorSpace()) : null;
  }

  SceneObject toObject(Workers workers) {
    return SceneObject.builder()
        .geometry(MeshAccess.inPlace(this, workers))
        .materials(List.of(StoredColors.plainMaterial(colors != null)))
        .build();
  }

  @Override
  public Mesh.Primitive primitive() {
    return Mesh.Primitive.TRIANGLES;
  }

  @Override
  public Topology topology() {
    return Topology.SOUP;
  }

  @Override
  public long primitiveCount() {
    return stl.count();
  }

  @Override
  public long vertexCount() {
    return 3 * stl.count();
  }

  @Override
  public Vec3 origin() {
    return stl.origin();
  }

  @Override
  public boolean has(Mesh.Attribute attribute) {
    return attribute == Mesh.Attribute.COLOR && colors != null;
  }

  @Override
  public void readIndices(PrimitiveBatch batch) {}

  @Override
  public void readPositions(PrimitiveBatch batch, int corner, float[] planes, int to) {
    corners[corner].gather(batch.primitives, 0, batch.count, planes, to);
    for (int axis = 0; axis < 3; axis++) {
      dropSignOfZeros(planes, to + axis * PLANE, batch.count);
    }
  }

  @Override
  public void readCorners(PrimitiveBatch batch, float[] planes) {
    if (corners[0].isPacked()) {
      corners[0].gatherTriangles(batch.primitives, batch.count, planes);
    } else {
      super.readCorners(batch, planes);
    }
  }

  @Override
  public void readAttribute(
      Mesh.Attribute attribute, PrimitiveBatch batch, int corner, float[] planes, int to) {
    Objects.requireNonNull(colors).read(batch, planes, to);
  }

  /** Welding leaves one vertex for each pair of a position and a colour. */
  @Override
  public long loadedVertexCount(Workers workers) {
    // A closed surface has half as many vertices as triangles.
    return countDistinctCorners(this::weldKeys, stl.count() / 2, workers);
  }

  @Override
  protected Mesh parse(MeshInput again) {
    return StlReader.parse(again, stl).getFirst().geometry().mesh();
  }

  private DistinctCorners.Keys weldKeys() {
    float[] positions = new float[3 * PLANE];
    return (batch, corner, keys) -> {
      corners[corner].gather(batch.primitives, 0, batch.count, positions, 0);
      for (int i = 0; i < positions.length; i++) {
        keys[i] = WeldedFacets.bits(positions[i]);
      }
      for (int i = 0; colors != null && i < batch.count; i++) {
        keys[3 * PLANE + i] = packedColor(batch.primitives[i]);
      }
    };
  }

  private int packedColor(int facet) {
    return stl.colors().color((short) attributes.bits(facet));
  }

  private static void dropSignOfZeros(float[] plane, int from, int count) {
    for (int i = from; i < from + count; i++) {
      plane[i] += 0f;
    }
  }

  private static Column column(MeshInput mapped, int offset, ScalarType type) {
    return new Column(
        mapped.segment(),
        (long) BinaryStl.HEADER_BYTES + offset,
        BinaryStl.FACET_BYTES,
        type,
        ByteOrder.LITTLE_ENDIAN);
  }
}
