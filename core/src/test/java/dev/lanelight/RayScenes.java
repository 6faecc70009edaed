package dev.lanelight;

import dev.lanelight.model.Camera;
import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Geometry;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Shading;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.List;

/** The things that the tracer's tests build scenes from. */
final class RayScenes {
  static final int SIZE = 65;
  static final int MIDDLE = SIZE * SIZE / 2;

  /** From -1 to 1 in x and y, facing +z. Its u grows with x. */
  static final Mesh SQUARE =
      Mesh.builder(
              new float[] {-1, 1, 1, -1},
              new float[] {-1, -1, 1, 1},
              new float[4],
              new int[] {0, 1, 2, 0, 2, 3})
          .attribute(Mesh.Attribute.UV0, new float[] {0, 1, 1, 0}, new float[] {0, 0, 1, 1})
          .build();

  /** Looks down the z axis with parallel rays, and sees from -1 to 1. */
  static final Camera HEAD_ON =
      Camera.builder()
          .eye(new Vec3(0, 0, 10))
          .target(Vec3.ZERO)
          .ortho(true)
          .fov(2 * Math.toDegrees(Math.atan(0.1)))
          .build();

  private RayScenes() {}

  static RenderOptions.Builder options() {
    return RenderOptions.builder()
        .size(SIZE, SIZE)
        .samples(1)
        .floats(true)
        .background(Color.BLACK)
        .colorSpace(ColorSpace.LINEAR)
        .method(RenderOptions.Method.RAYTRACE);
  }

  static Picture render(Scene scene, RenderOptions.Builder options) {
    try (Renderer renderer = Renderer.create(Backend.SCALAR, 1)) {
      return renderer.render(scene, options.build());
    }
  }

  static Scene.Builder headOn(SceneObject... objects) {
    return Scene.builder().objects(List.of(objects)).camera(HEAD_ON).lights(List.of());
  }

  static Material.Builder unlit(Color color) {
    return Material.builder().color(color).shading(Shading.UNLIT);
  }

  /** Reflects N·L of a white light, and nothing else. */
  static Material.Builder chalk() {
    return Material.builder().color(Color.WHITE).ka(Color.BLACK).kd(Color.WHITE).ks(Color.BLACK);
  }

  static SceneObject place(Geometry geometry, Material.Builder material, Transform transform) {
    return SceneObject.of(geometry, material.build()).toBuilder().transform(transform).build();
  }

  /** Scales, turns about y, and moves along z. */
  static Transform pose(double scale, double degrees, double z) {
    return Transform.scaling(new Vec3(scale, scale, scale))
        .then(Transform.rotation(Vec3.Y, degrees))
        .then(Transform.translation(new Vec3(0, 0, z)));
  }

  /** Returns a closed, lumpy ball of about radius 1, with its vertices moved by a transform. */
  static Mesh lump(int rings, Transform transform) {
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

  /** Returns the share of pixels in which some channel differs by more than some levels. */
  static double differing(Picture a, Picture b, int levels) {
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
