package dev.lanelight.job.option;

import dev.lanelight.internal.scenefile.FileCamera;
import dev.lanelight.internal.scenefile.NamedView;
import dev.lanelight.job.output.CameraPath;
import dev.lanelight.job.output.Viewpoint;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Extrinsics;
import dev.lanelight.model.Intrinsics;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The options that place the camera. A null field was not given. */
final class CameraOptions {
  private static final int MAX_FRAMES = 1_000_000;

  private @Nullable Vec3 eye;
  private @Nullable Vec3 target;
  private @Nullable Vec3 up;
  private boolean autoUp;
  private @Nullable Double fov;
  private @Nullable Boolean ortho;
  private final List<NamedView> views = new ArrayList<>();
  private @Nullable Double azimuth;
  private @Nullable Double elevation;
  private @Nullable Double zoom;
  private Camera.@Nullable Fit fit;
  private @Nullable Integer turntable;
  private @Nullable Integer sphereViews;
  private @Nullable Intrinsics intrinsics;
  private @Nullable Extrinsics extrinsics;
  private @Nullable String camerasFile;
  private List<FileCamera> listed = List.of();

  List<Option> options() {
    return List.of(
        Option.value(
            "--eye",
            "X,Y,Z",
            "The viewpoint, in the file's coordinates (fitted).",
            text -> eye = OptionValues.vector(text, "X,Y,Z")),
        Option.value(
            "--target",
            "X,Y,Z",
            "The point in the middle of the picture (the centre).",
            text -> target = OptionValues.vector(text, "X,Y,Z")),
        Option.value(
            "--up",
            "+y|+z|X,Y,Z|auto",
            "The up axis; auto is +z for STL (+y, and +z for 3MF).",
            text -> {
              autoUp = text.equalsIgnoreCase("auto");
              up = autoUp ? null : parseAxis(text);
            }),
        Option.value(
            "--fov",
            "DEGREES",
            "Vertical field of view (30).",
            text -> fov = OptionValues.number(text)),
        Option.negatableFlag("--ortho", "Use a parallel projection.", on -> ortho = on),
        Option.choice(
                "--view",
                "NAME",
                "One picture for each of: {choices}.",
                NamedView.values(),
                views::add)
            .commaSeparated(),
        Option.value(
            "--azimuth",
            "DEGREES",
            "From the front towards the right (30).",
            text -> azimuth = OptionValues.number(text)),
        Option.value(
            "--elevation",
            "DEGREES",
            "Above the horizon (20).",
            text -> elevation = OptionValues.number(text)),
        Option.value(
            "--zoom", "FACTOR", "Magnification (1).", text -> zoom = OptionValues.number(text)),
        Option.choice(
            "--fit",
            "VERTICES",
            "auto frames the model without a few stray vertices; all frames every one (auto).",
            Camera.Fit.values(),
            value -> fit = value),
        Option.value(
            "--turntable",
            "N",
            "N frames around the up axis.",
            text -> turntable = OptionValues.integer(text)));
  }

  /** Returns the options for exact cameras. */
  List<Option> calibratedOptions() {
    return List.of(
        Option.value(
            "--intrinsics",
            "FX,FY,CX,CY",
            "The lens in pixels, with pixel centres at half-integers.",
            text -> intrinsics = parseIntrinsics(text)),
        Option.value(
            "--extrinsics",
            "MATRIX",
            "World to camera, as 12 or 16 numbers by rows; x right, y down, z forward.",
            text -> extrinsics = parseExtrinsics(text)),
        Option.value(
            "--sphere-views",
            "N",
            "N frames from eyes spread evenly over a sphere.",
            text -> sphereViews = OptionValues.integer(text)),
        Option.value(
            "--cameras",
            "FILE",
            "A frame for each camera of a nerfstudio or NeRF transforms.json.",
            text -> camerasFile = text));
  }

  @Nullable String camerasFile() {
    return camerasFile;
  }

  void setListed(List<FileCamera> cameras) {
    listed = cameras;
  }

  boolean autoUp() {
    return autoUp;
  }

  void check() {
    boolean angles = azimuth != null || elevation != null;
    if (eye != null && (angles || !views.isEmpty())) {
      throw new IllegalArgumentException(
          "--eye leaves nothing for --view, --azimuth or --elevation to choose; give one or the"
              + " other");
    }
    if (angles && !views.isEmpty()) {
      throw new IllegalArgumentException(
          "--view sets both --azimuth and --elevation; give the view or the angles");
    }
    checkFrames("--turntable", turntable);
    checkFrames("--sphere-views", sphereViews);
    boolean aimed = angles || !views.isEmpty();
    boolean parallel = Boolean.TRUE.equals(ortho);
    exclude(
        extrinsics,
        "--extrinsics",
        aimed || eye != null || sphereViews != null,
        "--eye, --view, --azimuth, --elevation or --sphere-views");
    exclude(intrinsics, "--intrinsics", fov != null || parallel, "--fov or --ortho");
    exclude(
        sphereViews,
        "--sphere-views",
        aimed || turntable != null,
        "--view, --azimuth, --elevation or --turntable");
    boolean placed =
        eye != null
            || target != null
            || extrinsics != null
            || turntable != null
            || sphereViews != null;
    boolean hasLens = fov != null || zoom != null || intrinsics != null || parallel;
    exclude(
        camerasFile,
        "--cameras",
        aimed || placed || hasLens,
        "another option that places the camera or sets its lens, such as --turntable, --view or --fov");
  }

  private static void checkFrames(String option, @Nullable Integer frames) {
    if (frames != null && (frames < 1 || frames > MAX_FRAMES)) {
      throw new IllegalArgumentException(
          option + " takes 1 to " + MAX_FRAMES + " frames, not " + frames);
    }
  }

  private static void exclude(
      @Nullable Object given, String option, boolean conflict, String others) {
    if (given != null && conflict) {
      throw new IllegalArgumentException(
          option + " cannot go with " + others + "; give one or the other");
    }
  }

  /** Takes whether {@code --size} was given, which then overrides a camera file's. */
  List<Viewpoint> viewpoints(boolean hasSize) {
    if (camerasFile != null) {
      return Viewpoint.all(List.of(), new CameraPath.Listed(listed, hasSize), listed.size());
    } else if (sphereViews != null) {
      return Viewpoint.all(List.of(), new CameraPath.SphereViews(), sphereViews);
    }
    return Viewpoint.all(views.stream().distinct().toList(), turntable == null ? 0 : turntable);
  }

  Camera applyTo(Camera file) {
    Camera.Builder camera = file.toBuilder();
    if (eye != null) {
      camera.eye(eye).extrinsics(null);
    }
    if (target != null) {
      camera.target(target);
    }
    if (up != null) {
      camera.up(up);
    }
    if (fov != null) {
      camera.fov(fov).pinhole(null).intrinsics(null);
    }
    if (ortho != null) {
      camera.ortho(ortho);
    }
    if (azimuth != null) {
      camera.azimuth(azimuth).eye(null).extrinsics(null);
    }
    if (elevation != null) {
      camera.elevation(elevation).eye(null).extrinsics(null);
    }
    if (zoom != null) {
      camera.zoom(zoom);
    }
    if (fit != null) {
      camera.fit(fit);
    }
    if (intrinsics != null) {
      camera.intrinsics(intrinsics).ortho(false);
    }
    if (extrinsics != null) {
      camera.extrinsics(extrinsics).turn(null);
    }
    return camera.build();
  }

  private static Intrinsics parseIntrinsics(String text) {
    if (text.split(",").length > 4) {
      throw new IllegalArgumentException(
          "intrinsics are FX,FY,CX,CY alone; lens distortion is not rendered, so undistort the photographs");
    }
    double[] numbers = OptionValues.numbers(text, 4, "FX,FY,CX,CY");
    return new Intrinsics(numbers[0], numbers[1], numbers[2], numbers[3]);
  }

  private static Extrinsics parseExtrinsics(String text) {
    int count = text.split(",", -1).length;
    return Extrinsics.ofWorldToCamera(
        OptionValues.numbers(text, count, "12 or 16 numbers between commas"));
  }

  private static Vec3 parseAxis(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "x", "+x" -> Vec3.X;
      case "y", "+y" -> Vec3.Y;
      case "z", "+z" -> Vec3.Z;
      case "-x" -> new Vec3(-1, 0, 0);
      case "-y" -> new Vec3(0, -1, 0);
      case "-z" -> new Vec3(0, 0, -1);
      default -> OptionValues.vector(text, "+y, +z, X,Y,Z or auto");
    };
  }
}
