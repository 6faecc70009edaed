package dev.lanelight.internal.integrator;

import static dev.lanelight.RayScenes.SQUARE;
import static dev.lanelight.RayScenes.place;
import static dev.lanelight.RayScenes.pose;
import static dev.lanelight.RayScenes.render;
import static dev.lanelight.TestScenes.unlit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.Picture;
import dev.lanelight.RayScenes;
import dev.lanelight.RenderOptions;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Color;
import dev.lanelight.model.DepthCue;
import dev.lanelight.model.Image;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Light;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Shading;
import dev.lanelight.model.Sphere;
import dev.lanelight.model.Texture;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Under a headlight, which casts no shadows, the two methods differ only in edge pixels. */
class SameAsRasterTest {
  private static final Mesh BUMPY_SPHERE = RayScenes.bumpySphere(12, Transform.IDENTITY);
  private static final Camera CAMERA =
      Camera.builder().eye(new Vec3(1, 1.3, 4)).target(Vec3.ZERO).fov(40).build();

  @Test
  void inEveryShadingMode() {
    for (Shading shading : Shading.values()) {
      assertSame(
          scene(place(BUMPY_SPHERE, Material.builder().shading(shading), Transform.IDENTITY)),
          options());
    }
  }

  @Test
  void inEveryLayerThroughSheetsAndOverAFloor() {
    Scene.Builder scene =
        scene(
                place(BUMPY_SPHERE, Material.builder(), pose(0.7, 0, 0)),
                place(SQUARE, unlit(new Color(1, 0, 0)).opacity(0.4).ior(1), pose(1, 30, 0)),
                place(SQUARE, unlit(new Color(0, 0, 1)).opacity(0.001).ior(1), pose(1, -40, 0.5)))
            .floor(true);
    for (RenderOptions.Layer layer : RenderOptions.Layer.values()) {
      assertSame(scene, options().layer(layer).background(null));
    }
  }

  @Test
  void withEdgesADepthCueAndAntiAliasingInAParallelView() {
    assertSame(
        scene(place(BUMPY_SPHERE, Material.builder(), Transform.IDENTITY))
            .camera(CAMERA.toBuilder().ortho(true).build())
            .depthCue(new DepthCue(3, 5, new Color(0, 0, 1))),
        options().edges(true).samples(4));
  }

  @Test
  void withBackFacesCulledOnMirroredInstancesAndShapes() {
    Material.Builder culled = Material.builder().cullBack(true).opacity(0.5).ior(1);
    assertSame(
        scene(
            place(BUMPY_SPHERE, culled, Transform.scaling(new Vec3(-0.6, 1, 0.8))),
            place(SQUARE, culled, pose(1, 170, 1)),
            place(Sphere.UNIT, culled, pose(8, 0, 0))),
        options());
  }

  @Test
  void whereTheNearPlaneCuts() {
    Camera close = CAMERA.toBuilder().eye(new Vec3(0, 0, 0.001)).target(new Vec3(2, 0, -2)).build();
    assertSame(
        scene(place(SQUARE, Material.builder(), Transform.IDENTITY)).camera(close), options());
  }

  @Test
  void withTexturesOnASquareAndOnAnExactSphere() {
    int[] texels = new int[256 * 256];
    Arrays.setAll(texels, i -> 0xff000000 | ((i % 256) << 16) | ((i / 256) << 8) | (i % 2 * 255));
    Texture texture = ImageTexture.builder().image(new Image(256, 256, texels)).build();
    Material.Builder material = unlit(Color.WHITE).texture(Texture.Slot.COLOR, texture);
    assertSame(
        scene(
            place(Sphere.UNIT, material, pose(0.6, 70, 1)),
            place(SQUARE, material, pose(1.3, 20, -1))),
        options());
  }

  @Test
  void withPointsAndLinesAroundAMesh() {
    Random random = new Random(3);
    float[][] planes = new float[3][60];
    for (float[] plane : planes) {
      for (int i = 0; i < plane.length; i++) {
        plane[i] = random.nextFloat(-1.4f, 1.4f);
      }
    }
    Mesh.Builder linesAndPoints =
        Mesh.builder(planes[0], planes[1], planes[2], IntStream.range(0, 60).toArray());
    Scene.Builder scene =
        scene(
            place(BUMPY_SPHERE, Material.builder().opacity(0.7).ior(1), Transform.IDENTITY),
            place(
                linesAndPoints.primitive(Mesh.Primitive.POINTS).build(),
                unlit(new Color(1, 0, 0)),
                Transform.IDENTITY),
            place(
                linesAndPoints.primitive(Mesh.Primitive.LINES).build(),
                unlit(new Color(0, 1, 0)).opacity(0.5),
                pose(1, 50, 0)));
    assertSame(scene, options());
    assertSame(scene.camera(CAMERA.toBuilder().ortho(true).build()), options());
  }

  @Test
  void withNothingToDraw() {
    Picture picture = render(Scene.builder().build(), options().background(Color.WHITE));
    assertThat(picture.argb()).containsOnly(0xffffffff);
  }

  private static RenderOptions.Builder options() {
    return RayScenes.options().size(150, 135);
  }

  private static Scene.Builder scene(SceneObject... objects) {
    return Scene.builder()
        .objects(List.of(objects))
        .camera(CAMERA)
        .lights(List.of(new Light.Head(Color.WHITE)));
  }

  private static void assertSame(Scene.Builder scene, RenderOptions.Builder options) {
    Picture traced = render(scene.build(), options.method(RenderOptions.Method.RAYTRACE));
    Picture drawn = render(scene.build(), options.method(RenderOptions.Method.RASTER));
    assertThat(RayScenes.differingFraction(drawn, render(Scene.builder().build(), options), 2))
        .as("what the scene covers")
        .isGreaterThan(0.1);
    assertThat(RayScenes.differingFraction(traced, drawn, 2)).isLessThan(0.003);
  }
}
