package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.assembly.Vertices;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.model.Mesh;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the vertex element. */
final class PlyVertices {
  private final PlyElement element;
  private final PlyProperty[] properties;
  private final Vertices vertices;
  private final int x;
  private final int y;
  private final int z;

  /** The array that each property goes to, if it belongs to an attribute. */
  private final float[] @Nullable [] targets;

  private final boolean[] isColor;

  private PlyVertices(PlyElement element) {
    this.element = element;
    properties = element.properties().toArray(new PlyProperty[0]);
    x = element.scalar("x");
    y = element.scalar("y");
    z = element.scalar("z");
    if (x < 0 || y < 0) {
      throw MeshParseException.damaged("the header gives the vertices no x and y");
    }
    vertices = new Vertices(element.count());
    targets = new float[properties.length][];
    isColor = new boolean[properties.length];
  }

  static Vertices read(PlyElement element, PlyBody body) {
    return new PlyVertices(element).read(body);
  }

  private Vertices read(PlyBody body) {
    int[] colors = element.colors();
    bind(
        Mesh.Attribute.NORMAL,
        element.scalar("nx", "normal_x"),
        element.scalar("ny", "normal_y"),
        element.scalar("nz", "normal_z"));
    bind(
        Mesh.Attribute.UV0,
        element.scalar("s", "u", "texture_u", "texture_s"),
        element.scalar("t", "v", "texture_v", "texture_t"));
    bind(Mesh.Attribute.COLOR, colors[0], colors[1], colors[2]);
    if (vertices.has(Mesh.Attribute.COLOR)) {
      bind(Mesh.Attribute.OPACITY, colors[3]);
    }
    boolean positionsOnly = Arrays.stream(targets).allMatch(Objects::isNull);
    vertices.fill(
        () -> {
          if (!positionsOnly || !body.readPositions(element, vertices)) {
            body.parse(element, this::readPiece);
          }
        });
    return vertices;
  }

  private void bind(Mesh.Attribute attribute, int... positions) {
    if (Arrays.stream(positions).allMatch(position -> position >= 0)) {
      float[][] components = vertices.attribute(attribute, 0);
      for (int i = 0; i < positions.length; i++) {
        targets[positions[i]] = components[i];
        isColor[positions[i]] =
            attribute == Mesh.Attribute.COLOR || attribute == Mesh.Attribute.OPACITY;
      }
    }
  }

  private void readPiece(PlyValues values, int first, int count) {
    double[] record = new double[properties.length];
    for (int vertex = first; vertex < first + count; vertex++) {
      readVertex(values, vertex, record);
    }
  }

  private void readVertex(PlyValues values, int vertex, double[] record) {
    for (int i = 0; i < properties.length; i++) {
      PlyProperty property = properties[i];
      if (property.isList()) {
        property.skip(values);
        continue;
      }
      record[i] = values.number(property.type());
      float[] target = targets[i];
      if (target != null) {
        target[vertex] = (float) (isColor[i] ? property.type().fraction(record[i]) : record[i]);
      }
    }
    values.endRecord();
    vertices.set(vertex, record[x], record[y], z < 0 ? 0 : record[z]);
  }
}
