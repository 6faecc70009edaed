package dev.lanelight;

import static dev.lanelight.TestScenes.SIZE;
import static dev.lanelight.TestScenes.assertNear;
import static dev.lanelight.TestScenes.colorAt;
import static dev.lanelight.TestScenes.middle;
import static dev.lanelight.TestScenes.render;
import static dev.lanelight.TestScenes.scene;
import static dev.lanelight.TestScenes.unlit;
import static dev.lanelight.TestScenes.wall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lanelight.model.Camera;
import dev.lanelight.model.Color;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Pinhole;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Depth, cameras, culling and geometry that tries to break the rasterizer. */
class GeometryTest {
  private static final RenderOptions DEPTH =
      TestScenes.EXACT.toBuilder().layer(RenderOptions.Layer.DEPTH).build();
  private static final Material RED = unlit(new Color(1, 0, 0)).build();

  @Test
  void depthOfASlopeThatRunsBehindTheEye() {
    Vec3 up = new Vec3(0, 1, -1).times(100);
    Picture picture =
        render(
            scene(SceneObject.of(TestScenes.quad(Vec3.ZERO, Vec3.X.times(100), up).build(), RED)),
            DEPTH);
    for (int y = 0; y < SIZE; y++) {
      assertThat(colorAt(picture, y, y).x())
          .isCloseTo(5 - TestScenes.hit(y, y, Vec3.ZERO, Vec3.X.cross(up)).z(), within(1e-4));
    }
  }

  @Test
  void crossingWallsMeetWhereTheyShould() {
    Mesh slanted = TestScenes.quad(Vec3.ZERO, new Vec3(9, 0, 2), Vec3.Y.times(9)).build();
    Picture picture =
        render(
            scene(SceneObject.of(wall(0.01, 9), TestScenes.WHITE), SceneObject.of(slanted, RED)));
    for (int x = 0; x < SIZE; x++) {
      assertThat(colorAt(picture, x, 5).y()).isEqualTo(x > SIZE / 2 ? 0 : 1);
    }
  }

  @Test
  void theEarlierOfTwoEqualSurfacesWins() {
    assertNear(
        middle(
            render(
                scene(
                    SceneObject.of(wall(0, 1), RED),
                    SceneObject.of(wall(0, 1), TestScenes.WHITE)))),
        Vec3.X,
        0);
  }

  @Test
  void topAndLeftEdgesOwnTheSamplesOnThem() {
    // In this parallel view a unit is a pixel, and whole coordinates are pixel centres.
    Camera camera =
        Camera.builder()
            .ortho(true)
            .eye(new Vec3(0, 0, SIZE / 2.0))
            .target(Vec3.ZERO)
            .fov(90)
            .build();
    for (int half : new int[] {2, 10}) {
      Picture picture =
          render(scene(SceneObject.of(wall(0, half), TestScenes.WHITE)).camera(camera));
      for (int i = 0; i < SIZE; i++) {
        double inside = i >= SIZE / 2 - half && i < SIZE / 2 + half ? 1 : 0;
        assertThat(colorAt(picture, i, SIZE / 2).x()).isEqualTo(inside);
        assertThat(colorAt(picture, SIZE / 2, i).x()).isEqualTo(inside);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 16})
  void anEdgeThroughAPixelHalfCoversIt(int samples) {
    SceneObject right =
        SceneObject.of(
            TestScenes.quad(Vec3.X.times(4), Vec3.X.times(4), Vec3.Y.times(4)).build(), RED);
    RenderOptions options = TestScenes.EXACT.toBuilder().samples(samples).build();
    assertNear(middle(render(scene(right), options)), new Vec3(0.5, 0, 0), 0);
    Picture cutOut = render(scene(right), options.toBuilder().background(null).build());
    assertThat(cutOut.argb()[SIZE * SIZE / 2]).as("no dark fringe").isEqualTo(0x80ff0000);
  }

  @Test
  void backFacesAreCulledAlsoInAMirror() {
    Material oneSided = RED.toBuilder().cullBack(true).build();
    for (double half : new double[] {0.2, 3}) {
      SceneObject.Builder object = SceneObject.of(wall(0, half), oneSided).toBuilder();
      assertNear(middle(render(scene(object.build()))), Vec3.X, 0);
      assertNear(
          middle(render(scene(object.transform(Transform.scaling(new Vec3(-1, 1, 1))).build()))),
          Vec3.X,
          0);
      assertNear(
          middle(render(scene(object.transform(Transform.rotation(Vec3.Y, 180)).build()))),
          Vec3.ZERO,
          0);
    }
  }

  @Test
  void brokenTrianglesLeaveThePictureAlone() {
    Vec3[] points = {
      new Vec3(-1, -1, 0),
      new Vec3(1, -1, 0),
      Vec3.Y,
      new Vec3(Double.NaN, 0, 1),
      new Vec3(0, Double.POSITIVE_INFINITY, 1),
      Vec3.Z,
      Vec3.Z.times(2),
      new Vec3(1e30, 1e30, -1),
      new Vec3(2e30, 1e30, -1),
      new Vec3(1e30, 3e38, -1)
    };
    int[] corners = {0, 1, 2, 0, 1, 3, 4, 1, 2, 5, 5, 5, 0, 5, 5, 5, 6, 5, 7, 8, 9};
    Material lit = Material.builder().build();
    Picture clean =
        render(scene(SceneObject.of(TestScenes.mesh(new int[] {0, 1, 2}, points).build(), lit)));
    assertThat(middle(clean).x()).isPositive();
    assertThat(render(scene(SceneObject.of(TestScenes.mesh(corners, points).build(), lit))).argb())
        .isEqualTo(clean.argb());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e7, 1e15, 1e30})
  void aHugeWallFillsTheViewBehindASmallOne(double half) {
    Picture picture =
        render(
            scene(
                SceneObject.of(wall(0, 0.5), RED),
                SceneObject.of(wall(-1, half), TestScenes.WHITE)));
    assertNear(middle(picture), Vec3.X, 0);
    assertThat(picture.plane(0)).containsOnly(1f);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-20, 1e-6, 1e9, 1e20})
  void scaleAndDistanceFromZeroDoNotShow(double scale) {
    SceneObject wall = SceneObject.of(wall(0, 1), Material.builder().build());
    Transform far =
        Transform.translation(new Vec3(5e6, 0, 3e5))
            .then(Transform.scaling(new Vec3(scale, scale, scale)));
    Camera fitted = Camera.builder().build();
    assertNear(
        middle(render(scene(wall.toBuilder().transform(far).build()).camera(fitted))),
        middle(render(scene(wall).camera(fitted))),
        1e-4);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFittedViewHoldsTheModelAndIsFilledByIt(boolean ortho) {
    RenderOptions options = TestScenes.EXACT.toBuilder().size(100, 100).build();
    Picture picture =
        render(
            scene(SceneObject.of(wall(7, 3), RED)).camera(Camera.builder().ortho(ortho).build()),
            options);
    int nearestToBorder = 50;
    for (int i = 0; i < 100 * 100; i++) {
      if (picture.plane(0)[i] > 0) {
        nearestToBorder =
            Math.min(
                nearestToBorder,
                Math.min(Math.min(i % 100, 99 - i % 100), Math.min(i / 100, 99 - i / 100)));
      }
    }
    assertThat(nearestToBorder).isBetween(4, 7);
  }

  @Test
  void aPinholeEqualsItsFieldOfView() {
    Scene.Builder scene = scene(SceneObject.of(wall(0, 1), RED));
    int[] byAngle = render(scene).argb();
    double sensor = 100 * Math.tan(Math.toRadians(TestScenes.FOV / 2));
    assertThat(
            render(
                    scene.camera(
                        TestScenes.CAMERA.toBuilder()
                            .fov(5)
                            .pinhole(new Pinhole(50, sensor, sensor))
                            .build()))
                .argb())
        .isEqualTo(byAngle);
  }

  @Test
  void linesAndPointsShowWhereTheyAre() {
    Mesh line =
        TestScenes.mesh(new int[] {0, 1}, Vec3.X.times(-1e5), Vec3.X.times(1e5))
            .primitive(Mesh.Primitive.LINES)
            .build();
    Picture lined = render(scene(SceneObject.of(line, RED)));
    Picture dotted =
        render(
            scene(
                SceneObject.of(
                    TestScenes.mesh(new int[] {0}, Vec3.ZERO)
                        .primitive(Mesh.Primitive.POINTS)
                        .build(),
                    RED)));
    for (int i = 0; i < SIZE; i++) {
      assertThat(colorAt(lined, i, SIZE / 2).x()).isEqualTo(1);
      assertThat(colorAt(lined, 3, i).x()).isEqualTo(i == SIZE / 2 ? 1 : 0);
      assertThat(colorAt(dotted, i, SIZE / 2).x()).isEqualTo(Math.abs(i - SIZE / 2) <= 2 ? 1 : 0);
    }
  }

  @Test
  void edgesDarkenOnlyTheTrianglesOutlines() {
    Picture picture =
        render(
            scene(SceneObject.of(wall(0, 9), TestScenes.WHITE)),
            TestScenes.EXACT.toBuilder().edges(true).build());
    assertThat(middle(picture).x()).isLessThan(0.2);
    assertThat(colorAt(picture, 3, 3).x()).isEqualTo(1);
  }

  @Test
  void anEmptySceneIsItsBackground() {
    assertThat(
            render(
                    scene().floor(true),
                    TestScenes.EXACT.toBuilder()
                        .shadows(true)
                        .background(new Color(0, 1, 0))
                        .build())
                .argb())
        .containsOnly(0xff00ff00);
  }
}
