package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.assembly.IntList;
import dev.lanelight.internal.assembly.PrimitiveList;
import dev.lanelight.internal.assembly.StoredColors;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.model.Mesh;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;

/** Reads an element of polygons, of triangle strips or of edges. */
final class PlyFaces {
  /** The values of a corner's key: the bits of its texture coordinates, and the face's colour. */
  static final int KEY_U = 0;

  static final int KEY_V = 1;
  static final int KEY_COLOR = 2;

  private static final int STRIP_END = -1;

  private final PlyElement element;
  private final PlyProperty[] properties;
  private final int vertexCount;
  private final boolean strips;
  private final boolean edges;
  private final int indices;
  private final int edgeStart;
  private final int edgeEnd;
  private final int uvs;
  private final int texture;
  private final int[] colors;

  PlyFaces(PlyElement element, int vertexCount) {
    this.element = element;
    this.vertexCount = vertexCount;
    properties = element.properties().toArray(new PlyProperty[0]);
    strips = element.name().equals("tristrips");
    edges = element.name().equals("edge");
    indices = element.list("vertex_indices", "vertex_index", "vertex_ids", "indices", "vertices");
    edgeStart = edges ? element.scalar("vertex1") : -1;
    edgeEnd = edges ? element.scalar("vertex2") : -1;
    uvs = strips || edges ? -1 : element.list("texcoord", "texcoords");
    texture = element.scalar("texnumber");
    colors = element.colors();
    if (indices < 0 && (edgeStart < 0 || edgeEnd < 0)) {
      throw MeshParseException.damaged(
          "the header gives the " + element.records() + " no vertex_indices");
    }
  }

  boolean hasUvs() {
    return uvs >= 0;
  }

  boolean hasColors() {
    return colors[0] >= 0 && colors[1] >= 0 && colors[2] >= 0;
  }

  /** Returns the corners, if the faces are bare triangles that the body can read in one go. */
  Optional<int[]> readTriangles(PlyBody body) {
    return strips || edges || hasUvs() || hasColors() || texture >= 0
        ? Optional.empty()
        : body.readTriangles(element, indices, vertexCount);
  }

  /** Reads the records. Their corners have keys if they have colours or texture coordinates. */
  List<PrimitiveList> read(PlyBody body) {
    Map<Integer, PrimitiveList> batches = new ConcurrentSkipListMap<>();
    body.parse(
        element,
        (values, first, count) -> {
          Piece piece = new Piece(values, count);
          for (int i = 0; i < count; i++) {
            piece.readRecord();
          }
          batches.put(first, piece.batch);
        });
    return List.copyOf(batches.values());
  }

  private final class Piece {
    private final PlyValues values;
    private final PrimitiveList batch;
    private final IntList corners = new IntList();
    private final IntList uvBits = new IntList();
    private final double[] scalars = new double[properties.length];
    private final boolean keyed = hasUvs() || hasColors();

    Piece(PlyValues values, int records) {
      this.values = values;
      batch =
          new PrimitiveList(edges ? Mesh.Primitive.LINES : Mesh.Primitive.TRIANGLES, 3 * records);
    }

    void readRecord() {
      corners.truncate(0);
      uvBits.truncate(0);
      for (int i = 0; i < properties.length; i++) {
        PlyProperty property = properties[i];
        if (i == indices || i == edgeStart || i == edgeEnd) {
          readCorners(property);
        } else if (i == uvs) {
          for (int left = property.readLength(values); left > 0; left--) {
            uvBits.add(Float.floatToIntBits((float) values.number(property.type())));
          }
        } else if (property.isList()) {
          property.skip(values);
        } else {
          scalars[i] = values.number(property.type());
        }
      }
      values.endRecord();
      if (texture >= 0) {
        batch.useMaterial((int) scalars[texture]);
      }
      int color = keyed && hasColors() ? color() : StoredColors.NONE;
      if (strips) {
        addStrips(color);
      } else {
        for (int i = 0; i < corners.size(); i++) {
          add(i, color);
        }
        batch.end();
      }
    }

    private void readCorners(PlyProperty property) {
      for (int left = property.readLength(values); left > 0; left--) {
        int vertex = values.integer(property.type());
        if (vertex >= vertexCount || vertex < (strips ? STRIP_END : 0)) {
          throw values.damage(
              "vertex " + vertex + " is out of range: there are " + vertexCount + " vertices");
        }
        corners.add(vertex);
      }
    }

    private void addStrips(int color) {
      for (int i = 0, length = 0; i < corners.size(); i++) {
        length = corners.get(i) == STRIP_END ? 0 : length + 1;
        if (length >= 3 && !repeatsVertex(i)) {
          boolean flipped = length % 2 == 0;
          add(flipped ? i - 1 : i - 2, color);
          add(flipped ? i - 2 : i - 1, color);
          add(i, color);
          batch.end();
        }
      }
    }

    /** Strips are stitched together with triangles that have no area. */
    private boolean repeatsVertex(int last) {
      int a = corners.get(last - 2);
      int b = corners.get(last - 1);
      int c = corners.get(last);
      return a == b || b == c || a == c;
    }

    private void add(int corner, int color) {
      batch.add(corners.get(corner));
      if (keyed) {
        boolean hasUv = 2 * corner + 1 < uvBits.size();
        batch.addKey(
            hasUv ? uvBits.get(2 * corner) : 0, hasUv ? uvBits.get(2 * corner + 1) : 0, color);
      }
    }

    private int color() {
      return StoredColors.pack(channel(0), channel(1), channel(2), colors[3] < 0 ? 1 : channel(3));
    }

    private double channel(int channel) {
      return properties[colors[channel]].type().fraction(scalars[colors[channel]]);
    }
  }
}
