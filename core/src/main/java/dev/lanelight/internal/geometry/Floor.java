package dev.lanelight.internal.geometry;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.Color;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.List;

/** The ground plane that a scene may ask for. */
final class Floor {
  /** Far enough, in radii of the scene, that the default view does not see the edge. */
  private static final double REACH = 100;

  /** Keeps the floor from fighting with a flat base for depth. */
  private static final double GAP = 5e-4;

  private static final Material MATTE =
      Material.builder().color(Color.gray(0.22)).ks(Color.BLACK).cullBack(true).build();

  private Floor() {}

  static boolean is(SceneObject object) {
    return object.material(0).equals(MATTE);
  }

  /** Returns a square under these instances. It and their box are in the scene's coordinates. */
  static SceneObject under(
      List<Instance> instances, Bounds bounds, Vec3 up, RenderSpace space, Workers workers) {
    double radius = bounds.radius() > 0 ? bounds.radius() : 1;
    SupportFunction down = SupportFunction.along(space.point(bounds.center()), up.times(-1));
    double drop =
        SupportFunction.maxima(instances, workers, down)[0] / space.scale() + GAP * radius;
    Vec3 across = up.cross(Math.abs(up.z()) < 0.9 ? Vec3.Z : Vec3.X).unit();
    Transform place =
        Transform.ofAxes(
            across.times(REACH * radius),
            up.times(radius),
            across.cross(up).times(REACH * radius),
            bounds.center().minus(up.times(drop)));
    Mesh square =
        Mesh.builder(
                new float[] {-1, -1, 1, 1},
                new float[4],
                new float[] {-1, 1, 1, -1},
                new int[] {0, 1, 2, 0, 2, 3})
            .build();
    return SceneObject.of(square, MATTE).toBuilder().transform(place).build();
  }
}
