package dev.lanelight.viewer;

import dev.lanelight.RenderOptions;
import dev.lanelight.Renderer;
import dev.lanelight.job.output.RenderSetup;
import dev.lanelight.job.report.JsonObject;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Extrinsics;
import dev.lanelight.model.Intrinsics;
import dev.lanelight.model.Scene;
import dev.lanelight.model.Vec3;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the page needs to know of a picture's camera, in the file's coordinates. */
final class CameraGeometry {
  private CameraGeometry() {}

  /**
   * Returns the camera as an orbit. With its {@code eye}, {@code target} and {@code zoom} as
   * options, the picture stays as it is, unless the camera was rolled. {@code slope} is half the
   * picture's height over the distance.
   */
  static JsonObject orbit(Renderer renderer, RenderSetup setup) {
    Camera given = setup.scene().camera();
    Camera fitted = renderer.camera(setup.scene(), setup.options());
    Extrinsics pose = Objects.requireNonNull(fitted.extrinsics());
    // An exact camera need not face the model, and may stand at its centre.
    Vec3 toTarget = Objects.requireNonNull(fitted.target()).minus(pose.eye());
    double depth = toTarget.dot(pose.forward());
    double distance = depth > 0.01 * toTarget.length() ? depth : toTarget.length();
    Vec3 target = pose.eye().plus(pose.forward().times(distance > 0 ? distance : 1));
    double zoom = given.zoom();
    if (fitted.ortho()) {
      // A fitted parallel view has a height of its own, and an aimed one takes it from the lens.
      Camera aimed =
          given.toBuilder().extrinsics(null).eye(pose.eye()).target(target).zoom(1).build();
      Scene scene = setup.scene().toBuilder().camera(aimed).build();
      zoom = fitted.zoom() / renderer.camera(scene, setup.options()).zoom();
    }
    Intrinsics lens = fitted.intrinsics();
    return new JsonObject()
        .put("eye", list(pose.eye()))
        .put("target", list(target))
        .put("right", list(pose.right()))
        .put("up", list(given.up().unit()))
        .put("ortho", fitted.ortho())
        .put("zoom", zoom)
        .put(
            "slope", lens == null ? 1 / fitted.zoom() : setup.options().height() / 2.0 / lens.fy());
  }

  /** Returns the point of the model at a position in the picture, from 0 to 1, if it is there. */
  static @Nullable List<Double> pick(Renderer renderer, RenderSetup setup, double x, double y) {
    RenderOptions options =
        setup.options().toBuilder().layer(RenderOptions.Layer.DEPTH).raw(true).build();
    int width = options.width();
    int height = options.height();
    int column = Math.min((int) (x * width), width - 1);
    int row = Math.min((int) (y * height), height - 1);
    double depth = renderer.render(setup.scene(), options).plane(0)[row * width + column];
    if (depth == 0) {
      return null;
    }
    Camera camera = renderer.camera(setup.scene(), options);
    Extrinsics pose = Objects.requireNonNull(camera.extrinsics());
    Intrinsics lens = camera.intrinsics();
    double right;
    double down;
    if (lens == null) {
      double distance = Objects.requireNonNull(camera.target()).minus(pose.eye()).length();
      double pixel = 2 * distance / (camera.zoom() * height);
      right = (column + 0.5 - width / 2.0) * pixel;
      down = (row + 0.5 - height / 2.0) * pixel;
    } else {
      right = (column + 0.5 - lens.cx()) / lens.fx() * depth;
      down = (row + 0.5 - lens.cy()) / lens.fy() * depth;
    }
    return list(
        pose.eye()
            .plus(pose.right().times(right))
            .plus(pose.down().times(down))
            .plus(pose.forward().times(depth)));
  }

  private static List<Double> list(Vec3 vector) {
    return List.of(vector.x(), vector.y(), vector.z());
  }
}
