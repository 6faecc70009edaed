package dev.lanelight.job.option;

import dev.lanelight.RenderOptions;
import dev.lanelight.RenderOptions.Layer;
import dev.lanelight.RenderOptions.Method;
import dev.lanelight.model.ColorSpace;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The options that change {@link RenderOptions}. A null field was not given. */
final class PictureOptions {
  private @Nullable Size size;
  private @Nullable Integer samples;
  private @Nullable Background background;
  private @Nullable ColorSpace colorSpace;
  private final List<Layer> layers = new ArrayList<>();
  private @Nullable Method method;
  private @Nullable Integer maxDepth;
  private @Nullable Boolean shadows;
  private @Nullable Boolean edges;
  private @Nullable Double pointSize;

  List<Option> options() {
    return List.of(
        Option.value(
            "--size",
            "WxH",
            "Width and height in pixels (1920x1080).",
            text -> size = Size.parse(text)),
        Option.value(
            "--aa", "1|4|16", "Samples a pixel (4).", text -> samples = OptionValues.integer(text)),
        Option.value(
            "--background",
            "COLOR",
            "A colour, 'transparent', or 'environment' to show that.",
            text -> background = Background.parse(text)),
        Option.choice(
            "--color-space",
            "SPACE",
            "srgb, or linear to convert nothing, in or out (srgb).",
            ColorSpace.values(),
            value -> colorSpace = value),
        layerOption(),
        Option.choice(
            "--method",
            "METHOD",
            "raster; raytrace, for mirrors and glass; or path, for global illumination (raster).",
            Method.values(),
            value -> method = value),
        Option.value(
            "--max-depth",
            "N",
            "The most surfaces that a chain of rays meets (5; 8 for path).",
            text -> maxDepth = OptionValues.integer(text)),
        Option.negatableFlag("--shadows", "Cast shadows.", on -> shadows = on),
        Option.negatableFlag("--edges", "Draw a wireframe overlay.", on -> edges = on),
        Option.value(
            "--point-size",
            "PIXELS|auto",
            "The width of points; auto closes the gaps between them (by their number).",
            text -> pointSize = parsePointSize(text)));
  }

  /** A later {@code --layer} replaces an earlier one, as with any option of one value. */
  private Option layerOption() {
    return Option.choice(
            "--layer",
            "LAYER",
            "One picture for each of: {choices} (color).",
            Layer.values(),
            layers::add)
        .commaSeparated()
        .before(layers::clear);
  }

  /** Returns the layers that were named, once each. */
  List<Layer> layers() {
    return List.copyOf(new LinkedHashSet<>(layers));
  }

  boolean hasSize() {
    return size != null;
  }

  @Nullable ColorSpace colorSpace() {
    return colorSpace;
  }

  /** Returns a line for each option that was given, and that a method has no use for. */
  List<String> warnings(Method used) {
    List<String> warnings = new ArrayList<>();
    if (used == Method.RASTER && maxDepth != null) {
      warnings.add("--max-depth applies only to --method raytrace or path");
    }
    if (used != Method.RASTER && Boolean.FALSE.equals(shadows)) {
      warnings.add("--no-shadows applies only to --method raster; rays always cast shadows");
    }
    if (used == Method.PATH
        && samples != null
        && (layers.isEmpty() || layers.equals(List.of(Layer.COLOR)))) {
      warnings.add("--method path takes --samples in place of --aa");
    }
    return warnings;
  }

  RenderOptions applyTo(RenderOptions file) {
    ColorSpace space = colorSpace == null ? file.colorSpace() : colorSpace;
    RenderOptions.Builder options = file.toBuilder().colorSpace(space);
    if (size != null) {
      options.size(size.width(), size.height());
    }
    if (samples != null) {
      options.samples(samples);
    }
    if (background != null && background.isEnvironment()) {
      options.environmentBackground(true);
    } else if (background != null) {
      ColorArgument color = background.color();
      options.background(color == null ? null : color.in(space));
    }
    if (!layers.isEmpty()) {
      options.layer(layers.getFirst());
    }
    if (method != null) {
      options.method(method);
    }
    if (maxDepth != null) {
      options.maxDepth(maxDepth);
    }
    if (shadows != null) {
      options.shadows(shadows);
    }
    if (edges != null) {
      options.edges(edges);
    }
    if (pointSize != null) {
      options.pointSize(pointSize);
    }
    return options.build();
  }

  private static double parsePointSize(String text) {
    if (text.equalsIgnoreCase("auto")) {
      return RenderOptions.AUTO_POINT_SIZE;
    }
    String form = "a number above 0, or auto";
    double pixels = OptionValues.numbers(text, 1, form)[0];
    if (pixels <= 0) {
      throw OptionValues.malformed(text, form);
    }
    return pixels;
  }

  private record Size(int width, int height) {
    static Size parse(String text) {
      String[] sides = text.toLowerCase(Locale.ROOT).split("x", -1);
      try {
        if (sides.length == 2) {
          return new Size(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]));
        }
      } catch (NumberFormatException e) {
        // Refused below.
      }
      throw OptionValues.malformed(text, "WxH, such as 800x600");
    }
  }

  @Nullable ColorArgument backgroundColor() {
    return background == null ? null : background.color();
  }

  /** A background, which is transparent if it is neither a colour nor the environment. */
  private record Background(@Nullable ColorArgument color, boolean isEnvironment) {
    static Background parse(String text) {
      boolean isEnvironment = text.equalsIgnoreCase("environment");
      return new Background(
          isEnvironment || text.equalsIgnoreCase("transparent") ? null : ColorArgument.parse(text),
          isEnvironment);
    }
  }
}
