package dev.lanelight.internal.scenefile;

import dev.lanelight.internal.assembly.MeshAssembler;
import dev.lanelight.internal.assembly.PrimitiveList;
import dev.lanelight.internal.assembly.Vertices;
import dev.lanelight.internal.asset.ReadContext;
import dev.lanelight.model.Color;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Vec3;
import java.util.List;
import java.util.function.Function;

/** Reads a mesh that is written out in the scene file, and assembles it as mesh files are. */
final class InlineMesh {
  private static final List<String> PRIMITIVES = List.of("faces", "lines", "points");
  static final List<String> KEYS =
      YamlFields.join(
          List.of("positions", "normals", "colors", "opacities", "uvs", "uvs-1"), PRIMITIVES);

  /** Aliases could otherwise repeat one long face without end. */
  private static final int MAX_INDICES = 10_000_000;

  private final YamlFields fields;
  private final Vertices vertices;

  private InlineMesh(YamlFields fields) {
    this.fields = fields;
    YamlValue positions = fields.required("positions");
    List<YamlValue> points = positions.list("a list of points, as in [[x, y, z], ...]");
    if (points.isEmpty()) {
      throw positions.expected("at least one point");
    }
    vertices = new Vertices(points.size());
    vertices.fill(
        () -> {
          for (int i = 0; i < points.size(); i++) {
            Vec3 point = points.get(i).vector();
            vertices.set(i, point.x(), point.y(), point.z());
          }
        });
  }

  static List<SceneObject> read(YamlValue value, ReadContext context) {
    return new InlineMesh(new YamlFields(value, "a mesh", KEYS)).objects(context);
  }

  private List<SceneObject> objects(ReadContext context) {
    attribute("normals", Mesh.Attribute.NORMAL, v -> v.numbers(3, "[x, y, z]"));
    attribute("colors", Mesh.Attribute.COLOR, v -> channels(v.color(context.colorSpace())));
    attribute("opacities", Mesh.Attribute.OPACITY, InlineMesh::opacity);
    attribute("uvs", Mesh.Attribute.UV0, v -> v.numbers(2, "[u, v]"));
    attribute("uvs-1", Mesh.Attribute.UV1, v -> v.numbers(2, "[u, v]"));
    YamlValue list = fields.required(fields.oneOf(PRIMITIVES));
    Mesh.Primitive primitive =
        switch (list.key()) {
          case "faces" -> Mesh.Primitive.TRIANGLES;
          case "lines" -> Mesh.Primitive.LINES;
          default -> Mesh.Primitive.POINTS;
        };
    return MeshAssembler.join(
            vertices, primitive, List.of(corners(list, primitive)), context.workers())
        .toPlainObjects(null);
  }

  private PrimitiveList corners(YamlValue list, Mesh.Primitive primitive) {
    boolean points = primitive == Mesh.Primitive.POINTS;
    String expected =
        points
            ? "a list of vertex numbers"
            : "lists of vertex numbers, as in [[0, 1, 2], [0, 2, 3]]";
    List<YamlValue> rows = points ? List.of(list) : list.list(expected);
    long count = rows.stream().mapToLong(row -> row.list(expected).size()).sum();
    if (count > MAX_INDICES) {
      throw list.error("more than " + MAX_INDICES + " vertex numbers; use a mesh file");
    }
    int minimum = points ? 1 : primitive == Mesh.Primitive.LINES ? 2 : 3;
    PrimitiveList primitives = new PrimitiveList(primitive, (int) count);
    for (YamlValue row : rows) {
      row.list(expected).forEach(index -> primitives.add(index.integer(0, vertices.count() - 1)));
      if (primitives.pendingCorners() < minimum) {
        throw row.expected(minimum + " or more vertex numbers");
      }
      primitives.end();
    }
    return primitives;
  }

  private void attribute(
      String key, Mesh.Attribute attribute, Function<YamlValue, double[]> reader) {
    if (!fields.has(key)) {
      return;
    }
    int count = vertices.count();
    List<YamlValue> items =
        fields.required(key).list(count, "one value for each of the " + count + " positions");
    float[][] planes = vertices.attribute(attribute, 0);
    for (int vertex = 0; vertex < count; vertex++) {
      double[] values = reader.apply(items.get(vertex));
      for (int component = 0; component < planes.length; component++) {
        planes[component][vertex] = (float) values[component];
      }
    }
  }

  private static double[] opacity(YamlValue value) {
    if (value.number() < 0 || value.number() > 1) {
      throw value.expected("a number from 0 to 1");
    }
    return new double[] {value.number()};
  }

  private static double[] channels(Color color) {
    return new double[] {color.red(), color.green(), color.blue()};
  }
}
