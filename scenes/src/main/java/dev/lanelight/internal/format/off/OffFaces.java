package dev.lanelight.internal.format.off;

import dev.lanelight.internal.assembly.PrimitiveList;
import dev.lanelight.model.Mesh;

/** A run of an OFF file's faces. One with two corners is an edge. */
final class OffFaces {
  /** Where a corner's key holds the face's packed colour. */
  static final int KEY_COLOR = 0;

  private static final int UNCOLORED = -1;

  private final PrimitiveList polygons = new PrimitiveList(Mesh.Primitive.TRIANGLES, 0);
  private final PrimitiveList edges = new PrimitiveList(Mesh.Primitive.LINES, 0);
  private final FaceColor color = new FaceColor();
  private int colorFlags;
  private int firstColorFlags = UNCOLORED;
  private boolean hasColorIndices;

  /** Reads faces, given the {@linkplain FaceColor flags} that are known of the file so far. */
  OffFaces(OffValues values, int count, int vertexCount, int colorFlags) {
    this.colorFlags = colorFlags;
    for (int i = 0; i < count; i++) {
      readFace(values, vertexCount);
    }
  }

  PrimitiveList polygons() {
    return polygons;
  }

  PrimitiveList edges() {
    return edges;
  }

  boolean hasColors() {
    return firstColorFlags != UNCOLORED;
  }

  boolean hasColorIndices() {
    return hasColorIndices;
  }

  int colorFlags() {
    return colorFlags;
  }

  /** Returns whether every colour was scaled as these flags of the whole file say. */
  boolean agreesWith(int fileFlags) {
    return !hasColors() || firstColorFlags == fileFlags;
  }

  private void readFace(OffValues values, int vertexCount) {
    values.startRecord();
    int corners = values.integer();
    if (corners < 0) {
      throw values.error("a face has " + corners + " corners");
    }
    PrimitiveList list = corners == 2 ? edges : polygons;
    for (int i = 0; i < corners; i++) {
      int vertex = values.integer();
      if (vertex < 0 || vertex >= vertexCount) {
        throw values.error(
            "vertex " + vertex + " is out of range: there are " + vertexCount + " vertices");
      }
      list.add(vertex);
    }
    color.clear();
    values.endFace(color);
    hasColorIndices |= color.isIndex();
    if (color.isRgb() && corners >= 3) {
      colorFlags |= color.evidence();
      firstColorFlags = hasColors() ? firstColorFlags : colorFlags;
      list.setPendingKeys(color.pack(colorFlags), 0, 0);
    }
    list.end();
  }
}
