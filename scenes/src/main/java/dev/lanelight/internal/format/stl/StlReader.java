package dev.lanelight.internal.format.stl;

import dev.lanelight.internal.assembly.MeshAssembler;
import dev.lanelight.internal.assembly.PrimitiveList;
import dev.lanelight.internal.assembly.StoredColors;
import dev.lanelight.internal.assembly.TupleTable;
import dev.lanelight.internal.assembly.VertexSplitter;
import dev.lanelight.internal.assembly.Vertices;
import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Vec3;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Reads STL, and welds its loose triangles so that normals can be smooth. */
public final class StlReader {
  private static final int SAMPLE_BYTES = 1 << 10;
  private static final int KEY_COLOR = 0;

  private final MeshInput input;
  private final Function<Vec3, List<Facets>> parser;
  private List<PrimitiveList> batches = List.of();
  private boolean colored;

  private StlReader(MeshInput input) {
    this.input = input;
    parser = isText(input.bytes()) ? new TextStl(input)::read : new BinaryStl(input)::read;
  }

  /** Returns whether the size is just what a binary header's count makes it: STL's only mark. */
  public static boolean hasBinarySize(FileBytes bytes) {
    long count = BinaryStl.declaredCount(bytes);
    return count >= 0 && bytes.size() == BinaryStl.HEADER_BYTES + count * BinaryStl.FACET_BYTES;
  }

  public static List<SceneObject> read(MeshInput input) {
    return new StlReader(input).read();
  }

  /** Many binary headers start with "solid" too, so only the bytes that follow can tell. */
  private static boolean isText(FileBytes bytes) {
    if (hasBinarySize(bytes)) {
      return false;
    }
    String start = new String(bytes.copy(0, SAMPLE_BYTES), StandardCharsets.ISO_8859_1);
    return start.indexOf(0) < 0
        || start.toLowerCase(Locale.ROOT).contains("endsolid")
        || start.toLowerCase(Locale.ROOT).contains("endfacet");
  }

  private List<SceneObject> read() {
    Vertices vertices = weld(Vec3.ZERO);
    Optional<Vec3> farCentre = vertices.farCentre();
    if (farCentre.isPresent()) {
      vertices = weld(farCentre.get());
    }
    int[] welds = null;
    if (colored) {
      batches.forEach(PrimitiveList::padKeys);
      VertexSplitter seams = new VertexSplitter(vertices, batches);
      seams.applyFaceColors(KEY_COLOR);
      vertices = seams.vertices();
      welds = seams.welds();
      StoredColors.decode(vertices, input);
    }
    return MeshAssembler.join(vertices, Mesh.Primitive.TRIANGLES, batches, input.workers())
        .toPlainObjects(welds);
  }

  private Vertices weld(Vec3 origin) {
    TupleTable all = new TupleTable();
    batches = new ArrayList<>();
    for (Facets piece : parser.apply(origin)) {
      batches.add(piece.joinTo(all));
      colored |= piece.isColored();
    }
    Vertices vertices = new Vertices(all.size());
    for (int i = 0; i < all.size(); i++) {
      vertices.set(
          i,
          Float.intBitsToFloat(all.get(i, 0)),
          Float.intBitsToFloat(all.get(i, 1)),
          Float.intBitsToFloat(all.get(i, 2)));
    }
    vertices.moveOrigin(origin);
    return vertices;
  }
}
