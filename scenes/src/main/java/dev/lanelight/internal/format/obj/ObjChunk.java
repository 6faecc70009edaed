package dev.lanelight.internal.format.obj;

import dev.lanelight.internal.assembly.PrimitiveList;
import dev.lanelight.internal.assembly.Vertices;
import dev.lanelight.internal.parse.FastLineParser;
import dev.lanelight.internal.parse.LenientNumbers;
import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.internal.parse.Tokenizer;
import dev.lanelight.model.Mesh;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The second pass over one chunk of an OBJ file. */
final class ObjChunk {
  /** The values of a corner's key. A UV or a normal that is absent has the number -1. */
  static final int KEY_UV = 0;

  static final int KEY_NORMAL = 1;
  static final int KEY_GROUP = 2;

  private static final int ABSENT = -1;
  private static final int MAX_EXTRAS = 4;
  private static final int RUN_VALUES = 3 * 64;
  private static final int MAX_ZERO_BYTES = 16;
  private static final Set<String> IGNORED =
      Set.of(
          "vp",
          "mg",
          "lod",
          "bevel",
          "c_interp",
          "d_interp",
          "shadow_obj",
          "trace_obj",
          "usemap",
          "maplib",
          "ctech",
          "stech");
  private static final Set<String> FREE_FORM =
      Set.of(
          "cstype", "deg", "bmat", "step", "curv", "curv2", "surf", "parm", "trim", "hole", "scrv",
          "sp", "end", "con");

  /** The state that a chunk takes over from those before it. */
  record InitialState(ObjPrescan.Counts counts, long faces, int material, int group) {}

  private final ObjTables tables;
  private final boolean keyed;
  private final PrimitiveList faces;
  private final PrimitiveList lines = new PrimitiveList(Mesh.Primitive.LINES, 0);
  private final PrimitiveList points = new PrimitiveList(Mesh.Primitive.POINTS, 0);
  private final Map<String, Long> skipped = new LinkedHashMap<>();
  private final float[] extras = new float[MAX_EXTRAS];
  private final double[] numbers = new double[RUN_VALUES];
  private final int[] indices = new int[RUN_VALUES];
  private float[][] colors = {};
  private float[] opacity = {};
  private int positions;
  private int uvs;
  private int normals;
  private int faceNumber;
  private int group;
  private boolean lacksNormals;
  private boolean plainFaces;

  ObjChunk(ObjTables tables, InitialState start, PrimitiveList faces, Tokenizer tokens) {
    this.tables = tables;
    keyed = tables.needsKeys();
    plainFaces = !keyed;
    this.faces = faces;
    positions = (int) start.counts().positions();
    uvs = (int) start.counts().uvs();
    normals = (int) start.counts().normals();
    faceNumber = Limits.count(start.faces(), "faces");
    group = start.group();
    useMaterial(start.material());
    while (tokens.seekToken()) {
      readStatement(tokens);
      checkNoZeroBytes(tokens);
    }
    checkNoZeroBytes(tokens);
  }

  PrimitiveList list(Mesh.Primitive primitive) {
    return switch (primitive) {
      case TRIANGLES -> faces;
      case LINES -> lines;
      case POINTS -> points;
    };
  }

  /** Returns whether some corner of a face has no normal. */
  boolean lacksNormals() {
    return lacksNormals;
  }

  /** Returns each kind of thing that was skipped, with the offset of the first. */
  Map<String, Long> skipped() {
    return skipped;
  }

  /** A failed copy leaves runs of zeros, and OBJ has no counts that would reveal the loss. */
  private static void checkNoZeroBytes(Tokenizer tokens) {
    if (tokens.zeroBytes() > MAX_ZERO_BYTES) {
      throw tokens.error("there are zero bytes where text should be");
    }
  }

  private void readStatement(Tokenizer tokens) {
    switch (ObjStatement.read(tokens)) {
      case POSITION -> readPositions(tokens);
      case UV -> readUvs(tokens);
      case NORMAL -> readNormals(tokens);
      case FACE -> readFaces(tokens);
      case OLD_FACE -> readFace(tokens);
      case LINE -> readCorners(tokens, lines);
      case POINT -> readCorners(tokens, points);
      case SMOOTHING -> group = ObjPrescan.readGroup(tokens);
      case MATERIAL -> useMaterial(tables.materialNumber(tokens.joinedRest()));
      case OTHER -> skipUnknown(tokens);
      default -> {}
    }
    tokens.skipJoinedLines();
  }

  private void readPositions(Tokenizer tokens) {
    // Lines with colours would be parsed twice.
    int count = colors.length == 0 ? FastLineParser.readNumbers(tokens, 1, 3, numbers) : 0;
    Vertices vertices = tables.vertices();
    for (int i = 0; i < count; i++) {
      vertices.set(positions + i, numbers[3 * i], numbers[3 * i + 1], numbers[3 * i + 2]);
    }
    positions += count;
    if (count == 0) {
      readPosition(tokens);
    }
  }

  private void readPosition(Tokenizer tokens) {
    tables.vertices().set(positions, tokens.number(), tokens.number(), tokens.number());
    int count = 0;
    while (count < MAX_EXTRAS && tokens.hasToken()) {
      extras[count++] = (float) tokens.number();
    }
    // A single extra value is a weight, which only curves use.
    if (count >= 3) {
      storeColor(count);
    }
    positions++;
  }

  private void storeColor(int values) {
    if (colors.length == 0) {
      colors = tables.vertices().attribute(Mesh.Attribute.COLOR, Float.NaN);
    }
    for (int channel = 0; channel < 3; channel++) {
      colors[channel][positions] = extras[channel];
    }
    if (values > 3) {
      if (opacity.length == 0) {
        opacity = tables.vertices().attribute(Mesh.Attribute.OPACITY, Float.NaN)[0];
      }
      opacity[positions] = extras[3];
    }
  }

  private void readUvs(Tokenizer tokens) {
    int count = FastLineParser.readNumbers(tokens, 2, 2, numbers);
    if (count == 0) {
      numbers[0] = tokens.number();
      numbers[1] = tokens.hasToken() ? tokens.number() : 0;
    }
    uvs += storeNumbers(Math.max(1, count), tables.uvs(), uvs);
  }

  private void readNormals(Tokenizer tokens) {
    int count = FastLineParser.readNumbers(tokens, 2, 3, numbers);
    for (int axis = 0; count == 0 && axis < 3; axis++) {
      numbers[axis] = tokens.number();
    }
    normals += storeNumbers(Math.max(1, count), tables.normals(), normals);
  }

  private int storeNumbers(int count, float[][] table, int first) {
    for (int component = 0; component < table.length; component++) {
      for (int i = 0; i < count; i++) {
        table[component][first + i] = (float) numbers[table.length * i + component];
      }
    }
    return count;
  }

  private void readFaces(Tokenizer tokens) {
    // After a face that is not a plain triangle, the next is seldom one.
    int count =
        plainFaces ? FastLineParser.readTriangles(tokens, tables.vertices().count(), indices) : 0;
    plainFaces = count > 0;
    if (plainFaces) {
      faces.addTriangles(indices, count);
      faceNumber += count;
      lacksNormals = true;
    } else {
      readFace(tokens);
    }
  }

  private void readFace(Tokenizer tokens) {
    faceNumber++;
    if (readCorners(tokens, faces) < 3) {
      if (tokens.atEnd()) {
        throw tokens.error("the file is cut off in the middle of a face");
      }
      noteSkipped("skipped a face with fewer than 3 corners", tokens);
    }
  }

  private int readCorners(Tokenizer tokens, PrimitiveList list) {
    while (tokens.hasToken()) {
      readCorner(tokens, list);
    }
    int corners = list.pendingCorners();
    list.end();
    return corners;
  }

  private void readCorner(Tokenizer tokens, PrimitiveList list) {
    list.add(resolve(tokens.integer(), positions, tables.vertices().count(), "vertex", tokens));
    int uv = readAttributeIndex(tokens, uvs, tables.uvs()[0].length, "texture coordinate");
    int normal = readAttributeIndex(tokens, normals, tables.normals()[0].length, "normal");
    if (list == faces) {
      lacksNormals |= normal == ABSENT;
      if (keyed) {
        list.addKey(uv, normal, normal == ABSENT ? groupKey() : ObjPrescan.NO_GROUP);
      }
    }
  }

  /** Outside any group a face is flat, as if it had a group to itself. */
  private int groupKey() {
    return group == ObjPrescan.NO_GROUP && tables.hasSmoothingGroups() ? -faceNumber : group;
  }

  private int readAttributeIndex(Tokenizer tokens, int definedSoFar, int total, String what) {
    if (!tokens.accept('/') || tokens.peek() == '/' || tokens.atTokenEnd()) {
      return ABSENT;
    }
    int written = tokens.integer();
    // Exporters that leave out all normals or all UVs often keep the references to them.
    return written == 0 || total == 0
        ? ABSENT
        : resolve(written, definedSoFar, total, what, tokens);
  }

  private static int resolve(
      int written, int definedSoFar, int total, String what, Tokenizer tokens) {
    int index = written < 0 ? definedSoFar + written : written - 1;
    if (index < 0 || index >= total) {
      throw tokens.error(
          what
              + " "
              + written
              + " is out of range: there are "
              + (written < 0 ? definedSoFar + " before this line" : total + ", numbered from 1"));
    }
    return index;
  }

  private void useMaterial(int material) {
    faces.useMaterial(material);
    lines.useMaterial(material);
    points.useMaterial(material);
  }

  private void skipUnknown(Tokenizer tokens) {
    String word = tokens.word();
    if (FREE_FORM.contains(word)) {
      noteSkipped("skipped free-form curves and surfaces; export them as polygons", tokens);
    } else if (isBrokenVertexData(word)) {
      throw tokens.error("expected a statement but found " + MeshParseException.quote(word));
    } else if (!IGNORED.contains(word) && !word.startsWith("//") && skipped.size() < 3) {
      noteSkipped("skipped the unknown statement " + MeshParseException.quote(word), tokens);
    }
  }

  /**
   * Recognises part of a broken line, whose loss would shift the number of every vertex after it.
   */
  private static boolean isBrokenVertexData(String word) {
    int letters = word.startsWith("vt") || word.startsWith("vn") ? 2 : word.startsWith("v") ? 1 : 0;
    return !word.isEmpty()
        && "0123456789+-.".indexOf(word.charAt(Math.min(letters, word.length() - 1))) >= 0
        && LenientNumbers.parse(word.substring(letters).replace("/", "")).isPresent();
  }

  private void noteSkipped(String warning, Tokenizer tokens) {
    skipped.putIfAbsent(warning, tokens.offset());
  }
}
