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
import picocli.CommandLine.Option;

/** The options that light the scene, and its floor. A null field was not given. */
final class LightOptions {
  @Option(
      names = "--light",
      paramLabel = "X,Y,Z:COLOR",
      converter = LampParser.class,
      description = "A point light. Repeatable; replaces the default lights.")
  private List<Lamp> points = new ArrayList<>();

  @Option(
      names = "--sun",
      paramLabel = "X,Y,Z:COLOR",
      converter = LampParser.class,
      description = "Likewise, a distant light in that direction from the scene.")
  private List<Lamp> suns = new ArrayList<>();

  @Option(
      names = "--ambient",
      paramLabel = "COLOR",
      converter = OptionValues.ColorParser.class,
      description = "The ambient light (1,1,1).")
  private @Nullable ColorArgument ambient;

  @Option(
      names = "--attenuation",
      paramLabel = "C0,C1,C2",
      converter = AttenuationParser.class,
      description = "Point lights fade by 1/(c0 + c1*d + c2*d*d) (1,0,0).")
  private @Nullable Attenuation attenuation;

  @Option(names = "--floor", negatable = true, description = "Put a ground plane under the model.")
  private @Nullable Boolean floor;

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
    for (Lamp lamp : points) {
      lights.add(new Light.Point(lamp.place(), lamp.color().in(space)));
    }
    for (Lamp lamp : suns) {
      lights.add(new Light.Sun(lamp.place(), lamp.color().in(space)));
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

  record Lamp(Vec3 place, ColorArgument color) {}

  static final class LampParser extends OptionValues.Parser<Lamp> {
    @Override
    Lamp parse(String text) {
      String[] parts = text.split(":", 2);
      return new Lamp(
          OptionValues.vector(parts[0], "X,Y,Z"),
          parts.length == 1
              ? new ColorArgument(Color.WHITE, false)
              : ColorArgument.parse(parts[1]));
    }
  }

  static final class AttenuationParser extends OptionValues.Parser<Attenuation> {
    @Override
    Attenuation parse(String text) {
      double[] c = OptionValues.numbers(text, 3, "C0,C1,C2");
      return new Attenuation(c[0], c[1], c[2]);
    }
  }
}
