package dev.lanelight.job.option;

import dev.lanelight.internal.scenefile.NamedView;
import dev.lanelight.job.output.Viewpoint;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that place the camera. A null field was not given. */
final class CameraOptions {
  private static final int MAX_FRAMES = 1_000_000;

  @Option(
      names = "--eye",
      paramLabel = "X,Y,Z",
      converter = OptionValues.PointParser.class,
      description = "The viewpoint, in the file's coordinates (fitted).")
  private @Nullable Vec3 eye;

  @Option(
      names = "--target",
      paramLabel = "X,Y,Z",
      converter = OptionValues.PointParser.class,
      description = "The point in the middle of the picture (the centre).")
  private @Nullable Vec3 target;

  @Option(
      names = "--up",
      paramLabel = "+y|+z|X,Y,Z",
      converter = AxisParser.class,
      description = "The up axis (+y).")
  private @Nullable Vec3 up;

  @Option(names = "--fov", paramLabel = "DEGREES", description = "Vertical field of view (30).")
  private @Nullable Double fov;

  @Option(names = "--ortho", negatable = true, description = "Use a parallel projection.")
  private @Nullable Boolean ortho;

  @Option(
      names = "--view",
      paramLabel = "NAME",
      split = ",",
      converter = Views.class,
      completionCandidates = Views.class,
      description = "One picture for each of: ${COMPLETION-CANDIDATES}.")
  private List<NamedView> views = new ArrayList<>();

  @Option(
      names = "--azimuth",
      paramLabel = "DEGREES",
      description = "From the front towards the right (30).")
  private @Nullable Double azimuth;

  @Option(names = "--elevation", paramLabel = "DEGREES", description = "Above the horizon (20).")
  private @Nullable Double elevation;

  @Option(names = "--zoom", paramLabel = "FACTOR", description = "Magnification (1).")
  private @Nullable Double zoom;

  @Option(names = "--turntable", paramLabel = "N", description = "N frames around the up axis.")
  private @Nullable Integer turntable;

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

  List<Viewpoint> shots() {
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
    return camera.build();
  }

  static final class AxisParser extends OptionValues.Parser<Vec3> {
    @Override
    Vec3 parse(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "x", "+x" -> Vec3.X;
        case "y", "+y" -> Vec3.Y;
        case "z", "+z" -> Vec3.Z;
        case "-x" -> new Vec3(-1, 0, 0);
        case "-y" -> new Vec3(0, -1, 0);
        case "-z" -> new Vec3(0, 0, -1);
        default -> OptionValues.vector(text, "+y, +z or X,Y,Z");
      };
    }
  }

  static final class Views extends OptionValues.Words<NamedView> {
    Views() {
      super(NamedView.values());
    }
  }
}
