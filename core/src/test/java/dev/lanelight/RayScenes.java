package dev.lanelight;

import dev.lanelight.model.Camera;
import dev.lanelight.model.Color;
import dev.lanelight.model.Geometry;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.List;

/** Scenes, materials and meshes for the ray tracer's tests. */
public final class RayScenes {
  public static final int SIZE = 65;
  public static final int MIDDLE = SIZE * SIZE / 2;

  /** From -1 to 1 in x and y, facing +z. Its u grows with x. */
  public static final Mesh SQUARE = TestScenes.wall(0, 1);

  /** Looks down the z axis with parallel rays, and sees from -1 to 1. */
  public static final Camera HEAD_ON =
      Camera.builder()
          .eye(new Vec3(0, 0, 10))
          .target(Vec3.ZERO)
          .ortho(true)
          .fov(2 * Math.toDegrees(Math.atan(0.1)))
          .build();

  private RayScenes() {}

  public static RenderOptions.Builder options() {
    return TestScenes.EXACT.toBuilder().size(SIZE, SIZE).method(RenderOptions.Method.RAYTRACE);
  }

  public static Picture render(Scene scene, RenderOptions.Builder options) {
    return TestScenes.render(scene.toBuilder(), options.build());
  }

  public static Scene.Builder headOn(SceneObject... objects) {
    return Scene.builder().objects(List.of(objects)).camera(HEAD_ON).lights(List.of());
  }

  /** Reflects N·L of a white light, and nothing else. */
  public static Material.Builder matte() {
    return Material.builder().color(Color.WHITE).ka(Color.BLACK).kd(Color.WHITE).ks(Color.BLACK);
  }

  public static SceneObject place(
      Geometry geometry, Material.Builder material, Transform transform) {
    return SceneObject.of(geometry, material.build()).toBuilder().transform(transform).build();
  }

  /** Scales, turns about y, and moves along z. */
  public static Transform pose(double scale, double degrees, double z) {
    return Transform.scaling(new Vec3(scale, scale, scale))
        .then(Transform.rotation(Vec3.Y, degrees))
        .then(Transform.translation(new Vec3(0, 0, z)));
  }

  /** Returns a closed, bumpy sphere of about radius 1, with its vertices moved by a transform. */
  public static Mesh bumpySphere(int rings, Transform transform) {
    int columns = 2 * rings;
    float[][] planes = new float[3][(rings + 1) * columns];
    int[] corners = new int[6 * rings * columns];
    int end = 0;
    for (int i = 0; i < planes[0].length; i++) {
      int ring = i / columns;
      double down = Math.PI * ring / rings;
      double across = ring == rings ? 0 : Math.sin(down);
      double around = Math.PI * (i % columns) / rings;
      Vec3 point =
          transform.point(
              new Vec3(across * Math.sin(around), Math.cos(down), across * Math.cos(around))
                  .times(1 + 0.2 * across * Math.sin(5 * around) * Math.sin(4 * down)));
      planes[0][i] = (float) point.x();
      planes[1][i] = (float) point.y();
      planes[2][i] = (float) point.z();
      int next = ring * columns + (i + 1) % columns;
      if (ring < rings) {
        for (int corner : new int[] {i, i + columns, next, next, i + columns, next + columns}) {
          corners[end++] = corner;
        }
      }
    }
    return Mesh.builder(planes[0], planes[1], planes[2], corners).build();
  }

  /** Returns the fraction of pixels in which some channel differs by more than some levels. */
  public static double differingFraction(Picture a, Picture b, int levels) {
    int count = 0;
    for (int i = 0; i < a.argb().length; i++) {
      int most = 0;
      for (int shift = 0; shift < Integer.SIZE; shift += 8) {
        most =
            Math.max(
                most, Math.abs(((a.argb()[i] >> shift) & 255) - ((b.argb()[i] >> shift) & 255)));
      }
      count += most > levels ? 1 : 0;
    }
    return (double) count / a.argb().length;
  }
}
