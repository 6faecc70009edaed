package dev.lanelight.job.output;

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
 * {view}} and {@code {frame}}. It needs only the input's name, so finished work can be skipped
 * unread.
 *
 * <p>Viewpoints that the template does not tell apart share a sheet or an animation if that was
 * asked for. Otherwise the missing placeholder is added, so that no picture replaces another.
 */
public final class OutputPlan {
  private static final String NAME = "{name}";
  private static final String VIEW = "{view}";
  private static final String FRAME = "{frame}";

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
    boolean folder = given.isEmpty() || given.endsWith("/");
    boolean piped = given.equals(Output.STANDARD_OUTPUT);
    String template = folder ? given + NAME + ".png" : given;
    checkPlaceholders(template);
    PictureFormat format = piped ? PictureFormat.PNG : formatOf(template);
    if (sheet) {
      return new OutputPlan(template, format, Kind.SHEET, viewpoints);
    }
    if (viewpoints.getFirst().view() != viewpoints.getLast().view() && !template.contains(VIEW)) {
      if (piped) {
        throw new IllegalArgumentException(
            "standard output takes one picture; give one --view, or add --sheet");
      }
      template = withSuffix(template, VIEW);
    }
    if (viewpoints.getFirst().frames() > 0 && !template.contains(FRAME)) {
      if (!folder && format.canAnimate()) {
        return new OutputPlan(template, format, Kind.ANIMATION, viewpoints);
      }
      template = withSuffix(template, FRAME);
    }
    return new OutputPlan(template, format, Kind.STILL, viewpoints);
  }

  /** Plans one file for each viewpoint, never an animation. */
  public static OutputPlan ofStills(String given, List<Viewpoint> viewpoints) {
    OutputPlan plan = of(given, viewpoints, false);
    if (plan.kind == Kind.STILL) {
      return plan;
    }
    if (given.equals(Output.STANDARD_OUTPUT)) {
      throw new IllegalArgumentException("standard output takes one picture; name a folder");
    }
    return of(withSuffix(plan.template, FRAME), viewpoints, false);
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
    return template.contains(NAME) || template.contains(VIEW) || template.contains(FRAME);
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
      if (!List.of(NAME, VIEW, FRAME).contains(found.group())) {
        throw new IllegalArgumentException(
            template
                + ": unknown placeholder "
                + found.group()
                + "; use {name}, {view} or {frame}");
      }
    }
  }

  private static String withSuffix(String template, String placeholder) {
    int dot = template.lastIndexOf('.');
    return template.substring(0, dot) + "-" + placeholder + template.substring(dot);
  }
}
