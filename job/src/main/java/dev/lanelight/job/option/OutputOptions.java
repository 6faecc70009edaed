package dev.lanelight.job.option;

import dev.lanelight.job.output.OutputPlan;
import dev.lanelight.job.output.Viewpoint;
import java.util.List;
import java.util.function.Predicate;
import picocli.CommandLine.Option;

/** The picocli mixin that says which files {@code render} writes. */
public final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = {
        "A .png, .jpg, .gif, .ppm or .pfm file, a folder, or - for PNG on standard output. May hold"
            + " {name}, {view} and {frame}. A turntable in one .gif or .png is animated"
            + " ({name}.png)."
      })
  private String output = "";

  @Option(names = "--sheet", description = "Put all views and frames on one contact sheet.")
  private boolean sheet;

  @Option(names = "--fps", paramLabel = "N", description = "Frames a second of an animation (25).")
  private double framesPerSecond = 25;

  @Option(names = "--skip-existing", description = "Leave outputs that exist, to resume a batch.")
  private boolean skipExisting;

  /** Returns a template that names an existing folder with the slash that marks it as one. */
  public static String markFolder(String template, Predicate<String> isFolder) {
    boolean plain = !template.isEmpty() && !template.equals("-") && !template.endsWith("/");
    return plain && (template.endsWith("\\") || isFolder.test(template))
        ? template + "/"
        : template;
  }

  /**
   * Plans the files of these shots.
   *
   * @param isFolder tells whether a path names an existing folder
   * @throws IllegalArgumentException with a message for the user, if the options cannot work
   */
  public OutputPlan plan(List<Viewpoint> shots, Predicate<String> isFolder) {
    if (!(framesPerSecond >= 0.1 && framesPerSecond <= 1000)) {
      throw new IllegalArgumentException("--fps must be from 0.1 to 1000, not " + framesPerSecond);
    }
    return OutputPlan.of(markFolder(output, isFolder), shots, sheet);
  }

  /** Returns whether -o was given. */
  public boolean isNamed() {
    return !output.isEmpty();
  }

  public double framesPerSecond() {
    return framesPerSecond;
  }

  public boolean skipExisting() {
    return skipExisting;
  }
}
