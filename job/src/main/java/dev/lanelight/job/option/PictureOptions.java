package dev.lanelight.job.option;

import dev.lanelight.RenderOptions;
import dev.lanelight.RenderOptions.Layer;
import dev.lanelight.RenderOptions.Method;
import dev.lanelight.model.ColorSpace;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change {@link RenderOptions}. A null field was not given. */
final class PictureOptions {
  @Option(
      names = "--size",
      paramLabel = "WxH",
      converter = SizeParser.class,
      description = "Width and height in pixels (1920x1080).")
  private @Nullable Size size;

  @Option(names = "--aa", paramLabel = "1|4|16", description = "Samples a pixel (4).")
  private @Nullable Integer samples;

  @Option(
      names = "--background",
      paramLabel = "COLOR",
      converter = BackgroundParser.class,
      description = "A colour, or 'transparent'.")
  private @Nullable Background background;

  @Option(
      names = "--color-space",
      paramLabel = "SPACE",
      converter = Spaces.class,
      completionCandidates = Spaces.class,
      description = "srgb, or linear to convert nothing, in or out (srgb).")
  private @Nullable ColorSpace colorSpace;

  @Option(
      names = "--layer",
      paramLabel = "LAYER",
      converter = Layers.class,
      completionCandidates = Layers.class,
      description = "What the picture holds: ${COMPLETION-CANDIDATES} (color).")
  private @Nullable Layer layer;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      converter = Methods.class,
      completionCandidates = Methods.class,
      description = "raster, or raytrace, which always casts shadows (raster).")
  private @Nullable Method method;

  @Option(
      names = "--max-depth",
      paramLabel = "N",
      description = "The most surfaces that a chain of rays meets (5).")
  private @Nullable Integer maxDepth;

  @Option(names = "--shadows", negatable = true, description = "Cast shadows.")
  private @Nullable Boolean shadows;

  @Option(names = "--edges", negatable = true, description = "Draw a wireframe overlay.")
  private @Nullable Boolean edges;

  @Nullable ColorSpace colorSpace() {
    return colorSpace;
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
    if (background != null) {
      ColorArgument color = background.color();
      options.background(color == null ? null : color.in(space));
    }
    if (layer != null) {
      options.layer(layer);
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
    return options.build();
  }

  record Size(int width, int height) {}

  /** A background, which is transparent without a colour. */
  record Background(@Nullable ColorArgument color) {}

  static final class SizeParser extends OptionValues.Parser<Size> {
    @Override
    Size parse(String text) {
      String[] sides = text.toLowerCase(Locale.ROOT).split("x", -1);
      try {
        if (sides.length == 2) {
          return new Size(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]));
        }
      } catch (NumberFormatException e) {
        // Refused below.
      }
      throw new IllegalArgumentException("'" + text + "' is not WxH, such as 800x600");
    }
  }

  static final class BackgroundParser extends OptionValues.Parser<Background> {
    @Override
    Background parse(String text) {
      return new Background(
          text.equalsIgnoreCase("transparent") ? null : ColorArgument.parse(text));
    }
  }

  static final class Spaces extends OptionValues.Words<ColorSpace> {
    Spaces() {
      super(ColorSpace.values());
    }
  }

  static final class Layers extends OptionValues.Words<Layer> {
    Layers() {
      super(Layer.values());
    }
  }

  static final class Methods extends OptionValues.Words<Method> {
    Methods() {
      super(Method.values());
    }
  }
}
