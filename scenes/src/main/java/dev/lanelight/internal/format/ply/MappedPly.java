package dev.lanelight.internal.format.ply;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.assembly.LocalOrigin;
import dev.lanelight.internal.assembly.StoredColors;
import dev.lanelight.internal.geometry.MeshAccess;
import dev.lanelight.internal.geometry.PrimitiveBatch;
import dev.lanelight.internal.geometry.VertexIndexException;
import dev.lanelight.internal.inplace.Column;
import dev.lanelight.internal.inplace.DistinctCorners;
import dev.lanelight.internal.inplace.MappedMesh;
import dev.lanelight.internal.inplace.VectorReader;
import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Vec3;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A binary PLY file of triangles or of points that is read in place. */
final class MappedPly extends MappedMesh {
  private final PlyHeader header;
  private final VertexProperties meaning;
  private final Vec3 origin;
  private final VectorReader positions;
  private final @Nullable MappedFaces faces;
  private final MappedAttributes attributes;
  private final List<Material> materials;

  private MappedPly(
      MeshInput mapped,
      PlyHeader header,
      VertexProperties meaning,
      MappedElement vertices,
      @Nullable MappedFaces faces,
      @Nullable PlyTextures textures) {
    super(mapped);
    this.header = header;
    this.meaning = meaning;
    this.faces = faces;
    Column[] axes = new Column[3];
    for (int axis = 0; axis < axes.length; axis++) {
      axes[axis] = vertices.column(meaning.position(axis));
    }
    origin =
        LocalOrigin.of(vertices.count(), (vertex, axis) -> (float) axes[axis].get((int) vertex))
            .orElse(Vec3.ZERO);
    positions = new VectorReader(axes[0], axes[1], axes[2], origin);
    boolean keepColors = textures == null || !textures.replaceColors();
    attributes = new MappedAttributes(mapped, meaning, vertices, faces, keepColors);
    boolean colored = attributes.has(Mesh.Attribute.COLOR);
    materials =
        textures == null
            ? List.of(StoredColors.plainMaterial(colored))
            : textures.materials(colored);
  }

  /** Returns the mesh, unless the header or the first face shows that it has to be parsed. */
  static Optional<MappedPly> open(
      MeshInput input,
      MeshInput mapped,
      PlyHeader header,
      VertexProperties meaning,
      BinaryBody body) {
    MappedElement vertices = locate(meaning.element(), mapped, body);
    if (meaning.element().listCount() > 0 || !vertices.fits()) {
      return Optional.empty();
    }
    Limits.inPlaceCount(vertices.count(), "vertices");
    MappedFaces faces = null;
    Optional<PlyElement> connectivity = header.connectivity();
    if (connectivity.isPresent()) {
      PlyFaces layout = new PlyFaces(connectivity.get(), vertices.count());
      if (!layout.arePlainPolygons() || header.stripsBesideFaces().isPresent()) {
        return Optional.empty();
      }
      faces = new MappedFaces(layout, locate(connectivity.get(), mapped, body));
      if (!faces.mayBeTriangles()) {
        return Optional.empty();
      }
      Limits.inPlaceCount(faces.count(), "faces");
      faces.observeColors();
    }
    PlyTextures textures =
        header.textures().isEmpty() || !meaning.attributes().containsKey(Mesh.Attribute.UV0)
            ? null
            : new PlyTextures(input, header, List.of(0));
    return Optional.of(new MappedPly(mapped, header, meaning, vertices, faces, textures));
  }

  /** Checks every face. Returns nothing if one is not a triangle, so that parsing is needed. */
  Optional<SceneObject> toObject(BinaryBody body, Workers workers) {
    try {
      Mesh mesh = MeshAccess.inPlace(this, workers);
      return Optional.of(SceneObject.builder().geometry(mesh).materials(materials).build());
    } catch (MappedFaces.NotTrianglesException e) {
      return Optional.empty();
    } catch (VertexIndexException e) {
      Objects.requireNonNull(faces).check(e.primitive(), body);
      throw e;
    }
  }

  @Override
  public Mesh.Primitive primitive() {
    return faces == null ? Mesh.Primitive.POINTS : Mesh.Primitive.TRIANGLES;
  }

  @Override
  public Topology topology() {
    return faces == null ? Topology.SEQUENTIAL : Topology.INDEXED;
  }

  @Override
  public long primitiveCount() {
    return faces == null ? vertexCount() : faces.count();
  }

  @Override
  public long vertexCount() {
    return meaning.element().count();
  }

  @Override
  public Vec3 origin() {
    return origin;
  }

  @Override
  public boolean has(Mesh.Attribute attribute) {
    return attributes.has(attribute);
  }

  @Override
  public void readIndices(PrimitiveBatch batch) {
    if (faces == null) {
      System.arraycopy(batch.primitives, 0, batch.vertices, 0, batch.count);
    } else {
      faces.readIndices(batch);
    }
  }

  @Override
  public void readRange(long first, long end, PrimitiveBatch batch) {
    if (faces == null) {
      batch.setVertexRange(first, end);
    } else {
      batch.setRange(first, end);
      faces.readRange(batch);
    }
  }

  @Override
  public void readPositions(PrimitiveBatch batch, int corner, float[] planes, int to) {
    positions.gather(batch.vertices, corner * PLANE, batch.count, planes, to);
  }

  @Override
  public void readAttribute(
      Mesh.Attribute attribute, PrimitiveBatch batch, int corner, float[] planes, int to) {
    attributes.read(attribute, batch, corner, planes, to);
  }

  /** Parsing copies a vertex for each face colour that it has beyond the first. */
  @Override
  public long loadedVertexCount(Workers workers) {
    if (faces == null || !faces.hasColors()) {
      return vertexCount();
    }
    DistinctCorners.Keys vertex =
        (batch, corner, keys) ->
            System.arraycopy(batch.vertices, corner * PLANE, keys, 0, batch.count);
    DistinctCorners.Keys vertexAndColor =
        (batch, corner, keys) -> {
          vertex.read(batch, corner, keys);
          for (int i = 0; i < batch.count; i++) {
            keys[PLANE + i] = faces.packedColor(batch.primitives[i]);
          }
        };
    return vertexCount()
        + countDistinctCorners(() -> vertexAndColor, vertexCount(), workers)
        - countDistinctCorners(() -> vertex, vertexCount(), workers);
  }

  @Override
  protected Mesh parse(MeshInput again) {
    BinaryBody body = new BinaryBody(again, header, Objects.requireNonNull(header.order()));
    return new PlyParser(again, header, meaning, body).mesh(has(Mesh.Attribute.COLOR));
  }

  private static MappedElement locate(PlyElement element, MeshInput mapped, BinaryBody body) {
    return new MappedElement(element, mapped.segment(), body.start(element), body.order());
  }
}
