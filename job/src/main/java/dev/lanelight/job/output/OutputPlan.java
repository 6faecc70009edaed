package dev.lanelight.job.output;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.image.PictureFormat;
import dev.lanelight.job.input.InputNames;
import dev.lanelight.job.output.Output.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Which files an input's viewpoints go to, from a template that may hold {@code {name}}, {@code
 * {view}}, {@code {frame}} and {@code {layer}}. It needs only the input's name, so finished work
 * can be skipped unread.
 *
 * <p>Viewpoints that the template does not tell apart share a sheet or an animation if that was
 * asked for. Otherwise the missing placeholder is added, so that no picture replaces another.
 */
public final class OutputPlan {
  private static final String NAME = "{name}";
  private static final String VIEW = "{view}";
  private static final String FRAME = "{frame}";

  private static final String LAYER = "{layer}";
  private static final List<String> PLACEHOLDERS = List.of(NAME, VIEW, FRAME, LAYER);

  private final String template;
  private final PictureFormat format;
  private final Kind kind;
  private final List<Viewpoint> viewpoints;

  private OutputPlan(String template, PictureFormat format, Kind kind, List<Viewpoint> viewpoints) {
    this.template = template;
    this.format = format;
    this.kind = kind;
    this.viewpoints = viewpoints;
  }

  /**
   * Plans the files of a template. One that is empty or ends in a slash is a folder for numbered
   * PNG files.
   *
   * @throws IllegalArgumentException with a message for the user, if the template cannot work
   */
  public static OutputPlan of(String given, List<Viewpoint> viewpoints, boolean sheet) {
    return of(given, viewpoints, sheet, true);
  }

  private static OutputPlan of(
      String given, List<Viewpoint> listed, boolean sheet, boolean animates) {
    boolean folder = given.isEmpty() || given.endsWith("/");
    boolean piped = given.equals(Output.STANDARD_OUTPUT);
    String template = folder ? given + NAME + ".png" : given;
    checkPlaceholders(template);
    PictureFormat format = piped ? PictureFormat.PNG : formatOf(template);
    // A name that says "color" must hold that, whatever layer a scene file asks for.
    List<Viewpoint> viewpoints =
        template.contains(LAYER) && listed.getFirst().layer() == null
            ? Viewpoint.withLayers(listed, List.of(RenderOptions.Layer.COLOR))
            : listed;
    Viewpoint first = viewpoints.getFirst();
    Kind kind = sheet ? Kind.SHEET : Kind.STILL;
    if (sheet && format.isRaw()) {
      throw new IllegalArgumentException(
          "a contact sheet cannot hold raw values; leave out --sheet");
    }
    if (!sheet && first.view() != viewpoints.getLast().view()) {
      template = withPlaceholder(template, VIEW, "give one --view, or add --sheet");
    }
    if (!sheet && first.frames() > 0 && !template.contains(FRAME)) {
      if (animates
          && !folder
          && format.canAnimate()
          && (first.path().isSmooth() || format == PictureFormat.GIF)) {
        kind = Kind.ANIMATION;
      } else {
        template = withPlaceholder(template, FRAME, "name a folder");
      }
    }
    if (first.layer() != viewpoints.getLast().layer()) {
      template = withPlaceholder(template, LAYER, "give one --layer");
    }
    return new OutputPlan(template, format, kind, viewpoints);
  }

  /** Plans one file for each viewpoint, never an animation. */
  public static OutputPlan ofStills(String given, List<Viewpoint> viewpoints) {
    return of(given, viewpoints, false, false);
  }

  /** Refuses a template that would send several inputs to one file. */
  public void checkInputCount(int inputs) {
    if (inputs > 1 && !template.contains(NAME)) {
      throw new IllegalArgumentException(
          template
              + ": "
              + inputs
              + " inputs would overwrite one output; name a folder, or use {name}, as in"
              + " -o 'out/{name}.png'");
    }
  }

  /** Returns whether the template stands for a set of files rather than naming one. */
  public boolean hasPlaceholders() {
    return template.contains(NAME)
        || template.contains(VIEW)
        || template.contains(FRAME)
        || template.contains(LAYER);
  }

  /** Returns whether an output is the first of its input. */
  public boolean isFirst(Output output) {
    Viewpoint first = viewpoints.getFirst();
    return output.first().sharesFrameWith(first) && output.first().layer() == first.layer();
  }

  public PictureFormat format() {
    return format;
  }

  public Kind kind() {
    return kind;
  }

  /** Returns the files of the input with this name, which {@link InputNames} gives. */
  public List<Output> outputs(String inputName) {
    Map<String, List<Viewpoint>> files = new LinkedHashMap<>();
    for (Viewpoint viewpoint : viewpoints) {
      String file = fileOf(viewpoint, inputName);
      files.computeIfAbsent(file, key -> new ArrayList<>()).add(viewpoint);
    }
    List<Output> outputs = new ArrayList<>();
    files.forEach((file, its) -> outputs.add(new Output(file, format, kind, its)));
    return List.copyOf(outputs);
  }

  /** Returns one of this plan's outputs as it is named for another input. */
  public Output renamed(Output output, String inputName) {
    return new Output(
        fileOf(output.viewpoints().getFirst(), inputName), format, kind, output.viewpoints());
  }

  private String fileOf(Viewpoint viewpoint, String inputName) {
    // The name comes last, since it may itself hold braces.
    return template
        .replace(VIEW, viewpoint.viewName())
        .replace(FRAME, viewpoint.frameName())
        .replace(LAYER, viewpoint.layerName())
        .replace(NAME, inputName);
  }

  private static PictureFormat formatOf(String template) {
    return PictureFormat.ofFileName(template)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    template
                        + ": unknown picture format; end the name with "
                        + PictureFormat.ENDINGS
                        + ", or with / for a folder"));
  }

  private static void checkPlaceholders(String template) {
    for (Matcher found = Pattern.compile("\\{[a-z]+}").matcher(template); found.find(); ) {
      if (!PLACEHOLDERS.contains(found.group())) {
        throw new IllegalArgumentException(
            template
                + ": unknown placeholder "
                + found.group()
                + "; use {name}, {view}, {frame} or {layer}");
      }
    }
  }

  private static String withPlaceholder(String template, String placeholder, String advice) {
    if (template.contains(placeholder)) {
      return template;
    } else if (template.equals(Output.STANDARD_OUTPUT)) {
      throw new IllegalArgumentException("standard output takes one picture; " + advice);
    }
    int dot = template.lastIndexOf('.');
    return template.substring(0, dot) + "-" + placeholder + template.substring(dot);
  }
}
