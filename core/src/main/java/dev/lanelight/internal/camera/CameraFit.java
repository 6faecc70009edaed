package dev.lanelight.internal.camera;

import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.geometry.SupportFunction;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Pinhole;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a camera, with whatever it leaves out, into a view of a prepared scene. */
public final class CameraFit {
  /** The fraction of the picture's width or height that a fitted scene spans. */
  private static final double FILL = 0.9;

  /** The near plane, as a fraction of the distance to the target or of the scene's radius. */
  private static final double NEAR = 1e-3;

  /**
   * A camera before its turn and zoom; {@code halfHeight} is at the target if parallel, else at
   * depth 1.
   */
  private record Framing(Pose pose, Vec3 target, double halfHeight) {}

  private final PreparedScene scene;
  private final Workers workers;
  private List<Object> fittedFor = List.of();
  private @Nullable Framing fitted;

  public CameraFit(PreparedScene scene, Workers workers) {
    this.workers = workers;
    this.scene = scene;
  }

  /** Returns the view onto a grid of this many samples. */
  public View view(Camera camera, int width, int height) {
    double aspect = (double) width / height;
    Pinhole lens = camera.pinhole();
    double tangent =
        lens == null
            ? StrictMath.tan(Math.toRadians(camera.fov() / 2))
            : Math.max(lens.sensorHeight(), lens.sensorWidth() / aspect) / (2 * lens.focalLength());
    Vec3 given = camera.target();
    Vec3 target = given == null ? scene.subjectBounds().center() : scene.space().point(given);
    Vec3 eye = camera.eye();
    Framing framing =
        eye == null
            ? fit(camera, target, tangent, aspect)
            : aim(camera, scene.space().point(eye), target, tangent);
    Pose pose = framing.pose;
    Double turn = camera.turn();
    if (turn != null) {
      pose =
          pose.moved(
              Transform.translation(target.times(-1))
                  .then(Transform.rotation(camera.up(), turn))
                  .then(Transform.translation(target)));
    }
    DepthRange range = DepthRange.of(scene.bounds(), pose);
    double near = NEAR * Math.min(pose.depthOf(framing.target), radius());
    if (camera.ortho()) {
      near = eye == null ? range.near() : Math.max(0, range.near());
    }
    return new View(
        pose,
        camera.ortho(),
        width,
        height,
        2 * framing.halfHeight / (camera.zoom() * height),
        (width - 1) / 2.0,
        (height - 1) / 2.0,
        near,
        range.parallelFar(near));
  }

  private static Framing aim(Camera camera, Vec3 eye, Vec3 target, double tangent) {
    double distance = target.minus(eye).length();
    if (distance == 0) {
      throw new IllegalArgumentException(
          "the eye is at the target (the scene's centre, unless given); move one of them");
    }
    return new Framing(
        Pose.looking(eye, target.minus(eye), camera.up()),
        target,
        camera.ortho() ? distance * tangent : tangent);
  }

  /** Fitting reads the geometry, so the frames of a turntable share one result. */
  private Framing fit(Camera camera, Vec3 target, double tangent, double aspect) {
    Vec3 up = camera.up();
    List<Object> key =
        List.of(
            target.x(),
            target.y(),
            target.z(),
            up.x(),
            up.y(),
            up.z(),
            tangent,
            aspect,
            camera.azimuth(),
            camera.elevation(),
            camera.ortho(),
            camera.turn() == null,
            camera.target() == null);
    if (fitted == null || !key.equals(fittedFor)) {
      fitted = frame(camera, target, tangent, aspect);
      fittedFor = key;
    }
    return fitted;
  }

  /** Pushes the four sides of the view against the geometry. */
  private Framing frame(Camera camera, Vec3 target, double tangent, double aspect) {
    Pose pose = orbitPose(camera);
    double slopeY = camera.ortho() ? 0 : FILL * tangent;
    double slopeX = slopeY * aspect;
    double[] reach =
        reach(
            camera,
            target,
            pose.direction(1, 0, slopeX),
            pose.direction(-1, 0, slopeX),
            pose.direction(0, 1, slopeY),
            pose.direction(0, -1, slopeY),
            pose.direction(0, 0, 1));
    double right = reach[0];
    double left = reach[1];
    double top = reach[2];
    double bottom = reach[3];
    double front = reach[4];
    boolean centres = camera.target() == null && camera.turn() == null;
    Vec3 middle =
        centres ? target.plus(pose.direction((right - left) / 2, (top - bottom) / 2, 0)) : target;
    double halfHeight =
        centres
            ? Math.max((right + left) / aspect, top + bottom) / 2
            : Math.max(Math.max(right, left) / aspect, Math.max(top, bottom));
    halfHeight = Math.max(halfHeight, 0) > 1e-6 * radius() ? halfHeight / FILL : radius();
    double distance =
        Math.max(camera.ortho() ? 3 * radius() : halfHeight / tangent, front + 0.01 * radius());
    return new Framing(
        pose.at(middle.minus(pose.forward().times(distance))),
        middle,
        camera.ortho() ? halfHeight : tangent);
  }

  private static Pose orbitPose(Camera camera) {
    Vec3 up = camera.up().unit();
    Vec3 level = Transform.rotation(up, camera.azimuth()).direction(Pose.front(up));
    double elevation = Math.toRadians(camera.elevation());
    Vec3 forward =
        level.times(-StrictMath.cos(elevation)).minus(up.times(StrictMath.sin(elevation)));
    Vec3 right = up.cross(level);
    return new Pose(Vec3.ZERO, right, right.cross(forward), forward);
  }

  /** Returns the greatest dot product of each direction with a vertex, from the target. */
  private double[] reach(Camera camera, Vec3 target, Vec3... directions) {
    SupportFunction[] functions = new SupportFunction[directions.length];
    for (int i = 0; i < functions.length; i++) {
      functions[i] =
          camera.turn() == null
              ? SupportFunction.along(target, directions[i].unit())
              : SupportFunction.turning(target, directions[i].unit(), camera.up().unit());
    }
    double[] reach = SupportFunction.maxima(scene.subjects(), workers, functions);
    for (int i = 0; i < reach.length; i++) {
      reach[i] *= directions[i].length();
    }
    return reach;
  }

  private double radius() {
    double radius = scene.subjectBounds().radius();
    return radius > 0 ? radius : 1;
  }
}
