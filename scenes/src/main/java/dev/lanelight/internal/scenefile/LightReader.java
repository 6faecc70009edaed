package dev.lanelight.internal.scenefile;

import dev.lanelight.model.Attenuation;
import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Light;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code lights}. */
final class LightReader {
  private static final List<String> KINDS = List.of("point", "sun", "line", "headlight");
  static final List<String> KEYS =
      YamlFields.join(KINDS, List.of("color", "intensity", "attenuation", "samples"));

  private static final int DEFAULT_SAMPLES = 8;

  private LightReader() {}

  static List<Light> read(YamlValue list, ColorSpace space) {
    List<Light> lights = new ArrayList<>();
    for (YamlValue item : list.list("a list of lights, each on a line that starts with '- '")) {
      YamlFields fields = new YamlFields(item, "a light", KEYS);
      YamlValue kind = fields.required(fields.oneOf(KINDS));
      Light light = kind.checked(() -> light(kind, fields, space));
      if (!(light instanceof Light.Head) || kind.bool()) {
        lights.add(light);
      }
    }
    return lights;
  }

  private static Light light(YamlValue kind, YamlFields fields, ColorSpace space) {
    fields.exclude("point", List.of("samples"));
    fields.exclude("sun", List.of("attenuation", "samples"));
    fields.exclude("headlight", List.of("attenuation", "samples"));
    Color unscaled = fields.get("color", v -> v.color(space), Color.WHITE);
    Color color = fields.get("intensity", v -> unscaled.times(v.number()), unscaled);
    Attenuation attenuation = fields.get("attenuation", LightReader::attenuation, Attenuation.NONE);
    return switch (kind.key()) {
      case "point" -> new Light.Point(kind.vector(), color, attenuation);
      case "sun" -> new Light.Sun(kind.vector(), color);
      case "headlight" -> new Light.Head(color);
      default -> {
        List<YamlValue> ends = kind.list(2, "two points, as in [[x, y, z], [x, y, z]]");
        int samples = fields.get("samples", v -> v.integer(1, 256), DEFAULT_SAMPLES);
        yield new Light.Line(
            ends.get(0).vector(), ends.get(1).vector(), samples, color, attenuation);
      }
    };
  }

  private static Attenuation attenuation(YamlValue value) {
    double[] c = value.numbers(3, "three numbers, as in [c0, c1, c2]");
    return new Attenuation(c[0], c[1], c[2]);
  }
}
