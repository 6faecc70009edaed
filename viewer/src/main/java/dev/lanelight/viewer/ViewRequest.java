package dev.lanelight.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the page asks for. Only these fields exist, and none of them names a file. A bad value is an
 * {@link IllegalArgumentException}.
 */
final class ViewRequest {
  static final int MAX_SIDE = 8192;
  static final int MAX_PIXELS = 4096 * 2304;
  static final int MAX_PATH_SAMPLES = 4096;

  /** As the shading, this leaves each material its own. */
  static final String FILES_SHADING = "file";

  /** Each sets the option of its name to one of that option's choices. */
  static final List<String> CHOICES = List.of("view", "shading", "method", "layer", "backend");

  private static final List<String> FLAGS = List.of("shadows", "edges", "studio");
  private static final List<String> OTHERS =
      List.of("width", "height", "eye", "target", "zoom", "samples", "draft", "compress", "x", "y");
  private static final Pattern VALUE = Pattern.compile("[\\w.,+-]{1,100}");

  private final Map<String, String> fields = new HashMap<>();
  private final int width;
  private final int height;

  /** Reads a URL-encoded form. */
  ViewRequest(String form) {
    for (String pair : form.split("&", -1)) {
      String[] parts = pair.split("=", 2);
      String name = parts[0];
      String value = parts.length == 2 ? URLDecoder.decode(parts[1], UTF_8) : "";
      if (!CHOICES.contains(name) && !FLAGS.contains(name) && !OTHERS.contains(name)) {
        throw new IllegalArgumentException("the request has an unknown field");
      }
      if (!VALUE.matcher(value).matches()
          || (CHOICES.contains(name) && !isChoice(name, value))
          || (FLAGS.contains(name) && !value.equals("true") && !value.equals("false"))) {
        throw new IllegalArgumentException("the request has a bad " + name);
      }
      fields.put(name, value);
    }
    width = (int) number("width", 1, MAX_SIDE);
    height = (int) number("height", 1, MAX_SIDE);
    if (width * height > MAX_PIXELS) {
      throw new IllegalArgumentException("a picture has at most " + MAX_PIXELS + " pixels here");
    }
  }

  /** Returns the user's own arguments with the panel's and the camera's, but not the size. */
  RenderArguments applyTo(RenderArguments given) {
    RenderArguments arguments = given;
    if (fields.containsKey("eye") || fields.containsKey("view")) {
      arguments =
          arguments.without(
              "--eye", "--target", "--view", "--azimuth", "--elevation", "--extrinsics");
    }
    if (fields.containsKey("view")) {
      arguments = arguments.without("--zoom");
    }
    for (String name :
        List.of(
            "shading", "method", "layer", "shadows", "edges", "studio", "view", "eye", "target",
            "zoom")) {
      String value = fields.get(name);
      if (value != null) {
        arguments = arguments.with("--" + name, value);
      }
    }
    if (arguments.word("--shading").equals(FILES_SHADING)) {
      arguments = arguments.without("--shading");
    }
    return arguments.word("--studio").equals("true") ? arguments : arguments.without("--studio");
  }

  /** Returns the window's size, as {@code --size} takes it. */
  String size() {
    return width + "x" + height;
  }

  /** Returns the back end that the switch asks for, if it was touched. */
  @Nullable String backend() {
    return fields.get("backend");
  }

  /** Returns whether the camera is moving, so that speed counts for more than quality. */
  boolean isDraft() {
    return fields.containsKey("draft");
  }

  /** Returns a draft's share of the picture's width and height. */
  double draftScale() {
    return number("draft", 0.05, 1);
  }

  /** Returns whether the link is so slow that compressing a draft pays. */
  boolean compress() {
    return fields.containsKey("compress");
  }

  int pathSamples() {
    return isDraft() || !fields.containsKey("samples")
        ? 1
        : (int) number("samples", 1, MAX_PATH_SAMPLES);
  }

  /** Returns {@code x} or {@code y} of a point in the picture, from 0 at its top left to 1. */
  double position(String axis) {
    return number(axis, 0, 1);
  }

  private static boolean isChoice(String name, String value) {
    return RenderArguments.choices("--" + name).contains(value)
        || (name.equals("shading") && value.equals(FILES_SHADING));
  }

  private double number(String name, double min, double max) {
    double value;
    try {
      value = Double.parseDouble(fields.getOrDefault(name, ""));
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!(value >= min && value <= max)) {
      throw new IllegalArgumentException(
          "the request's " + name + " must be from " + min + " to " + max);
    }
    return value;
  }
}
