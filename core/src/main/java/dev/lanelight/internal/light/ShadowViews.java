package dev.lanelight.internal.light;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.camera.DepthRange;
import dev.lanelight.internal.camera.Pose;
import dev.lanelight.internal.camera.View;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the views through which a lamp sees its casters: one fitted to them, or the six of a
 * cube.
 */
public final class ShadowViews {
  /** Texels in a fitted view for each pixel of the picture. */
  private static final double TEXELS_A_PIXEL = 1.25;

  private static final double LEAST_TEXELS = 1 << 19;

  /** The most texels for all of a frame's lamps together: 256 MB. */
  private static final double MOST_TEXELS = 1 << 26;

  /** Room around a view for the filter and the lift. */
  private static final int BORDER = 6;

  /** Past this slope from its axis, a single view wastes more texels than a cube. */
  private static final double WIDEST = 1.5;

  private static final double NEAR = 1e-5;

  private ShadowViews() {}

  /** Returns views of equal size, or none if the lamp casts no shadows. */
  public static List<View> of(
      PunctualLight light, Bounds casters, RenderOptions options, int lightCount) {
    if (!light.castsShadows() || casters.radius() == 0) {
      return List.of();
    }
    double wanted = Math.max(LEAST_TEXELS, TEXELS_A_PIXEL * options.width() * options.height());
    double allowed = MOST_TEXELS / lightCount;
    boolean parallel = light.kind() == PunctualLight.Kind.SUN;
    Vec3 eye = parallel ? casters.center() : light.position();
    Vec3 forward = parallel ? light.position().times(-1) : casters.center().minus(eye);
    if (forward.length() > 0) {
      View fitted =
          fit(Pose.looking(eye, forward, Vec3.Y), parallel, casters, Math.min(wanted, allowed));
      if (fitted != null) {
        return List.of(fitted);
      }
    }
    return cube(eye, casters.radius(), Math.min(wanted, allowed / 6));
  }

  private static @Nullable View fit(Pose pose, boolean parallel, Bounds casters, double texels) {
    Bounds seen = Bounds.EMPTY;
    for (Vec3 corner : casters.corners()) {
      Vec3 offset = corner.minus(pose.eye());
      double w = parallel ? 1 : pose.depthOf(corner);
      Vec3 point = new Vec3(offset.dot(pose.right()) / w, -offset.dot(pose.up()) / w, 0);
      if (!parallel && !(w > 0 && point.length() < WIDEST)) {
        return null;
      }
      seen = seen.union(new Bounds(point, point));
    }
    Vec3 size = seen.max().minus(seen.min());
    // A sliver of a view would otherwise get an absurd length.
    double step =
        Math.max(
            Math.sqrt(size.x() * size.y() / texels),
            Math.max(size.x(), size.y()) / (4 * Math.sqrt(texels)));
    if (!(step > 0)) {
      return null;
    }
    DepthRange range = DepthRange.of(casters, pose);
    double near = parallel ? range.near() : Math.max(range.near() / 2, NEAR * casters.radius());
    return new View(
        pose,
        parallel,
        side(size.x() / step),
        side(size.y() / step),
        step,
        BORDER - seen.min().x() / step,
        BORDER - seen.min().y() / step,
        near,
        range.parallelFar(near));
  }

  private static List<View> cube(Vec3 eye, double radius, double texels) {
    int inner = (int) Math.sqrt(texels) + 1;
    int side = side(inner);
    List<View> faces = new ArrayList<>();
    for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
      for (int sign = -1; sign <= 1; sign += 2) {
        faces.add(
            new View(
                Pose.looking(eye, axis.times(sign), Vec3.Y),
                false,
                side,
                side,
                2.0 / inner,
                (side - 1) / 2.0,
                (side - 1) / 2.0,
                NEAR * radius,
                0));
      }
    }
    return faces;
  }

  private static int side(double texels) {
    return (int) Math.ceil(texels) + 2 * BORDER;
  }
}
