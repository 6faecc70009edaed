package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.assembly.Vertices;
import dev.lanelight.model.Mesh;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses the vertex element into arrays. */
final class PlyVertices {
  private final VertexProperties meaning;
  private final PlyProperty[] properties;
  private final Vertices vertices;
  private final int x;
  private final int y;
  private final int z;

  /** The array that each property goes to, if it belongs to an attribute. */
  private final float[] @Nullable [] targets;

  private final boolean[] isColor;

  private PlyVertices(VertexProperties meaning) {
    this.meaning = meaning;
    properties = meaning.element().properties().toArray(new PlyProperty[0]);
    x = meaning.position(0);
    y = meaning.position(1);
    z = meaning.position(2);
    vertices = new Vertices(meaning.element().count());
    targets = new float[properties.length][];
    isColor = new boolean[properties.length];
    for (Map.Entry<Mesh.Attribute, int[]> entry : meaning.attributes().entrySet()) {
      bind(entry.getKey(), entry.getValue());
    }
  }

  static Vertices read(VertexProperties meaning, PlyBody body) {
    return new PlyVertices(meaning).read(body);
  }

  private Vertices read(PlyBody body) {
    PlyElement element = meaning.element();
    boolean positionsOnly = meaning.attributes().isEmpty() && y == x + 1 && z == x + 2;
    vertices.fill(
        () -> {
          if (!positionsOnly || !body.readPositions(element, x, vertices)) {
            body.parse(element, this::readChunk);
          }
        });
    return vertices;
  }

  private void bind(Mesh.Attribute attribute, int[] indices) {
    float[][] components = vertices.attribute(attribute, 0);
    for (int i = 0; i < indices.length; i++) {
      targets[indices[i]] = components[i];
      isColor[indices[i]] =
          attribute == Mesh.Attribute.COLOR || attribute == Mesh.Attribute.OPACITY;
    }
  }

  private void readChunk(PlyValues values, int first, int count) {
    double[] record = new double[properties.length];
    for (int vertex = first; vertex < first + count; vertex++) {
      readVertex(values, vertex, record);
    }
  }

  private void readVertex(PlyValues values, int vertex, double[] record) {
    meaning.element().readScalars(values, record);
    for (int i = 0; i < targets.length; i++) {
      float[] target = targets[i];
      if (target != null) {
        target[vertex] = isColor[i] ? meaning.color(properties[i], record[i]) : (float) record[i];
      }
    }
    vertices.set(vertex, record[x], record[y], z < 0 ? 0 : record[z]);
  }
}
