package dev.lanelight.internal.format.off;

import dev.lanelight.internal.assembly.MeshAssembler;
import dev.lanelight.internal.assembly.PrimitiveList;
import dev.lanelight.internal.assembly.StoredColors;
import dev.lanelight.internal.assembly.VertexSplitter;
import dev.lanelight.internal.assembly.Vertices;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.internal.parse.RecordLines;
import dev.lanelight.internal.parse.Tokenizer;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads Geomview's object file format, with normals, colours and texture coordinates. */
public final class OffReader {
  /** Some data sets run the counts into the keyword, as in {@code OFF8 6 12}. */
  private static final Pattern KEYWORD = Pattern.compile("(st)?(c?n?|nc)(4?)off\\d*(#.*)?");

  private static final int HEADER_BYTES = 1 << 20;
  private static final int MAX_COLOR_VALUES = 4;
  private static final int KEY_COLOR = 0;

  private final MeshInput input;
  private final boolean hasUvs;
  private final boolean hasColors;
  private final boolean hasNormals;
  private final boolean homogeneous;

  private OffReader(MeshInput input, Tokenizer header) {
    this.input = input;
    hasUvs = header.acceptPrefix("st");
    boolean colorsFirst = header.acceptPrefix("c");
    hasNormals = header.acceptPrefix("n");
    hasColors = colorsFirst || header.acceptPrefix("c");
    homogeneous = header.accept('4');
    header.acceptPrefix("off");
  }

  /** Returns whether a lower-case word is one that an OFF file starts with. */
  public static boolean isKeyword(String word) {
    return word.contains("off") && KEYWORD.matcher(word).matches();
  }

  public static List<SceneObject> read(MeshInput input) {
    Tokenizer header = Tokenizer.ofStart(input.bytes(), HEADER_BYTES);
    header.seekToken();
    OffReader reader = new OffReader(input, header);
    header.seekToken();
    if (header.accept("binary")) {
      throw MeshParseException.of("binary OFF is not supported; export the mesh as text or as PLY");
    }
    int vertexCount = header.integer();
    header.seekToken();
    int faceCount = header.integer();
    if (vertexCount < 0 || faceCount < 0) {
      throw header.error("the counts of vertices and faces must not be negative");
    }
    header.skipLine();
    return reader.readBody(new RecordLines(input, header.offset()), vertexCount, faceCount);
  }

  private List<SceneObject> readBody(RecordLines lines, int vertexCount, int faceCount) {
    lines.require(0, vertexCount, "vertices");
    lines.require(vertexCount, faceCount, "faces");
    long surplus = lines.count() - vertexCount - faceCount;
    if (surplus > 0) {
      input.warn("skipped " + surplus + " lines more than the header declares");
    }
    Vertices vertices = new Vertices(vertexCount);
    vertices.fill(
        () ->
            lines.parse(0, vertexCount, (chunk, text, first, n) -> read(text, vertices, first, n)));
    List<Faces> pieces = Stream.generate(Faces::new).limit(lines.chunks().count()).toList();
    lines.parse(
        vertexCount,
        faceCount,
        (chunk, text, first, n) -> pieces.get(chunk).read(text, n, vertexCount));
    return assemble(vertices, pieces);
  }

  private List<SceneObject> assemble(Vertices shared, List<Faces> pieces) {
    List<PrimitiveList> polygons = pieces.stream().map(piece -> piece.polygons).toList();
    List<PrimitiveList> edges = pieces.stream().map(piece -> piece.edges).toList();
    Vertices vertices = shared;
    int[] welds = null;
    if (pieces.stream().anyMatch(piece -> piece.colored)) {
      polygons.forEach(PrimitiveList::padKeys);
      VertexSplitter seams = new VertexSplitter(shared, polygons);
      seams.applyFaceColors(KEY_COLOR);
      vertices = seams.vertices();
      welds = seams.welds();
    }
    StoredColors.decode(vertices, input);
    MeshAssembler assembly;
    if (MeshAssembler.primitiveCount(polygons) > 0) {
      assembly = MeshAssembler.join(vertices, Mesh.Primitive.TRIANGLES, polygons, input.workers());
    } else if (MeshAssembler.primitiveCount(edges) > 0) {
      assembly = MeshAssembler.join(vertices, Mesh.Primitive.LINES, edges, input.workers());
    } else {
      assembly = MeshAssembler.ofPoints(vertices);
    }
    return assembly.toPlainObjects(welds);
  }

  private void read(Tokenizer tokens, Vertices vertices, int first, int count) {
    float[][] none = {};
    float[][] normals = hasNormals ? vertices.attribute(Mesh.Attribute.NORMAL, 0) : none;
    float[][] uvs = hasUvs ? vertices.attribute(Mesh.Attribute.UV0, 0) : none;
    float[][] colors = hasColors ? vertices.attribute(Mesh.Attribute.COLOR, Float.NaN) : none;
    float[][] opacity = hasColors ? vertices.attribute(Mesh.Attribute.OPACITY, Float.NaN) : none;
    double[] rest = new double[MAX_COLOR_VALUES + 2];
    for (int vertex = first; vertex < first + count; vertex++) {
      readPosition(tokens, vertices, vertex);
      for (float[] component : normals) {
        component[vertex] = (float) tokens.number();
      }
      int colorValues = readRest(tokens, rest) - uvs.length;
      if (colorValues < 0) {
        throw tokens.error("the vertex has no texture coordinates");
      }
      for (int i = 0; i < uvs.length; i++) {
        uvs[i][vertex] = (float) rest[colorValues + i];
      }
      for (int i = 0; i < colors.length && colorValues >= 3; i++) {
        colors[i][vertex] = (float) rest[i];
      }
      if (hasColors && colorValues > 3) {
        opacity[0][vertex] = (float) rest[3];
      }
    }
  }

  private void readPosition(Tokenizer tokens, Vertices vertices, int vertex) {
    tokens.seekToken();
    double x = tokens.number();
    double y = tokens.number();
    double z = tokens.number();
    double w = homogeneous ? tokens.number() : 1;
    vertices.set(vertex, x / w, y / w, z / w);
  }

  /** Takes the numbers that are left on the line, and returns how many were kept. */
  private static int readRest(Tokenizer tokens, double[] values) {
    int count = 0;
    while (count < values.length && tokens.hasToken()) {
      values[count++] = tokens.number();
    }
    tokens.skipLine();
    return count;
  }

  /** The faces of one chunk. */
  private static final class Faces {
    private final PrimitiveList polygons = new PrimitiveList(Mesh.Primitive.TRIANGLES, 0);
    private final PrimitiveList edges = new PrimitiveList(Mesh.Primitive.LINES, 0);
    private final double[] color = new double[MAX_COLOR_VALUES];
    private boolean colored;

    void read(Tokenizer tokens, int count, int vertexCount) {
      for (int i = 0; i < count; i++) {
        readFace(tokens, vertexCount);
      }
    }

    private void readFace(Tokenizer tokens, int vertexCount) {
      tokens.seekToken();
      int corners = tokens.integer();
      if (corners < 0) {
        throw tokens.error("a face has " + corners + " corners");
      }
      PrimitiveList batch = corners == 2 ? edges : polygons;
      for (int i = 0; i < corners; i++) {
        int vertex = tokens.integer();
        if (vertex < 0 || vertex >= vertexCount) {
          throw tokens.error(
              "vertex " + vertex + " is out of range: there are " + vertexCount + " vertices");
        }
        batch.add(vertex);
      }
      // A single value is a position in Geomview's own colour map, which the file does not hold.
      int values = readRest(tokens, color);
      if (values >= 3 && corners >= 3) {
        colored = true;
        int packed = StoredColors.pack(color[0], color[1], color[2], values > 3 ? color[3] : 1);
        batch.setPendingKeys(packed, 0, 0);
      }
      batch.end();
    }
  }
}
