package dev.lanelight.internal.scenefile;

import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.List;

/** Reads the keys that place an object. They apply in the order of {@link #KEYS}. */
final class TransformReader {
  static final List<String> KEYS = List.of("matrix", "scale", "rotate", "translate");
  static final List<String> ROTATION_KEYS = List.of("axis", "angle");

  private TransformReader() {}

  static Transform read(YamlFields fields) {
    return fields
        .get("matrix", TransformReader::matrix, Transform.IDENTITY)
        .then(fields.get("scale", TransformReader::scale, Transform.IDENTITY))
        .then(fields.get("rotate", TransformReader::rotation, Transform.IDENTITY))
        .then(fields.get("translate", v -> Transform.translation(v.vector()), Transform.IDENTITY));
  }

  private static Transform matrix(YamlValue value) {
    String expected = "three rows of four numbers, and optionally the row [0, 0, 0, 1]";
    List<double[]> rows =
        value.list(expected).stream().map(row -> row.numbers(4, expected)).toList();
    if (rows.size() != 3 && rows.size() != 4) {
      throw value.expected(expected);
    }
    double[] last = rows.getLast();
    if (rows.size() == 4 && (last[0] != 0 || last[1] != 0 || last[2] != 0 || last[3] != 1)) {
      throw value.error("the fourth row must be [0, 0, 0, 1]; the translation is the last column");
    }
    return requireInvertible(
        value,
        Transform.ofAxes(column(rows, 0), column(rows, 1), column(rows, 2), column(rows, 3)));
  }

  private static Vec3 column(List<double[]> rows, int column) {
    return new Vec3(rows.get(0)[column], rows.get(1)[column], rows.get(2)[column]);
  }

  private static Transform scale(YamlValue value) {
    Vec3 factors =
        value.isList()
            ? value.vector()
            : new Vec3(1, 1, 1).times(value.number("a number or [x, y, z]"));
    return requireInvertible(value, Transform.scaling(factors));
  }

  private static Transform requireInvertible(YamlValue value, Transform transform) {
    if (transform.determinant() == 0) {
      throw value.error("this flattens the object to no volume; use a small factor in place of 0");
    }
    return transform;
  }

  private static Transform rotation(YamlValue value) {
    if (value.isMapping()) {
      YamlFields fields = new YamlFields(value, "a rotation", ROTATION_KEYS);
      return Transform.rotation(
          fields.required("axis").vector(), fields.required("angle").number());
    }
    double[] degrees = value.numbers(3, "degrees about [x, y, z], or {axis: [x, y, z], angle: a}");
    return Transform.rotation(Vec3.X, degrees[0])
        .then(Transform.rotation(Vec3.Y, degrees[1]))
        .then(Transform.rotation(Vec3.Z, degrees[2]));
  }
}
