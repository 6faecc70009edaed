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
  private static final int MAX_ODDITIES = 5;
  private static final int SAMPLE_STATEMENTS = 20;
  private static final double NEVER_SPLIT = 180;

  /** Keeps the two halves of a quad that is flat but for rounding together. */
  private static final double FLAT = 1;

  private final MeshInput input;
  private final TextChunks text;
  private final List<ObjPrescan> surveys;
  private final ObjTables tables;
  private final ObjChunk[] chunks;

  private ObjReader(MeshInput input) {
    this.input = input;
    text = new TextChunks(input, 0, tail -> (tail & 0xff) != '\\');
    ObjPrescan[] found = new ObjPrescan[text.count()];
    text.forEach((chunk, tokens) -> found[chunk] = new ObjPrescan(tokens));
    surveys = List.of(found);
    tables = new ObjTables(surveys);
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
    reportOddities();
    Vertices vertices = tables.vertices();
    int[] welds = null;
    List<PrimitiveList> faces = batches(Mesh.Primitive.TRIANGLES);
    if (tables.needsKeys() && MeshAssembler.primitiveCount(faces) > 0) {
      VertexSplitter seams = new VertexSplitter(vertices, faces);
      vertices = seams.vertices();
      gather(seams, ObjChunk.KEY_UV, tables.uvs(), Mesh.Attribute.UV0);
      gather(seams, ObjChunk.KEY_NORMAL, tables.normals(), Mesh.Attribute.NORMAL);
      welds = seams.weldsWithin(ObjChunk.KEY_GROUP);
    }
    StoredColors.decode(vertices, input);
    List<MeshAssembler> assemblies = new ArrayList<>();
    for (Mesh.Primitive primitive : List.of(Mesh.Primitive.values()).reversed()) {
      if (MeshAssembler.primitiveCount(batches(primitive)) > 0) {
        assemblies.add(
            MeshAssembler.join(vertices, primitive, batches(primitive), input.workers()));
      }
    }
    if (assemblies.isEmpty()) {
      return MeshAssembler.ofPoints(vertices).toPlainObjects(null);
    }
    return dress(assemblies, vertices, welds);
  }

  private void parseChunks() {
    List<ObjChunk.Start> starts = starts();
    int[] corners = new int[surveys.size()];
    Arrays.setAll(corners, i -> surveys.get(i).expectedCorners());
    List<PrimitiveList> faces = PrimitiveList.forChunks(corners, tables.needsKeys());
    text.forEach(
        (i, tokens) -> chunks[i] = new ObjChunk(tables, starts.get(i), faces.get(i), tokens));
  }

  private List<SceneObject> dress(
      List<MeshAssembler> assemblies, Vertices vertices, int @Nullable [] welds) {
    List<String> names = tables.materialNames();
    Map<String, Material> materials =
        new MtlLibraries(input, surveys.stream().flatMap(s -> s.libraries().stream()).toList())
            .materials(
                assemblies.stream().flatMap(a -> a.materials().stream()).map(names::get).toList(),
                vertices);
    Material plain = MeshAssembler.plainMaterial(vertices);
    List<SceneObject> objects = new ArrayList<>();
    for (MeshAssembler assembly : assemblies) {
      SceneObject.Builder object =
          assembly.toObject(
              welds,
              assembly.materials().stream()
                  .map(number -> materials.getOrDefault(names.get(number), plain))
                  .toList());
      // A file that says how to smooth is believed; otherwise the usual crease angle decides.
      if (surveys.stream().anyMatch(survey -> survey.lastGroup().isPresent())
          && Stream.of(chunks).anyMatch(ObjChunk::lacksNormals)) {
        object.creaseAngle(tables.smooths() ? NEVER_SPLIT : FLAT);
      }
      objects.add(object.build());
    }
    return objects;
  }

  private List<ObjChunk.Start> starts() {
    List<ObjChunk.Start> starts = new ArrayList<>();
    ObjChunk.Start start = new ObjChunk.Start(ObjPrescan.Counts.ZERO, 0, 0, ObjPrescan.NO_GROUP);
    for (ObjPrescan survey : surveys) {
      starts.add(start);
      List<String> used = survey.materials();
      start =
          new ObjChunk.Start(
              start.counts().plus(survey.counts()),
              start.faces() + survey.faces(),
              used.isEmpty() ? start.material() : tables.materialNumber(used.getLast()),
              survey.lastGroup().orElse(start.group()));
    }
    return starts;
  }

  private List<PrimitiveList> batches(Mesh.Primitive primitive) {
    return Stream.of(chunks).map(chunk -> chunk.batch(primitive)).toList();
  }

  private void reportOddities() {
    Map<String, Long> oddities = new LinkedHashMap<>();
    Stream.of(chunks).forEach(chunk -> chunk.oddities().forEach(oddities::putIfAbsent));
    if (tables.vertices().count() == 0 && !oddities.isEmpty()) {
      throw MeshParseException.inLine(
          oddities.values().iterator().next(), "this is not OBJ text: it has no vertices");
    }
    oddities.entrySet().stream()
        .limit(MAX_ODDITIES)
        .forEach(odd -> input.warn("line " + input.lineAt(odd.getValue()) + ": " + odd.getKey()));
  }

  /** Gives each vertex the entry of a table that its key names. */
  private static void gather(
      VertexSplitter seams, int key, float[][] table, Mesh.Attribute attribute) {
    float[][] target = null;
    for (int vertex = 0; vertex < seams.vertices().count(); vertex++) {
      int entry = seams.isUsed(vertex) ? seams.key(vertex, key) : -1;
      if (entry >= 0) {
        target = target == null ? seams.vertices().attribute(attribute, 0) : target;
        for (int i = 0; i < table.length; i++) {
          target[i][vertex] = table[i][entry];
        }
      }
    }
  }
}
