package dev.lanelight.internal.format.obj;

import dev.lanelight.internal.assembly.MeshAssembler;
import dev.lanelight.internal.assembly.PrimitiveList;
import dev.lanelight.internal.assembly.StoredColors;
import dev.lanelight.internal.assembly.VertexSplitter;
import dev.lanelight.internal.assembly.Vertices;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.internal.parse.TextChunks;
import dev.lanelight.internal.parse.Tokenizer;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads Wavefront OBJ in two parallel passes: {@link ObjPrescan} and {@link ObjChunk}. */
public final class ObjReader {
  private static final int MAX_WARNINGS = 5;
  private static final int SAMPLE_STATEMENTS = 20;
  private static final double SMOOTH_CREASE_ANGLE = 180;

  /** Keeps the two halves of a quad that is flat but for rounding together. */
  private static final double FLAT_CREASE_ANGLE = 1;

  private final MeshInput input;
  private final TextChunks text;
  private final List<ObjPrescan> prescans;
  private final ObjTables tables;
  private final ObjChunk[] chunks;

  private ObjReader(MeshInput input) {
    this.input = input;
    text = new TextChunks(input, 0, tail -> (tail & 0xff) != '\\');
    ObjPrescan[] found = new ObjPrescan[text.count()];
    text.forEach((chunk, tokens) -> found[chunk] = new ObjPrescan(tokens));
    prescans = List.of(found);
    tables = new ObjTables(prescans);
    chunks = new ObjChunk[text.count()];
  }

  /** Returns whether the text starts with OBJ statements only, up to a vertex. */
  public static boolean startsLikeObj(Tokenizer tokens) {
    for (int i = 0; i < SAMPLE_STATEMENTS && tokens.seekToken(); i++, tokens.skipLine()) {
      ObjStatement statement = ObjStatement.read(tokens);
      if (statement == ObjStatement.POSITION || statement == ObjStatement.OTHER) {
        return statement == ObjStatement.POSITION;
      }
    }
    return false;
  }

  public static List<SceneObject> read(MeshInput input) {
    return new ObjReader(input).read();
  }

  private List<SceneObject> read() {
    tables.vertices().fill(this::parseChunks);
    warnOfSkipped();
    Vertices vertices = tables.vertices();
    int[] welds = null;
    List<PrimitiveList> faces = lists(Mesh.Primitive.TRIANGLES);
    if (tables.needsKeys() && MeshAssembler.primitiveCount(faces) > 0) {
      VertexSplitter splitter = new VertexSplitter(vertices, faces);
      vertices = splitter.vertices();
      gather(splitter, ObjChunk.KEY_UV, tables.uvs(), Mesh.Attribute.UV0);
      gather(splitter, ObjChunk.KEY_NORMAL, tables.normals(), Mesh.Attribute.NORMAL);
      welds = splitter.weldsWithin(ObjChunk.KEY_GROUP);
    } else if (isCloudWithNormals()) {
      float[][] normals = vertices.attribute(Mesh.Attribute.NORMAL, 0);
      for (int axis = 0; axis < normals.length; axis++) {
        System.arraycopy(tables.normals()[axis], 0, normals[axis], 0, vertices.count());
      }
    }
    StoredColors.decode(vertices, input);
    List<MeshAssembler> meshes = new ArrayList<>();
    for (Mesh.Primitive primitive : List.of(Mesh.Primitive.values()).reversed()) {
      if (MeshAssembler.primitiveCount(lists(primitive)) > 0) {
        meshes.add(MeshAssembler.join(vertices, primitive, lists(primitive), input.workers()));
      }
    }
    if (meshes.isEmpty()) {
      return MeshAssembler.ofPoints(vertices).toPlainObjects(null);
    }
    return withMaterials(meshes, vertices, welds);
  }

  /** A point cannot name its normal, so scanning programs write one for each position, in order. */
  private boolean isCloudWithNormals() {
    return tables.normals()[0].length == tables.vertices().count()
        && MeshAssembler.primitiveCount(lists(Mesh.Primitive.LINES)) == 0;
  }

  private void parseChunks() {
    List<ObjChunk.InitialState> initialStates = initialStates();
    int[] corners = new int[prescans.size()];
    Arrays.setAll(corners, i -> prescans.get(i).expectedCorners());
    List<PrimitiveList> faces = PrimitiveList.forChunks(corners, tables.needsKeys());
    text.forEach(
        (i, tokens) ->
            chunks[i] = new ObjChunk(tables, initialStates.get(i), faces.get(i), tokens));
  }

  private List<SceneObject> withMaterials(
      List<MeshAssembler> meshes, Vertices vertices, int @Nullable [] welds) {
    List<String> names = tables.materialNames();
    Map<String, Material> materials =
        new MtlLibraries(input, prescans.stream().flatMap(s -> s.libraries().stream()).toList())
            .materials(
                meshes.stream().flatMap(a -> a.materials().stream()).map(names::get).toList(),
                vertices);
    Material plain = MeshAssembler.plainMaterial(vertices);
    List<SceneObject> objects = new ArrayList<>();
    for (MeshAssembler mesh : meshes) {
      SceneObject.Builder object =
          mesh.toObject(
              welds,
              mesh.materials().stream()
                  .map(number -> materials.getOrDefault(names.get(number), plain))
                  .toList());
      // Smoothing groups, where a file has them, replace the default crease angle.
      if (prescans.stream().anyMatch(prescan -> prescan.lastGroup().isPresent())
          && Stream.of(chunks).anyMatch(ObjChunk::lacksNormals)) {
        object.creaseAngle(tables.hasSmoothingGroups() ? SMOOTH_CREASE_ANGLE : FLAT_CREASE_ANGLE);
      }
      objects.add(object.build());
    }
    return objects;
  }

  private List<ObjChunk.InitialState> initialStates() {
    List<ObjChunk.InitialState> initialStates = new ArrayList<>();
    ObjChunk.InitialState start =
        new ObjChunk.InitialState(ObjPrescan.Counts.ZERO, 0, 0, ObjPrescan.NO_GROUP);
    for (ObjPrescan prescan : prescans) {
      initialStates.add(start);
      List<String> used = prescan.materials();
      start =
          new ObjChunk.InitialState(
              start.counts().plus(prescan.counts()),
              start.faces() + prescan.faces(),
              used.isEmpty() ? start.material() : tables.materialNumber(used.getLast()),
              prescan.lastGroup().orElse(start.group()));
    }
    return initialStates;
  }

  private List<PrimitiveList> lists(Mesh.Primitive primitive) {
    return Stream.of(chunks).map(chunk -> chunk.list(primitive)).toList();
  }

  private void warnOfSkipped() {
    Map<String, Long> skipped = new LinkedHashMap<>();
    Stream.of(chunks).forEach(chunk -> chunk.skipped().forEach(skipped::putIfAbsent));
    if (tables.vertices().count() == 0 && !skipped.isEmpty()) {
      throw MeshParseException.inLine(
          skipped.values().iterator().next(), "this is not OBJ text: it has no vertices");
    }
    skipped.entrySet().stream()
        .limit(MAX_WARNINGS)
        .forEach(
            entry -> input.warn("line " + input.lineAt(entry.getValue()) + ": " + entry.getKey()));
  }

  /** Gives each vertex the UV or normal that its key indexes. */
  private static void gather(
      VertexSplitter splitter, int key, float[][] table, Mesh.Attribute attribute) {
    float[][] target = null;
    for (int vertex = 0; vertex < splitter.vertices().count(); vertex++) {
      int entry = splitter.isUsed(vertex) ? splitter.key(vertex, key) : -1;
      if (entry >= 0) {
        target = target == null ? splitter.vertices().attribute(attribute, 0) : target;
        for (int i = 0; i < table.length; i++) {
          target[i][vertex] = table[i][entry];
        }
      }
    }
  }
}
