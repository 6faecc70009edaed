package dev.lanelight.internal.light;

import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.Vec3;
import java.util.List;

/**
 * The instances that can shadow anything from one light. Leaving out floors and backdrops, however
 * wide, lets the light's map spend its texels on the rest.
 */
public final class ShadowCasters {
  private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

  /** Things that rest on a floor may sink in by this fraction of the scene's height. */
  private static final double MAX_PENETRATION = 1e-3;

  private final boolean[] included;
  private Bounds bounds = Bounds.EMPTY;

  public ShadowCasters(PreparedScene scene, PunctualLight light) {
    included = new boolean[scene.instances().size()];
    for (int i = 0; i < scene.subjects().size(); i++) {
      Instance instance = scene.subjects().get(i);
      included[i] =
          instance.hasTriangles() && !isBackdrop(instance.framedBounds(), scene.bounds(), light);
      if (included[i]) {
        bounds = bounds.union(instance.framedBounds());
      }
    }
  }

  public boolean includes(int instance) {
    return included[instance];
  }

  /** Returns a box around the casters, in render space. */
  public Bounds bounds() {
    return bounds;
  }

  /** A backdrop is flat, and has the light and the whole scene on one side. */
  private static boolean isBackdrop(Bounds box, Bounds scene, PunctualLight light) {
    for (Vec3 axis : AXES) {
      double at = box.min().dot(axis);
      double tolerance = MAX_PENETRATION * (scene.max().dot(axis) - scene.min().dot(axis));
      double towardsLight = light.position().dot(axis) - light.w() * at;
      double behind = towardsLight > 0 ? at - scene.min().dot(axis) : scene.max().dot(axis) - at;
      if (box.max().dot(axis) - at <= 1e-6 * box.radius() && behind <= tolerance) {
        return true;
      }
    }
    return false;
  }
}
