package dev.lanelight.internal.camera;

import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.geometry.SupportFunction;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Extrinsics;
import dev.lanelight.model.Intrinsics;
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

  /** Returns the view of a picture that has {@code perAxis} samples along each side of a pixel. */
  public View view(Camera camera, int width, int height, int perAxis) {
    Framing framing = framing(camera, width, height);
    Pose pose = framing.pose;
    DepthRange range = DepthRange.of(scene.bounds(), pose);
    boolean isFitted = camera.eye() == null && camera.extrinsics() == null;
    double near = NEAR * Math.min(targetDistance(camera, framing), radius());
    if (camera.ortho()) {
      near = isFitted ? range.near() : Math.max(0, range.near());
    }
    Intrinsics lens = camera.intrinsics();
    double magnification = camera.zoom() * perAxis;
    double step = 2 * framing.halfHeight / (camera.zoom() * (perAxis * height));
    return new View(
        pose,
        camera.ortho(),
        perAxis * width,
        perAxis * height,
        lens == null ? step : 1 / (lens.fx() * magnification),
        lens == null ? step : 1 / (lens.fy() * magnification),
        perAxis * (lens == null ? width / 2.0 : lens.cx()) - 0.5,
        perAxis * (lens == null ? height / 2.0 : lens.cy()) - 0.5,
        near,
        range.parallelFar(near));
  }

  /** Returns a camera that gives the same view, and leaves nothing to be fitted. */
  public Camera resolve(Camera camera, int width, int height) {
    Framing framing = framing(camera, width, height);
    View view = view(camera, width, height, 1);
    Pose pose = framing.pose;
    Vec3 eye = scene.space().inScene(pose.eye());
    Vec3 target = scene.space().inScene(framing.target);
    Camera.Builder resolved =
        Camera.builder()
            .up(camera.up())
            .fit(camera.fit())
            .target(target)
            .extrinsics(new Extrinsics(eye, pose.right(), pose.up().times(-1), pose.forward()));
    if (camera.ortho()) {
      double tangent = view.step() * height / (2 * targetDistance(camera, framing));
      resolved.ortho(true).fov(90).zoom(1 / tangent);
    } else {
      resolved.intrinsics(
          new Intrinsics(
              1 / view.step(), 1 / view.stepY(), view.axisX() + 0.5, view.axisY() + 0.5));
    }
    return resolved.build();
  }

  private Framing framing(Camera camera, int width, int height) {
    double aspect = (double) width / height;
    Pinhole pinhole = camera.pinhole();
    Intrinsics lens = camera.intrinsics();
    double tangent;
    if (lens != null) {
      tangent = halfExtent(lens.cy(), height) / lens.fy();
      aspect = halfExtent(lens.cx(), width) / lens.fx() / tangent;
    } else if (pinhole != null) {
      tangent =
          Math.max(pinhole.sensorHeight(), pinhole.sensorWidth() / aspect)
              / (2 * pinhole.focalLength());
    } else {
      tangent = StrictMath.tan(Math.toRadians(camera.fov() / 2));
    }
    Vec3 given = camera.target();
    Vec3 target = given == null ? scene.subjectBounds().center() : scene.space().point(given);
    Extrinsics extrinsics = camera.extrinsics();
    Vec3 eye = camera.eye();
    Framing framing;
    if (extrinsics != null) {
      framing = place(camera, extrinsics, target, tangent);
    } else if (camera.fitSphere()) {
      framing = onSphere(camera, target, tangent, aspect);
    } else if (eye != null) {
      framing = aim(camera, scene.space().point(eye), target, tangent);
    } else {
      framing = fit(camera, target, tangent, aspect);
    }
    Double turn = camera.turn();
    if (turn == null) {
      return framing;
    }
    Transform about =
        Transform.translation(target.times(-1))
            .then(Transform.rotation(camera.up(), turn))
            .then(Transform.translation(target));
    return new Framing(framing.pose.moved(about), framing.target, framing.halfHeight);
  }

  /** Returns the pixels from the principal point to the nearer edge, if it lies well within. */
  private static double halfExtent(double principal, int pixels) {
    return Math.max(Math.min(principal, pixels - principal), pixels / 8.0);
  }

  /**
   * A camera that is placed by extrinsics need not face the scene's centre, and may stand on it.
   */
  private double targetDistance(Camera camera, Framing framing) {
    if (camera.extrinsics() == null) {
      return framing.pose.depthOf(framing.target);
    }
    double distance = framing.target.minus(framing.pose.eye()).length();
    return camera.target() != null && distance > 0 ? distance : Math.max(distance, 0.01 * radius());
  }

  private Framing place(Camera camera, Extrinsics extrinsics, Vec3 target, double tangent) {
    Pose pose =
        new Pose(
            scene.space().point(extrinsics.eye()),
            extrinsics.right(),
            extrinsics.down().times(-1),
            extrinsics.forward());
    Framing framing = new Framing(pose, target, tangent);
    return camera.ortho()
        ? new Framing(pose, target, tangent * targetDistance(camera, framing))
        : framing;
  }

  private Framing onSphere(Camera camera, Vec3 target, double tangent, double aspect) {
    double radius = radius() + target.minus(scene.subjectBounds().center()).length();
    double narrower = tangent * Math.min(1, aspect);
    double distance =
        radius
            * (camera.ortho()
                ? Math.max(1 / narrower, 1)
                : Math.sqrt(1 + narrower * narrower) / narrower);
    Vec3 eye = camera.eye();
    if (eye != null) {
      Vec3 from = scene.space().point(eye);
      distance = aim(camera, from, target, tangent).pose.depthOf(target);
    }
    Pose pose = orbitPose(camera);
    return new Framing(
        pose.at(target.minus(pose.forward().times(distance))),
        target,
        camera.ortho() ? distance * tangent : tangent);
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
