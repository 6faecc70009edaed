package dev.lanelight.job.option;

import dev.lanelight.internal.scenefile.EnvironmentNames;
import dev.lanelight.model.Attenuation;
import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Environment;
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
  private @Nullable Double rotation;

  /** What {@code --environment} names: at most one of a colour and a file, or else the studio. */
  private boolean hasEnvironment;

  private @Nullable ColorArgument environmentColor;
  private @Nullable String environmentFile;
  private @Nullable Environment panorama;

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
            "The ambient light (1,1,1; none under an environment).",
            text -> ambient = ColorArgument.parse(text)),
        Option.value(
            "--environment",
            "studio|FILE.hdr|COLOR",
            "Light from all around, in place of the default lights and the ambient light.",
            this::parseEnvironment),
        Option.value(
            "--environment-rotate",
            "DEGREES",
            "Turn it about the up axis (0).",
            text -> rotation = OptionValues.number(text)),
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

  @Nullable String environmentFile() {
    return environmentFile;
  }

  /** Takes what {@link #environmentFile} holds. */
  void setPanorama(Environment value) {
    panorama = value;
  }

  boolean hasAmbient() {
    return ambient != null && !ambient.in(ColorSpace.LINEAR).isBlack();
  }

  boolean hasRotation() {
    return rotation != null;
  }

  /** Returns whether {@code --no-floor} was given. */
  boolean refusesFloor() {
    return floor != null && !floor;
  }

  Scene applyTo(Scene file, ColorSpace space, boolean studio) {
    Scene.Builder scene = file.toBuilder();
    if (environmentColor != null) {
      scene.environment(new Environment.Uniform(environmentColor.in(space)));
    } else if (environmentFile != null) {
      scene.environment(panorama);
    } else if (hasEnvironment || (studio && file.environment() == null)) {
      scene.environment(Environment.STUDIO);
    }
    if (rotation != null) {
      scene.environmentRotation(rotation);
    }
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

  private void parseEnvironment(String text) {
    boolean isColor = EnvironmentNames.isColor(text);
    hasEnvironment = true;
    environmentColor = isColor ? ColorArgument.parse(text) : null;
    environmentFile = isColor || text.equalsIgnoreCase("studio") ? null : text;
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
