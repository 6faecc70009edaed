package dev.lanelight.internal.scenefile;

import dev.lanelight.model.Extrinsics;
import dev.lanelight.model.Intrinsics;
import dev.lanelight.model.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * One frame of a {@link CameraFile}. A file that names no size has its lens for a picture of 1×1.
 *
 * @param width the picture's, or 0 if the file does not say
 * @param fy 0 if pixels are square
 * @param target what the near plane is set by, if the file says
 */
public record FileCamera(
    Extrinsics extrinsics,
    @Nullable Vec3 target,
    int width,
    int height,
    double fx,
    double fy,
    double cx,
    double cy) {
  /** Returns the lens, scaled to a picture of this size. */
  public Intrinsics intrinsics(int pictureWidth, int pictureHeight) {
    double across = (double) pictureWidth / Math.max(1, width);
    double down = (double) pictureHeight / Math.max(1, height);
    return new Intrinsics(
        fx * across,
        fy == 0 ? fx * (width == 0 ? across : down) : fy * down,
        cx * across,
        cy * down);
  }
}
