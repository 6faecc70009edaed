package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.assembly.IntList;
import dev.lanelight.internal.assembly.PrimitiveList;
import dev.lanelight.internal.assembly.StoredColors;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.internal.parse.ScalarType;
import dev.lanelight.model.Mesh;
import java.util.Arrays;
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
  private final long vertexCount;
  private final boolean strips;
  private final boolean edges;
  private final int indices;
  private final int edgeStart;
  private final int edgeEnd;
  private final int uvs;
  private final int texture;

  /** The properties of red, green, blue and perhaps alpha; none without colours. */
  private final int[] colors;

  private final FaceColorPacker packer;

  PlyFaces(PlyElement element, long vertexCount) {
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
    int[] rgba = element.colors();
    boolean colored = rgba[0] >= 0 && rgba[1] >= 0 && rgba[2] >= 0;
    colors = Arrays.copyOf(rgba, !colored ? 0 : rgba[3] < 0 ? 3 : 4);
    packer =
        new FaceColorPacker(
            Arrays.stream(colors).mapToObj(i -> properties[i]).toArray(PlyProperty[]::new));
    if (indices < 0 && (edgeStart < 0 || edgeEnd < 0)) {
      throw MeshParseException.damaged(
          "the header gives the " + element.records() + " no vertex_indices");
    }
  }

  boolean hasUvs() {
    return uvs >= 0;
  }

  boolean hasColors() {
    return colors.length > 0;
  }

  PlyElement element() {
    return element;
  }

  /** Returns the corners of a primitive. */
  int corners() {
    return edges ? 2 : 3;
  }

  /** Returns the property that lists a face's vertices. */
  int indexList() {
    return indices;
  }

  int[] colorProperties() {
    return colors;
  }

  /** Returns whether the records are polygons of one material, with no list but their vertices. */
  boolean arePlainPolygons() {
    return !strips && !edges && texture < 0 && element.listCount() == 1;
  }

  FaceColorPacker packer() {
    return packer;
  }

  /** Reads one record only to find its errors. */
  void check(PlyValues values) {
    for (int i = 0; i < properties.length; i++) {
      if (holdsIndices(i)) {
        for (int left = properties[i].readLength(values); left > 0; left--) {
          readIndex(values, properties[i].type());
        }
      } else {
        properties[i].skip(values);
      }
    }
  }

  /** Returns the corners, if the faces are bare triangles that the body can read in one go. */
  Optional<int[]> readTriangles(PlyBody body) {
    return !arePlainPolygons() || hasColors()
        ? Optional.empty()
        : body.readTriangles(element, indices, (int) vertexCount);
  }

  /** Reads the records. Their corners have keys if they have colours or texture coordinates. */
  List<PrimitiveList> read(PlyBody body) {
    List<PrimitiveList> lists = readOnce(body);
    return packer.hasRescaled() ? readOnce(body) : lists;
  }

  private List<PrimitiveList> readOnce(PlyBody body) {
    Map<Integer, PrimitiveList> lists = new ConcurrentSkipListMap<>();
    body.parse(
        element,
        (values, first, count) -> {
          Chunk chunk = new Chunk(values, count);
          for (int i = 0; i < count; i++) {
            chunk.readRecord();
          }
          lists.put(first, chunk.primitives);
        });
    return List.copyOf(lists.values());
  }

  private boolean holdsIndices(int property) {
    return property == indices || property == edgeStart || property == edgeEnd;
  }

  private int readIndex(PlyValues values, ScalarType type) {
    long vertex = vertexCount > Integer.MAX_VALUE ? wideIndex(values, type) : values.integer(type);
    if (vertex >= vertexCount || vertex < (strips ? STRIP_END : 0)) {
      throw values.error(
          "vertex " + vertex + " is out of range: there are " + vertexCount + " vertices");
    }
    return (int) vertex;
  }

  /** Where there are that many vertices, an index that overflows a signed int means its bits. */
  private static long wideIndex(PlyValues values, ScalarType type) {
    double value = values.number(type);
    if (value != Math.rint(value)) {
      throw values.error(value + " cannot be a vertex number");
    }
    return type == ScalarType.INT32 ? Integer.toUnsignedLong((int) value) : (long) value;
  }

  private final class Chunk {
    private final PlyValues values;
    private final PrimitiveList primitives;
    private final IntList corners = new IntList();
    private final IntList uvBits = new IntList();
    private final double[] scalars = new double[properties.length];
    private final boolean keyed = hasUvs() || hasColors();

    Chunk(PlyValues values, int records) {
      this.values = values;
      primitives =
          new PrimitiveList(edges ? Mesh.Primitive.LINES : Mesh.Primitive.TRIANGLES, 3 * records);
    }

    void readRecord() {
      corners.truncate(0);
      uvBits.truncate(0);
      for (int i = 0; i < properties.length; i++) {
        PlyProperty property = properties[i];
        if (holdsIndices(i)) {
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
        primitives.useMaterial((int) scalars[texture]);
      }
      int color = hasColors() ? color() : StoredColors.NONE;
      if (strips) {
        addStrips(color);
      } else {
        for (int i = 0; i < corners.size(); i++) {
          add(i, color);
        }
        primitives.end();
      }
    }

    private void readCorners(PlyProperty property) {
      for (int left = property.readLength(values); left > 0; left--) {
        corners.add(readIndex(values, property.type()));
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
          primitives.end();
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
      primitives.add(corners.get(corner));
      if (keyed) {
        boolean hasUv = 2 * corner + 1 < uvBits.size();
        primitives.addKey(
            hasUv ? uvBits.get(2 * corner) : 0, hasUv ? uvBits.get(2 * corner + 1) : 0, color);
      }
    }

    private int color() {
      for (int channel = 0; channel < colors.length; channel++) {
        packer.observe(channel, scalars[colors[channel]]);
      }
      return packer.pack(
          scalars[colors[0]],
          scalars[colors[1]],
          scalars[colors[2]],
          colors.length > 3 ? scalars[colors[3]] : 0);
    }
  }
}
