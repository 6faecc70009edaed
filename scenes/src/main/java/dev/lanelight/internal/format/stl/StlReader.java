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

/** Reads STL, and welds its triangle soup so that normals can be smooth. */
public final class StlReader {
  private record Welded(Vertices vertices, List<PrimitiveList> facets, boolean colored) {}

  private static final int SAMPLE_BYTES = 1 << 10;
  private static final int KEY_COLOR = 0;

  private StlReader() {}

  /** Returns whether the size is just what a binary header's count makes it: STL's only mark. */
  public static boolean hasBinarySize(FileBytes bytes) {
    long count = BinaryStl.declaredCount(bytes);
    return count >= 0 && bytes.size() == BinaryStl.HEADER_BYTES + count * BinaryStl.FACET_BYTES;
  }

  public static List<SceneObject> read(MeshInput input) {
    if (isText(input.bytes())) {
      return parse(input, new TextStl(input));
    }
    BinaryStl stl = new BinaryStl(input);
    Optional<MeshInput> mapped =
        stl.count() == 0 ? Optional.empty() : input.mapped(stl.arrayBytes());
    return mapped.isEmpty()
        ? parse(input, stl)
        : List.of(new MappedStl(mapped.get(), stl).toObject(input.workers()));
  }

  static List<SceneObject> parse(MeshInput input, BinaryStl stl) {
    return assemble(input, weld(stl.parse(input), stl.origin()));
  }

  private static List<SceneObject> parse(MeshInput input, TextStl stl) {
    Welded welded = weld(stl.parse(Vec3.ZERO), Vec3.ZERO);
    Optional<Vec3> origin = welded.vertices.localOrigin();
    return assemble(input, origin.isEmpty() ? welded : weld(stl.parse(origin.get()), origin.get()));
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

  private static List<SceneObject> assemble(MeshInput input, Welded welded) {
    Vertices vertices = welded.vertices;
    int[] welds = null;
    if (welded.colored) {
      welded.facets.forEach(PrimitiveList::padKeys);
      VertexSplitter splitter = new VertexSplitter(vertices, welded.facets);
      splitter.applyFaceColors(KEY_COLOR);
      vertices = splitter.vertices();
      welds = splitter.welds();
      StoredColors.decode(vertices, input);
    }
    return MeshAssembler.join(vertices, Mesh.Primitive.TRIANGLES, welded.facets, input.workers())
        .toPlainObjects(welds);
  }

  /** Welds across chunks, whose positions are relative to the origin. */
  private static Welded weld(List<WeldedFacets> chunks, Vec3 origin) {
    TupleTable all = new TupleTable();
    List<PrimitiveList> facets = new ArrayList<>();
    boolean colored = false;
    for (WeldedFacets chunk : chunks) {
      facets.add(chunk.joinTo(all));
      colored |= chunk.isColored();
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
    return new Welded(vertices, facets, colored);
  }
}
