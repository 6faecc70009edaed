package dev.lanelight.job.output;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.scenefile.FileCamera;
import dev.lanelight.model.Camera;
import java.util.List;

/** How the camera moves from frame to frame. */
public interface CameraPath {

  /** Changes a setup's camera, and perhaps its size, to those of one frame. */
  void aim(
      int frame,
      int frames,
      RenderSetup setup,
      Camera.Builder camera,
      RenderOptions.Builder options);

  /** Returns whether the frames make a motion, and so by default one animation. */
  default boolean isSmooth() {
    return false;
  }

  /** Once about the up axis. */
  final class Turntable implements CameraPath {
    @Override
    public void aim(
        int frame,
        int frames,
        RenderSetup setup,
        Camera.Builder camera,
        RenderOptions.Builder options) {
      Double start = setup.scene().camera().turn();
      camera.turn((start == null ? 0 : start) + 360.0 * frame / frames);
    }

    @Override
    public boolean isSmooth() {
      return true;
    }
  }

  /** A Fibonacci lattice, from top to bottom. */
  final class SphereViews implements CameraPath {
    private static final double GOLDEN_ANGLE = 180 * (3 - Math.sqrt(5));

    @Override
    public void aim(
        int frame,
        int frames,
        RenderSetup setup,
        Camera.Builder camera,
        RenderOptions.Builder options) {
      camera
          .extrinsics(null)
          .fitSphere(true)
          .azimuth(GOLDEN_ANGLE * frame % 360)
          .elevation(Math.toDegrees(StrictMath.asin(1 - (2 * frame + 1.0) / frames)));
    }
  }

  /** The cameras of a file, at their own sizes unless {@code --size} was given. */
  final class Listed implements CameraPath {
    private final List<FileCamera> cameras;
    private final boolean keepsSize;

    public Listed(List<FileCamera> cameras, boolean keepsSize) {
      this.cameras = cameras;
      this.keepsSize = keepsSize;
    }

    @Override
    public void aim(
        int frame,
        int frames,
        RenderSetup setup,
        Camera.Builder camera,
        RenderOptions.Builder options) {
      FileCamera listed = cameras.get(frame);
      boolean resizes = !keepsSize && listed.width() > 0;
      int width = resizes ? listed.width() : setup.options().width();
      int height = resizes ? listed.height() : setup.options().height();
      options.size(width, height);
      camera
          .ortho(false)
          .turn(null)
          .zoom(1)
          .target(listed.target())
          .extrinsics(listed.extrinsics())
          .intrinsics(listed.intrinsics(width, height));
    }
  }
}
