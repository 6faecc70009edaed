package dev.lanelight.job.option;

import dev.lanelight.internal.image.PictureFormat;
import dev.lanelight.job.output.Encoding;
import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.OutputPlan;
import dev.lanelight.job.output.Viewpoint;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The options that say which files a render job writes. */
public final class OutputOptions {
  private String output = "";
  private boolean sheet;
  private double framesPerSecond = 25;
  private boolean hasFrameRate;
  private boolean skipExisting;
  private double depthScale;
  private @Nullable String cameras;

  public List<Option> options() {
    return List.of(
        Option.value(
                "--output",
                "OUT",
                "A .png, .jpg, .gif, .ppm, .pfm, .npy or .exr file, a folder, or - for PNG on standard"
                    + " output. May hold {name}, {view}, {frame} and {layer}. A turntable in one .gif"
                    + " or .png is animated ({name}.png).",
                text -> output = text)
            .withShortName("-o"),
        Option.flag("--sheet", "Put all views and frames on one contact sheet.", on -> sheet = on),
        Option.value(
            "--fps",
            "N",
            "Frames a second of an animation (25).",
            text -> {
              framesPerSecond = OptionValues.number(text);
              hasFrameRate = true;
            }),
        Option.value(
            "--depth-scale",
            "N",
            "Write the depth layer's PNG as 16-bit round(N * depth).",
            text -> depthScale = OptionValues.positive(text)),
        Option.value(
            "--write-cameras",
            "FILE",
            "Write the frames' cameras as a nerfstudio transforms.json. May hold {name}.",
            text -> cameras = text),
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
    String template = markFolder(output, isFolder);
    OutputPlan plan =
        depthScale > 0
            ? OutputPlan.ofStills(template, viewpoints)
            : OutputPlan.of(template, viewpoints, sheet);
    if (depthScale > 0 && (sheet || plan.format() != PictureFormat.PNG)) {
      throw new IllegalArgumentException(
          "--depth-scale is for one .png file a frame; .npy and .exr hold depths as they are");
    }
    if (cameras != null
        && (plan.kind() != Output.Kind.STILL || output.equals(Output.STANDARD_OUTPUT))) {
      throw new IllegalArgumentException(
          "--write-cameras needs a file for each frame; name a folder with -o, or use {frame}");
    }
    if (cameras != null && !cameras.toLowerCase(Locale.ROOT).endsWith(".json")) {
      throw new IllegalArgumentException(
          cameras + ": end the name after --write-cameras with .json");
    }
    return plan;
  }

  /** Returns warnings about options that have no effect on a plan. */
  public List<String> warnings(OutputPlan plan) {
    return hasFrameRate && plan.kind() != Output.Kind.ANIMATION
        ? List.of("--fps applies only to an animation, such as --turntable N -o a.gif")
        : List.of();
  }

  /** Refuses a camera file that several inputs would write. */
  public void checkInputCount(int inputs) {
    if (inputs > 1 && cameras != null && !cameras.contains("{name}")) {
      throw new IllegalArgumentException(
          cameras
              + ": "
              + inputs
              + " inputs would overwrite one camera file; use {name}, as in --write-cameras 'out/{name}.json'");
    }
  }

  /** Returns the camera file to write for the input of this name, if any. */
  public @Nullable String camerasFile(String inputName) {
    return cameras == null ? null : cameras.replace("{name}", inputName);
  }

  /** Returns how frames become files. */
  public Encoding encoding() {
    return new Encoding(framesPerSecond, depthScale);
  }

  /** Returns the value of {@code -o}; empty if it was not given. */
  public String template() {
    return output;
  }

  public boolean skipExisting() {
    return skipExisting;
  }
}
