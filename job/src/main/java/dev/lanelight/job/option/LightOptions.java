package dev.lanelight.job.option;

import dev.lanelight.model.Attenuation;
import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Light;
import dev.lanelight.model.Scene;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options that light the scene, and its floor. A null field was not given. */
final class LightOptions {
  private final List<LightArgument> points = new ArrayList<>();
  private final List<LightArgument> suns = new ArrayList<>();
  private @Nullable ColorArgument ambient;
  private @Nullable Attenuation attenuation;
  private @Nullable Boolean floor;

  List<Option> options() {
    return List.of(
        Option.value(
            "--light",
            "X,Y,Z:COLOR",
            "A point light. Repeatable; replaces the default lights.",
            text -> points.add(LightArgument.parse(text))),
        Option.value(
            "--sun",
            "X,Y,Z:COLOR",
            "Likewise, a distant light in that direction from the scene.",
            text -> suns.add(LightArgument.parse(text))),
        Option.value(
            "--ambient",
            "COLOR",
            "The ambient light (1,1,1).",
            text -> ambient = ColorArgument.parse(text)),
        Option.value(
            "--attenuation",
            "C0,C1,C2",
            "Point lights fade by 1/(c0 + c1*d + c2*d*d) (1,0,0).",
            text -> {
              double[] c = OptionValues.numbers(text, 3, "C0,C1,C2");
              attenuation = new Attenuation(c[0], c[1], c[2]);
            }),
        Option.negatableFlag("--floor", "Put a ground plane under the model.", on -> floor = on));
  }

  Scene applyTo(Scene file, ColorSpace space) {
    Scene.Builder scene = file.toBuilder();
    List<Light> lights = points.isEmpty() && suns.isEmpty() ? file.lights() : given(space);
    if (lights != null) {
      scene.lights(lights.stream().map(this::attenuated).toList());
    }
    if (ambient != null) {
      scene.ambient(ambient.in(space));
    }
    if (floor != null) {
      scene.floor(floor);
    }
    return scene.build();
  }

  private List<Light> given(ColorSpace space) {
    List<Light> lights = new ArrayList<>();
    for (LightArgument light : points) {
      lights.add(new Light.Point(light.vector(), light.color().in(space)));
    }
    for (LightArgument light : suns) {
      lights.add(new Light.Sun(light.vector(), light.color().in(space)));
    }
    return lights;
  }

  private Light attenuated(Light light) {
    if (attenuation != null && light instanceof Light.Point point) {
      return new Light.Point(point.position(), point.color(), attenuation);
    }
    if (attenuation != null && light instanceof Light.Line line) {
      return new Light.Line(line.from(), line.to(), line.samples(), line.color(), attenuation);
    }
    return light;
  }

  /** A point light's position or a sun's direction, and its colour. */
  private record LightArgument(Vec3 vector, ColorArgument color) {
    static LightArgument parse(String text) {
      String[] parts = text.split(":", 2);
      return new LightArgument(
          OptionValues.vector(parts[0], "X,Y,Z"),
          parts.length == 1
              ? new ColorArgument(Color.WHITE, false)
              : ColorArgument.parse(parts[1]));
    }
  }
}
