package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.assembly.MeshAssembler;
import dev.lanelight.internal.assembly.PrimitiveList;
import dev.lanelight.internal.assembly.StoredColors;
import dev.lanelight.internal.assembly.VertexSplitter;
import dev.lanelight.internal.assembly.Vertices;
import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Parses the records of a PLY file into a mesh of arrays. */
final class PlyParser {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Parsed(Vertices vertices, MeshAssembler assembler, int @Nullable [] welds) {}

  private final MeshInput input;
  private final PlyHeader header;
  private final VertexProperties vertexProperties;
  private final long vertexCount;
  private final PlyBody body;
  private final @Nullable PlyFaces faces;

  PlyParser(MeshInput input, PlyHeader header, VertexProperties vertices, PlyBody body) {
    this.input = input;
    this.header = header;
    this.body = body;
    vertexProperties = vertices;
    vertexCount = vertices.element().count();
    Optional<PlyElement> connectivity = header.connectivity();
    faces = connectivity.isEmpty() ? null : new PlyFaces(connectivity.get(), vertexCount);
  }

  /** Returns the least that the arrays take. */
  long arrayBytes() {
    return Limits.arrayBytes(vertexCount, vertexProperties.arrayBytes())
        + (faces == null
            ? Limits.arrayBytes(vertexCount, Integer.BYTES)
            : Limits.arrayBytes(faces.element().count(), faces.corners() * Integer.BYTES));
  }

  /** Returns the mesh with its materials; nothing if it is empty. */
  List<SceneObject> objects() {
    Parsed parsed = parseOrFindDamage();
    Vertices vertices = parsed.vertices;
    if (header.textures().isEmpty() || !vertices.has(Mesh.Attribute.UV0)) {
      return parsed.assembler.toPlainObjects(parsed.welds);
    }
    PlyTextures textures = new PlyTextures(input, header, parsed.assembler.materials());
    if (textures.replaceColors()) {
      vertices.remove(Mesh.Attribute.COLOR);
    }
    List<Material> materials = textures.materials(vertices.has(Mesh.Attribute.COLOR));
    return List.of(parsed.assembler.toObject(parsed.welds, materials).build());
  }

  /** Returns a mesh of one part, without opening any texture. */
  Mesh mesh(boolean keepColors) {
    requireRoom();
    Parsed parsed = parse();
    if (!keepColors) {
      parsed.vertices.remove(Mesh.Attribute.COLOR);
    }
    return parsed.assembler.toPlainObjects(parsed.welds).getFirst().geometry().mesh();
  }

  /** More memory would not help a damaged file, so damage is reported first. */
  private Parsed parseOrFindDamage() {
    try {
      requireRoom();
    } catch (MeshParseException | UncheckedIOException tooLarge) {
      checkFaces();
      throw tooLarge;
    }
    try {
      return parse();
    } catch (OutOfMemoryError e) {
      checkFaces();
      throw e;
    }
  }

  private void requireRoom() {
    Limits.count(vertexCount, "vertices");
    if (faces != null) {
      faces.element().checkedCount();
    }
    Limits.requireMemory(arrayBytes());
  }

  private void checkFaces() {
    if (faces != null && body instanceof BinaryBody binary) {
      binary.scan(faces.element(), faces::check);
    }
  }

  private Parsed parse() {
    Vertices vertices = PlyVertices.read(vertexProperties, body);
    Parsed parsed =
        faces == null
            ? new Parsed(vertices, MeshAssembler.ofPoints(vertices), null)
            : parseFaces(faces, vertices);
    StoredColors.decode(parsed.vertices, input);
    return parsed;
  }

  private Parsed parseFaces(PlyFaces faces, Vertices shared) {
    Mesh.Primitive primitive =
        header.surface().isEmpty() ? Mesh.Primitive.LINES : Mesh.Primitive.TRIANGLES;
    Optional<PlyElement> strips = header.stripsBesideFaces();
    Optional<int[]> triangles = strips.isEmpty() ? faces.readTriangles(body) : Optional.empty();
    if (triangles.isPresent()) {
      return new Parsed(shared, MeshAssembler.of(shared, primitive, triangles.get()), null);
    }
    List<PrimitiveList> lists = new ArrayList<>(faces.read(body));
    Vertices vertices = shared;
    int[] welds = null;
    if (faces.hasUvs() || faces.hasColors()) {
      VertexSplitter splitter = new VertexSplitter(shared, lists);
      if (faces.hasColors()) {
        applyFaceColors(splitter, strips.isEmpty());
      }
      if (faces.hasUvs()) {
        applyFaceUvs(splitter);
      }
      vertices = splitter.vertices();
      welds = splitter.welds();
    }
    if (strips.isPresent()) {
      lists.addAll(new PlyFaces(strips.get(), vertexCount).read(body));
    }
    return new Parsed(
        vertices, MeshAssembler.join(vertices, primitive, lists, input.workers()), welds);
  }

  /**
   * Colours vertices by their faces. Those that no face uses take the first colour in use, so that
   * they have no say in how colours are scaled, or in whether the alpha is kept.
   */
  private static void applyFaceColors(VertexSplitter splitter, boolean noOtherPrimitives) {
    Vertices vertices = splitter.vertices();
    if (StoredColors.vary(vertices)) {
      return;
    }
    splitter.applyFaceColors(PlyFaces.KEY_COLOR);
    int used = 0;
    while (used < vertices.count() && !splitter.isUsed(used)) {
      used++;
    }
    if (noOtherPrimitives && used < vertices.count()) {
      int color = splitter.key(used, PlyFaces.KEY_COLOR);
      float[][] colors = vertices.attribute(Mesh.Attribute.COLOR, 0);
      float[] opacities = vertices.attribute(Mesh.Attribute.OPACITY, 1)[0];
      for (int vertex = 0; vertex < vertices.count(); vertex++) {
        if (!splitter.isUsed(vertex)) {
          StoredColors.store(color, colors, opacities, vertex);
        }
      }
    }
  }

  private static void applyFaceUvs(VertexSplitter splitter) {
    float[][] uv = splitter.vertices().attribute(Mesh.Attribute.UV0, 0);
    for (int vertex = 0; vertex < uv[0].length; vertex++) {
      uv[0][vertex] = Float.intBitsToFloat(splitter.key(vertex, PlyFaces.KEY_U));
      uv[1][vertex] = Float.intBitsToFloat(splitter.key(vertex, PlyFaces.KEY_V));
    }
  }
}
