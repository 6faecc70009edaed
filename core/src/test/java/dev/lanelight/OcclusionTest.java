package dev.lanelight;

import static dev.lanelight.TestScenes.EXACT;
import static dev.lanelight.TestScenes.assertNear;
import static dev.lanelight.TestScenes.colorAt;
import static dev.lanelight.TestScenes.middle;
import static dev.lanelight.TestScenes.quad;
import static dev.lanelight.TestScenes.render;
import static dev.lanelight.TestScenes.scene;
import static dev.lanelight.TestScenes.wall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lanelight.model.Camera;
import dev.lanelight.model.Color;
import dev.lanelight.model.Environment;
import dev.lanelight.model.Light;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Sphere;
import dev.lanelight.model.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ambient occlusion, and the shadow on the unseen floor. */
class OcclusionTest {
  private static final int SIDE = 200;
  private static final Material MATTE =
      Material.builder().color(Color.WHITE).kd(Color.WHITE).ks(Color.BLACK).build();
  private static final RenderOptions OCCLUDED =
      EXACT.toBuilder()
          .size(SIDE, SIDE)
          .samples(4)
          .background(Color.WHITE)
          .ambientOcclusion(true)
          .build();
  private static final SceneObject BALL = SceneObject.of(Sphere.UNIT, MATTE);

  @ParameterizedTest
  @EnumSource(names = {"RASTER", "RAYTRACE"})
  void aCreaseIsAboutHalfAsBrightAndFadesAway(RenderOptions.Method method) {
    Picture picture = render(furnace(corner()), OCCLUDED.toBuilder().method(method).build());
    assertThat(colorAt(picture, SIDE / 2, SIDE / 2).x()).isBetween(0.35, 0.7);
    assertThat(colorAt(picture, SIDE / 2, SIDE / 2 + 10).x()).isBetween(0.7, 0.97);
    assertThat(colorAt(picture, SIDE / 2, SIDE / 2 + 40).x()).isGreaterThan(0.995);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBallWellBeforeAWallDarkensNeitherItselfNorTheWall(boolean ortho) {
    Scene.Builder scene =
        furnace(BALL, SceneObject.of(wall(-4, 4), MATTE))
            .camera(TestScenes.CAMERA.toBuilder().ortho(ortho).build());
    for (float value : render(scene, OCCLUDED).plane(0)) {
      assertThat(value).isBetween(0.98f, 1.0001f);
    }
  }

  @Test
  void aPointKeepsItsShadeAsTheCameraTurns() {
    double before = Double.NaN;
    for (int degrees = -20; degrees <= 20; degrees += 2) {
      Camera camera =
          TestScenes.CAMERA.toBuilder()
              .target(new Vec3(0, -0.1, 0.1))
              .turn((double) degrees)
              .build();
      double shade = middle(render(furnace(corner()).camera(camera), OCCLUDED)).x();
      assertThat(shade).isBetween(0.5, 0.95);
      assertThat(Math.abs(shade - before) > 0.01).as("a jump at %d degrees", degrees).isFalse();
      before = shade;
    }
  }

  @Test
  void itLeavesNamedLightsAndEmissionAlone() {
    Material glowing = MATTE.toBuilder().emission(Color.gray(0.3)).build();
    Scene.Builder scene =
        scene(corner()).lights(List.of(new Light.Head(Color.gray(0.5)))).ambient(Color.BLACK);
    scene.objects(
        Arrays.stream(corner()).map(object -> SceneObject.of(object.geometry(), glowing)).toList());
    assertThat(render(scene, OCCLUDED).argb())
        .isEqualTo(render(scene, OCCLUDED.toBuilder().ambientOcclusion(false).build()).argb());
  }

  @Test
  void pointsWithoutNormalsAreLitLikeTheirSurface() {
    Mesh ball = Sphere.UNIT.mesh();
    int[] points = IntStream.range(0, ball.x().length).toArray();
    Mesh cloud =
        Mesh.builder(ball.x(), ball.y(), ball.z(), points).primitive(Mesh.Primitive.POINTS).build();
    RenderOptions options = OCCLUDED.toBuilder().studio().build();
    Picture lit =
        render(scene(SceneObject.of(cloud, MATTE)).environment(Environment.STUDIO), options);
    Picture solid = render(scene(BALL).environment(Environment.STUDIO), options);
    for (int at : new int[] {75, 100, 125}) {
      assertNear(colorAt(lit, at, at), colorAt(solid, at, at), 0.15);
    }
  }

  @Test
  void pointsThatPathsLeaveOutCastNoFloorShadow() {
    Mesh ball = Sphere.UNIT.mesh();
    Mesh cloud =
        Mesh.builder(ball.x(), ball.y(), ball.z(), IntStream.range(0, ball.x().length).toArray())
            .primitive(Mesh.Primitive.POINTS)
            .build();
    Mesh speck = TestScenes.quad(Vec3.Y, Vec3.X.times(0.01), Vec3.Z.times(0.01)).build();
    Scene scene =
        furnace(SceneObject.of(cloud, MATTE), SceneObject.of(speck, MATTE))
            .camera(Camera.builder().elevation(25).zoom(0.5).build())
            .build();
    RenderOptions.Builder options =
        OCCLUDED.toBuilder().floorShadow(true).background(null).pathSamples(1);
    int under = 149 * SIDE + SIDE / 2;

    try (Renderer renderer = Renderer.create(Backend.SCALAR, 1)) {
      assertThat(renderer.render(scene, options.build()).plane(3)[under]).isGreaterThan(0.1f);
      options.method(RenderOptions.Method.PATH);
      assertThat(renderer.render(scene, options.build()).plane(3)[under]).isLessThan(0.01f);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theFloorShadowLiesUnderTheSubjectAndSuitsAnyBackground(boolean ortho) {
    Camera above = Camera.builder().elevation(25).zoom(0.5).ortho(ortho).build();
    Scene.Builder scene = furnace(BALL).camera(above);
    RenderOptions.Builder options = OCCLUDED.toBuilder().floorShadow(true);
    Picture onWhite = render(scene, options.build());
    Picture clear = render(scene, options.background(null).build());
    int under = 149 * SIDE + SIDE / 2;
    assertThat(clear.plane(3)[under]).isBetween(0.15f, 0.9f);
    assertThat(clear.argb()[under] & 0xffffff).isZero();
    assertThat(onWhite.plane(0)[under]).isCloseTo(1 - clear.plane(3)[under], within(1e-5f));
    assertThat(clear.plane(3)[under - 20]).isCloseTo(clear.plane(3)[under + 19], within(0.02f));
    assertThat(clear.plane(3)[20 * SIDE + SIDE / 2]).isZero();
    assertThat(render(scene, options.layer(RenderOptions.Layer.MASK).build()).plane(3)[under])
        .isZero();

    scene.camera(above.toBuilder().elevation(-25).build());
    options.layer(RenderOptions.Layer.COLOR);
    assertThat(render(scene, options.build()).argb())
        .as("from below")
        .isEqualTo(render(scene, options.floorShadow(false).build()).argb());
  }

  private static Scene.Builder furnace(SceneObject... objects) {
    return scene(objects).environment(new Environment.Uniform(Color.WHITE));
  }

  /** Two faces at a right angle that open towards the camera, and meet along the x axis. */
  private static SceneObject[] corner() {
    Vec3 across = Vec3.X.times(2);
    Vec3 upper = new Vec3(0, 1, 1);
    Vec3 lower = new Vec3(0, -1, 1);
    return new SceneObject[] {
      SceneObject.of(quad(upper, across, upper).build(), MATTE),
      SceneObject.of(quad(lower, across, lower).build(), MATTE)
    };
  }
}
