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
 * Chooses the views through which a light sees its casters: one fitted to them, or the six of a
 * cube.
 */
public final class ShadowViews {
  /** Texels in a fitted view for each pixel of the picture. */
  private static final double TEXELS_PER_PIXEL = 1.25;

  private static final double MIN_TEXELS = 1 << 19;

  /** The most texels for all of a frame's lights together: 256 MB. */
  private static final double MAX_TEXELS = 1 << 26;

  /** Texels around a view, for the filter and the normal offset. */
  private static final int BORDER = 6;

  /** Past this slope from its axis, a single view wastes more texels than a cube. */
  private static final double MAX_SLOPE = 1.5;

  private static final double NEAR = 1e-5;

  private ShadowViews() {}

  /** Returns views of equal size, or none if the light casts no shadows. */
  public static List<View> of(
      PunctualLight light, Bounds casters, RenderOptions options, int lightCount) {
    if (!light.castsShadows() || casters.radius() == 0) {
      return List.of();
    }
    double wanted = Math.max(MIN_TEXELS, TEXELS_PER_PIXEL * options.width() * options.height());
    double allowed = MAX_TEXELS / lightCount;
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
    Bounds projected = Bounds.EMPTY;
    for (Vec3 corner : casters.corners()) {
      Vec3 offset = corner.minus(pose.eye());
      double w = parallel ? 1 : pose.depthOf(corner);
      Vec3 point = new Vec3(offset.dot(pose.right()) / w, -offset.dot(pose.up()) / w, 0);
      if (!parallel && !(w > 0 && point.length() < MAX_SLOPE)) {
        return null;
      }
      projected = projected.union(new Bounds(point, point));
    }
    Vec3 size = projected.max().minus(projected.min());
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
        BORDER - projected.min().x() / step,
        BORDER - projected.min().y() / step,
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
