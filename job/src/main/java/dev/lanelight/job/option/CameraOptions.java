package dev.lanelight.job.option;

import dev.lanelight.internal.scenefile.NamedView;
import dev.lanelight.job.output.Viewpoint;
import dev.lanelight.model.Camera;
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
    if (turntable != null && (turntable < 1 || turntable > MAX_FRAMES)) {
      throw new IllegalArgumentException(
          "--turntable takes 1 to " + MAX_FRAMES + " frames, not " + turntable);
    }
  }

  List<Viewpoint> viewpoints() {
    return Viewpoint.all(views.stream().distinct().toList(), turntable == null ? 0 : turntable);
  }

  Camera applyTo(Camera file) {
    Camera.Builder camera = file.toBuilder();
    if (eye != null) {
      camera.eye(eye);
    }
    if (target != null) {
      camera.target(target);
    }
    if (up != null) {
      camera.up(up);
    }
    if (fov != null) {
      camera.fov(fov).pinhole(null);
    }
    if (ortho != null) {
      camera.ortho(ortho);
    }
    if (azimuth != null) {
      camera.azimuth(azimuth).eye(null);
    }
    if (elevation != null) {
      camera.elevation(elevation).eye(null);
    }
    if (zoom != null) {
      camera.zoom(zoom);
    }
    if (fit != null) {
      camera.fit(fit);
    }
    return camera.build();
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
