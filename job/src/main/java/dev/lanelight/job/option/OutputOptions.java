package dev.lanelight.job.option;

import dev.lanelight.job.output.OutputPlan;
import dev.lanelight.job.output.Viewpoint;
import java.util.List;
import java.util.function.Predicate;

/** The options that say which files a render job writes. */
public final class OutputOptions {
  private String output = "";
  private boolean sheet;
  private double framesPerSecond = 25;
  private boolean skipExisting;

  public List<Option> options() {
    return List.of(
        Option.value(
                "--output",
                "OUT",
                "A .png, .jpg, .gif, .ppm or .pfm file, a folder, or - for PNG on standard output."
                    + " May hold {name}, {view} and {frame}. A turntable in one .gif or .png is"
                    + " animated ({name}.png).",
                text -> output = text)
            .withShortName("-o"),
        Option.flag("--sheet", "Put all views and frames on one contact sheet.", on -> sheet = on),
        Option.value(
            "--fps",
            "N",
            "Frames a second of an animation (25).",
            text -> framesPerSecond = OptionValues.number(text)),
        Option.flag(
            "--skip-existing",
            "Leave outputs that exist, to resume a batch.",
            on -> skipExisting = on));
  }

  /** Returns a template that names an existing folder with the slash that marks it as one. */
  public static String markFolder(String template, Predicate<String> isFolder) {
    boolean plain = !template.isEmpty() && !template.equals("-") && !template.endsWith("/");
    return plain && (template.endsWith("\\") || isFolder.test(template))
        ? template + "/"
        : template;
  }

  /**
   * Plans the files of these viewpoints.
   *
   * @param isFolder tells whether a path names an existing folder
   * @throws IllegalArgumentException with a message for the user, if the options cannot work
   */
  public OutputPlan plan(List<Viewpoint> viewpoints, Predicate<String> isFolder) {
    if (!(framesPerSecond >= 0.1 && framesPerSecond <= 1000)) {
      throw new IllegalArgumentException("--fps must be from 0.1 to 1000, not " + framesPerSecond);
    }
    return OutputPlan.of(markFolder(output, isFolder), viewpoints, sheet);
  }

  /** Returns the value of {@code -o}; empty if it was not given. */
  public String template() {
    return output;
  }

  public double framesPerSecond() {
    return framesPerSecond;
  }

  public boolean skipExisting() {
    return skipExisting;
  }
}
