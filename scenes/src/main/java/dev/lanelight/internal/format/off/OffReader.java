package dev.lanelight.internal.format.off;

import dev.lanelight.internal.assembly.MeshAssembler;
import dev.lanelight.internal.assembly.PrimitiveList;
import dev.lanelight.internal.assembly.StoredColors;
import dev.lanelight.internal.assembly.VertexSplitter;
import dev.lanelight.internal.assembly.Vertices;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.internal.parse.RecordLines;
import dev.lanelight.internal.parse.TextChunks;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads Geomview's object file format, as text or binary. */
public final class OffReader {
  /** The vertices, and the faces in runs. */
  private record Body(Vertices vertices, List<OffFaces> faces) {}

  private final MeshInput input;
  private final OffHeader header;

  private OffReader(MeshInput input) {
    this.input = input;
    header = OffHeader.read(input.bytes());
  }

  /** Returns whether a word is one that an OFF file starts with. */
  public static boolean isKeyword(String word) {
    return OffHeader.isKeyword(word);
  }

  public static List<SceneObject> read(MeshInput input) {
    OffReader reader = new OffReader(input);
    return reader.assemble(reader.header.binary() ? reader.readBinary() : reader.readText());
  }

  private Body readText() {
    RecordLines lines = new RecordLines(input, header.bodyOffset());
    try {
      return readLines(lines);
    } catch (MeshParseException notOneRecordEachLine) {
      if (lines.count() == 0) {
        throw notOneRecordEachLine;
      }
      try {
        return readWrapped(lines.chunks());
      } catch (MeshParseException notWrappedEither) {
        throw notOneRecordEachLine;
      }
    }
  }

  private Body readLines(RecordLines lines) {
    int vertexCount = header.vertexCount();
    lines.require(0, vertexCount, "vertices");
    lines.require(vertexCount, header.faceCount(), "faces");
    Vertices vertices = new Vertices(vertexCount);
    vertices.fill(
        () ->
            lines.parse(
                0,
                vertexCount,
                (chunk, tokens, first, count) ->
                    readVertices(new TextOffValues(tokens), vertices, first, count)));
    List<OffFaces> faces = readFaces(flags -> readFaceLines(lines, flags));
    long surplus = lines.count() - vertexCount - header.faceCount();
    if (surplus > 0) {
      input.warn("skipped " + surplus + " lines more than the header declares");
    }
    return new Body(vertices, faces);
  }

  private List<OffFaces> readFaceLines(RecordLines lines, int colorFlags) {
    OffFaces[] runs = new OffFaces[lines.chunks().count()];
    lines.parse(
        header.vertexCount(),
        header.faceCount(),
        (chunk, tokens, first, count) ->
            runs[chunk] =
                new OffFaces(new TextOffValues(tokens), count, header.vertexCount(), colorFlags));
    return Stream.of(runs).filter(Objects::nonNull).toList();
  }

  private Body readWrapped(TextChunks chunks) {
    Vertices vertices = readVertices(() -> new WrappedOffValues(chunks), 2);
    return new Body(
        vertices,
        readFaces(
            flags -> {
              WrappedOffValues values = new WrappedOffValues(chunks);
              for (long i = valuesOfVertices(); i > 0; i--) {
                values.number();
              }
              values.requireLineEnd();
              OffFaces faces = readAllFaces(values, flags);
              values.requireFileEnd();
              return List.of(faces);
            }));
  }

  private Body readBinary() {
    Vertices vertices =
        readVertices(() -> new BinaryOffValues(input.bytes(), header.bodyOffset()), Float.BYTES);
    long offset = header.bodyOffset() + Float.BYTES * valuesOfVertices();
    return new Body(
        vertices,
        readFaces(
            flags -> List.of(readAllFaces(new BinaryOffValues(input.bytes(), offset), flags))));
  }

  private long valuesOfVertices() {
    long each =
        (long) header.dimension()
            + (header.homogeneous() ? 1 : 0)
            + (header.hasNormals() ? 3 : 0)
            + header.colorAndUvValues();
    return each * header.vertexCount();
  }

  private OffFaces readAllFaces(OffValues values, int colorFlags) {
    return new OffFaces(values, header.faceCount(), header.vertexCount(), colorFlags);
  }

  /** Reads the faces, and does so again if a later one changed the scale of earlier colours. */
  private static List<OffFaces> readFaces(IntFunction<List<OffFaces>> reader) {
    List<OffFaces> runs = reader.apply(0);
    int flags = runs.stream().mapToInt(OffFaces::colorFlags).reduce(0, (a, b) -> a | b);
    return runs.stream().allMatch(run -> run.agreesWith(flags)) ? runs : reader.apply(flags);
  }

  /** Reads all vertices on one thread, if the file is long enough to hold them. */
  private Vertices readVertices(Supplier<OffValues> start, int minBytesEachValue) {
    long size = input.bytes().size();
    if (valuesOfVertices() > (size - header.bodyOffset() + 1) / minBytesEachValue) {
      throw MeshParseException.atOffset(
          size, "the file is cut off within its " + header.vertexCount() + " vertices");
    }
    Vertices vertices = new Vertices(header.vertexCount());
    vertices.fill(() -> readVertices(start.get(), vertices, 0, vertices.count()));
    return vertices;
  }

  private void readVertices(OffValues values, Vertices vertices, int first, int count) {
    float[][] normals = attribute(vertices, header.hasNormals(), Mesh.Attribute.NORMAL, 0);
    float[][] uvs = attribute(vertices, header.hasUvs(), Mesh.Attribute.UV0, 0);
    float[][] colors = attribute(vertices, header.hasColors(), Mesh.Attribute.COLOR, Float.NaN);
    float[][] opacity = attribute(vertices, header.hasColors(), Mesh.Attribute.OPACITY, Float.NaN);
    double[] rest = new double[FaceColor.MAX_VALUES + 2];
    for (int vertex = first; vertex < first + count; vertex++) {
      readPosition(values, vertices, vertex);
      for (float[] component : normals) {
        component[vertex] = (float) values.number();
      }
      int colorValues = values.endVertex(rest, header.colorAndUvValues()) - uvs.length;
      if (colorValues < 0) {
        throw values.error("the vertex has no texture coordinates");
      }
      for (int i = 0; i < uvs.length; i++) {
        uvs[i][vertex] = (float) rest[colorValues + i];
      }
      for (int i = 0; i < colors.length && colorValues >= 3; i++) {
        colors[i][vertex] = (float) rest[i];
      }
      if (header.hasColors() && colorValues > 3) {
        opacity[0][vertex] = (float) rest[3];
      }
    }
  }

  private static float[][] attribute(
      Vertices vertices, boolean present, Mesh.Attribute attribute, float initial) {
    return present ? vertices.attribute(attribute, initial) : new float[0][];
  }

  /** Coordinates after the third are dropped, and missing ones are 0. */
  private void readPosition(OffValues values, Vertices vertices, int vertex) {
    values.startRecord();
    double x = values.number();
    double y = header.dimension() > 1 ? values.number() : 0;
    double z = header.dimension() > 2 ? values.number() : 0;
    for (int axis = 3; axis < header.dimension(); axis++) {
      values.number();
    }
    double w = header.homogeneous() ? values.number() : 1;
    vertices.set(vertex, x / w, y / w, z / w);
  }

  private List<SceneObject> assemble(Body body) {
    List<PrimitiveList> polygons = body.faces().stream().map(OffFaces::polygons).toList();
    List<PrimitiveList> edges = body.faces().stream().map(OffFaces::edges).toList();
    if (body.faces().stream().anyMatch(OffFaces::hasColorIndices)) {
      input.warn(
          "skipped face colours that are indices into a colour map, which OFF does not hold");
    }
    Vertices vertices = body.vertices();
    int[] welds = null;
    if (body.faces().stream().anyMatch(OffFaces::hasColors)) {
      if (header.hasColors()) {
        toFractions(vertices.attribute(Mesh.Attribute.COLOR, 0));
        toFractions(vertices.attribute(Mesh.Attribute.OPACITY, 0));
      }
      polygons.forEach(PrimitiveList::padKeys);
      VertexSplitter splitter = new VertexSplitter(vertices, polygons);
      splitter.applyFaceColors(OffFaces.KEY_COLOR);
      vertices = splitter.vertices();
      welds = splitter.welds();
    }
    StoredColors.decode(vertices, input);
    MeshAssembler mesh;
    if (MeshAssembler.primitiveCount(polygons) > 0) {
      mesh = MeshAssembler.join(vertices, Mesh.Primitive.TRIANGLES, polygons, input.workers());
    } else if (MeshAssembler.primitiveCount(edges) > 0) {
      mesh = MeshAssembler.join(vertices, Mesh.Primitive.LINES, edges, input.workers());
    } else {
      mesh = MeshAssembler.ofPoints(vertices);
    }
    return mesh.toPlainObjects(welds);
  }

  /** Brings vertex colours to the scale of the face colours that will stand among them. */
  private static void toFractions(float[][] channels) {
    boolean to255 = false;
    for (float[] channel : channels) {
      for (float value : channel) {
        to255 |= value > StoredColors.MAX_FRACTION;
      }
    }
    for (int c = 0; to255 && c < channels.length; c++) {
      for (int i = 0; i < channels[c].length; i++) {
        channels[c][i] *= 1 / 255f;
      }
    }
  }
}
