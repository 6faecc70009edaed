package dev.lanelight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.model.Camera;
import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Shading;
import dev.lanelight.model.Vec3;
import java.util.List;

/** Small scenes whose answers are known in closed form, and a way to render them as floats. */
public final class TestScenes {
  public static final int SIZE = 33;
  public static final double FOV = 40;
  public static final Vec3 EYE = new Vec3(0, 0, 5);
  public static final Camera CAMERA = Camera.builder().eye(EYE).target(Vec3.ZERO).fov(FOV).build();
  public static final RenderOptions EXACT =
      RenderOptions.builder()
          .size(SIZE, SIZE)
          .samples(1)
          .background(Color.BLACK)
          .colorSpace(ColorSpace.LINEAR)
          .floats(true)
          .build();
  public static final Material WHITE = unlit(Color.WHITE).build();

  private TestScenes() {}

  public static Material.Builder unlit(Color color) {
    return Material.builder().color(color).shading(Shading.UNLIT);
  }

  public static Mesh.Builder mesh(int[] corners, Vec3... points) {
    float[][] planes = planes(points);
    return Mesh.builder(planes[0], planes[1], planes[2], corners);
  }

  public static float[][] planes(Vec3... vectors) {
    float[][] planes = new float[3][vectors.length];
    for (int i = 0; i < vectors.length; i++) {
      planes[0][i] = (float) vectors[i].x();
      planes[1][i] = (float) vectors[i].y();
      planes[2][i] = (float) vectors[i].z();
    }
    return planes;
  }

  /** A rectangle around a centre that faces across × up, with the whole UV square on it. */
  public static Mesh.Builder quad(Vec3 center, Vec3 across, Vec3 up) {
    return mesh(
            new int[] {0, 1, 2, 0, 2, 3},
            center.minus(across).minus(up),
            center.plus(across).minus(up),
            center.plus(across).plus(up),
            center.minus(across).plus(up))
        .attribute(Mesh.Attribute.UV0, new float[] {0, 1, 1, 0}, new float[] {0, 0, 1, 1});
  }

  /** A square that faces the camera. */
  public static Mesh wall(double z, double half) {
    return quad(new Vec3(0, 0, z), Vec3.X.times(half), Vec3.Y.times(half)).build();
  }

  public static Scene.Builder scene(SceneObject... objects) {
    return Scene.builder().objects(List.of(objects)).camera(CAMERA);
  }

  public static Picture render(Scene.Builder scene) {
    return render(scene, EXACT);
  }

  public static Picture render(Scene.Builder scene, RenderOptions options) {
    try (Renderer renderer = Renderer.create(Backend.SCALAR, 1)) {
      return renderer.render(scene.build(), options);
    }
  }

  /** The direction from the eye through a pixel's centre, one unit deep. */
  public static Vec3 ray(int x, int y) {
    double step = 2 * Math.tan(Math.toRadians(FOV / 2)) / SIZE;
    return new Vec3((x + 0.5 - SIZE / 2.0) * step, (SIZE / 2.0 - y - 0.5) * step, -1);
  }

  public static Vec3 hit(int x, int y, Vec3 onPlane, Vec3 normal) {
    return EYE.plus(ray(x, y).times(onPlane.minus(EYE).dot(normal) / ray(x, y).dot(normal)));
  }

  public static Vec3 colorAt(Picture picture, int x, int y) {
    int at = y * picture.width() + x;
    return new Vec3(picture.plane(0)[at], picture.plane(1)[at], picture.plane(2)[at]);
  }

  public static Vec3 middle(Picture picture) {
    return colorAt(picture, picture.width() / 2, picture.height() / 2);
  }

  /** Returns the shading normal in the middle of the picture. */
  public static Vec3 middleNormal(SceneObject object) {
    return middleNormal(object, RenderOptions.Method.RASTER);
  }

  public static Vec3 middleNormal(SceneObject object, RenderOptions.Method method) {
    RenderOptions normals =
        EXACT.toBuilder().layer(RenderOptions.Layer.NORMAL).method(method).build();
    return middle(render(scene(object), normals)).times(2).minus(new Vec3(1, 1, 1));
  }

  public static void assertNear(Vec3 actual, Vec3 expected, double tolerance) {
    assertThat(actual.minus(expected).length())
        .as("%s against %s", actual, expected)
        .isLessThanOrEqualTo(tolerance);
  }
}
