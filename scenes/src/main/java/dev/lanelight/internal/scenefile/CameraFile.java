package dev.lanelight.internal.scenefile;

import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.model.Extrinsics;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads a {@code transforms.json} of nerfstudio, Instant NGP or NeRF. A frame's keys override the
 * file's.
 */
public final class CameraFile {
  private static final List<String> DISTORTION =
      List.of("k1", "k2", "k3", "k4", "k5", "k6", "p1", "p2");
  private static final List<String> PINHOLE_MODELS =
      List.of("OPENCV", "FULL_OPENCV", "PINHOLE", "SIMPLE_PINHOLE", "RADIAL", "SIMPLE_RADIAL");
  private static final String UNDISTORT =
      "; undistort the photographs, as with colmap image_undistorter, and use their cameras";
  private static final int MAX_SIDE = 32768;

  private final Map<String, YamlValue> keys;
  private final YamlValue frame;

  private CameraFile(YamlValue root, YamlValue frame) {
    if (!frame.isMapping()) {
      throw frame.expected("a frame with a transform_matrix");
    }
    this.frame = frame;
    keys = new HashMap<>(root.entries());
    keys.putAll(frame.entries());
  }

  /** Returns the frames in the file's order. */
  public static List<FileCamera> read(Source source) throws IOException {
    try {
      if (!source.isFile()) {
        throw new BadInputException(
            source.name()
                + ": no such file; --cameras takes a file such as transforms.json, and not a folder");
      }
      YamlValue root = YamlParser.read(source, "a camera file", "split it");
      YamlValue frames = root.isMapping() ? root.entries().get("frames") : null;
      if (frames == null || frames.list("a list of frames").isEmpty()) {
        throw root.error("there are no frames; this should be a transforms.json");
      }
      List<FileCamera> cameras = new ArrayList<>();
      for (YamlValue frame : frames.list("a list of frames")) {
        cameras.add(new CameraFile(root, frame).camera());
      }
      return cameras;
    } catch (SceneFileException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  private FileCamera camera() {
    checkPinhole();
    boolean sized =
        keys.containsKey("w")
            || keys.containsKey("h")
            || keys.containsKey("fl_x")
            || keys.containsKey("cx");
    int width = sized ? side("w") : 0;
    int height = sized ? side("h") : 0;
    double fx = focalLength("fl_x", "camera_angle_x", width);
    if (fx == 0) {
      throw frame.error("the lens is missing; give fl_x or camera_angle_x");
    }
    YamlValue matrix = required("transform_matrix");
    YamlValue target = keys.get("target");
    try {
      FileCamera camera =
          new FileCamera(
              Extrinsics.ofCameraToWorld(CameraReader.matrix(matrix)),
              target == null ? null : target.vector(),
              width,
              height,
              fx,
              focalLength("fl_y", "camera_angle_y", height),
              number("cx", Math.max(1, width) / 2.0),
              number("cy", Math.max(1, height) / 2.0));
      camera.intrinsics(Math.max(1, width), Math.max(1, height));
      return camera;
    } catch (IllegalArgumentException e) {
      throw frame.error(String.valueOf(e.getMessage()));
    }
  }

  private void checkPinhole() {
    YamlValue model = keys.get("camera_model");
    if (model != null && !PINHOLE_MODELS.contains(model.text("a name"))) {
      throw model.error(
          "the camera model "
              + model.text("a name")
              + " has lens distortion, or is no pinhole"
              + UNDISTORT);
    }
    YamlValue fisheye = keys.get("is_fisheye");
    if (fisheye != null && fisheye.bool()) {
      throw fisheye.error("a fisheye has lens distortion" + UNDISTORT);
    }
    List<YamlValue> terms = new ArrayList<>();
    DISTORTION.stream().filter(keys::containsKey).map(this::required).forEach(terms::add);
    if (keys.containsKey("distortion_params")) {
      terms.addAll(required("distortion_params").list("a list of numbers"));
    }
    for (YamlValue term : terms) {
      if (term.number() != 0) {
        throw term.error("the camera has lens distortion, which is not rendered" + UNDISTORT);
      }
    }
  }

  /** Returns 0 if the file has neither key. */
  private double focalLength(String key, String angleKey, int pixels) {
    if (keys.containsKey(key) || !keys.containsKey(angleKey)) {
      return keys.containsKey(key) ? required(key).positive() : 0;
    }
    YamlValue angle = required(angleKey);
    if (angle.positive() >= Math.PI) {
      throw angle.expected("an angle in radians, below pi");
    }
    return Math.max(1, pixels) / (2 * StrictMath.tan(angle.positive() / 2));
  }

  /** Some writers give sizes as 800.0. */
  private int side(String key) {
    double pixels = required(key).number();
    if (pixels != Math.rint(pixels) || pixels < 1 || pixels > MAX_SIDE) {
      throw required(key).expected("a whole number from 1 to " + MAX_SIDE);
    }
    return (int) pixels;
  }

  private double number(String key, double otherwise) {
    return keys.containsKey(key) ? required(key).number() : otherwise;
  }

  private YamlValue required(String key) {
    YamlValue value = keys.get(key);
    if (value == null) {
      throw frame.error(key + " is missing; give it in the frame, or for the whole file");
    }
    return value;
  }
}
