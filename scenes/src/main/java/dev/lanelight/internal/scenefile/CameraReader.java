package dev.lanelight.internal.scenefile;

import dev.lanelight.model.Camera;
import dev.lanelight.model.Extrinsics;
import dev.lanelight.model.Intrinsics;
import dev.lanelight.model.Pinhole;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads {@code camera}. */
final class CameraReader {
  static final List<String> KEYS =
      List.of(
          "eye",
          "target",
          "up",
          "fov",
          "pinhole",
          "ortho",
          "view",
          "azimuth",
          "elevation",
          "zoom",
          "fit",
          "turn",
          "fit-sphere",
          "intrinsics",
          "extrinsics");
  static final List<String> PINHOLE_KEYS = List.of("focal-length", "sensor");

  private CameraReader() {}

  static Camera read(YamlValue value) {
    YamlFields fields = new YamlFields(value, "a camera", KEYS);
    fields.exclude("eye", List.of("view", "azimuth", "elevation"));
    fields.exclude("extrinsics", List.of("eye", "view", "azimuth", "elevation", "fit-sphere"));
    fields.exclude("intrinsics", List.of("fov", "pinhole", "ortho"));
    fields.exclude("pinhole", List.of("fov"));
    Camera.Builder camera = Camera.builder();
    fields.with("eye", v -> camera.eye(v.vector()));
    fields.with("target", v -> camera.target(v.vector()));
    fields.with("up", v -> camera.up(v.isList() ? v.vector() : axis(v)));
    fields.with("fov", v -> camera.fov(v.number()));
    fields.with("pinhole", v -> camera.pinhole(pinhole(v)));
    fields.with("ortho", v -> camera.ortho(v.bool()));
    fields.with("view", v -> v.choice(NamedView.values()).aim(camera));
    fields.with("azimuth", v -> camera.azimuth(v.number()));
    fields.with("elevation", v -> camera.elevation(v.number()));
    fields.with("zoom", v -> camera.zoom(v.number()));
    fields.with("fit", v -> camera.fit(v.choice(Camera.Fit.values())));
    fields.with("turn", v -> camera.turn(v.number()));
    fields.with("fit-sphere", v -> camera.fitSphere(v.bool()));
    fields.with("intrinsics", v -> camera.intrinsics(intrinsics(v)));
    fields.with("extrinsics", v -> camera.extrinsics(Extrinsics.ofWorldToCamera(matrix(v))));
    return camera.build();
  }

  /** Reads a list of numbers, or of rows of four. */
  static double[] matrix(YamlValue value) {
    List<YamlValue> entries = new ArrayList<>();
    for (YamlValue item : value.list("a matrix, as rows of 4 numbers")) {
      entries.addAll(item.isList() ? item.list(4, "a row of 4 numbers") : List.of(item));
    }
    return entries.stream().mapToDouble(YamlValue::number).toArray();
  }

  private static Intrinsics intrinsics(YamlValue value) {
    double[] numbers = value.numbers(4, "[fx, fy, cx, cy]");
    return new Intrinsics(numbers[0], numbers[1], numbers[2], numbers[3]);
  }

  private static Vec3 axis(YamlValue value) {
    String expected = "an axis such as +y or +z, or [x, y, z]";
    String name = value.text(expected).strip().toLowerCase(Locale.ROOT);
    if (!name.matches("[-+]?[xyz]")) {
      throw value.expected(expected);
    }
    double sign = name.startsWith("-") ? -1 : 1;
    return new Vec3(
        name.endsWith("x") ? sign : 0,
        name.endsWith("y") ? sign : 0,
        name.endsWith("z") ? sign : 0);
  }

  private static Pinhole pinhole(YamlValue value) {
    YamlFields fields = new YamlFields(value, "a pinhole", PINHOLE_KEYS);
    double[] sensor = fields.required("sensor").numbers(2, "[width, height]");
    return new Pinhole(fields.required("focal-length").positive(), sensor[0], sensor[1]);
  }
}
