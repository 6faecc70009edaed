package dev.lanelight;

import static dev.lanelight.RayScenes.SQUARE;
import static dev.lanelight.RayScenes.headOn;
import static dev.lanelight.RayScenes.matte;
import static dev.lanelight.RayScenes.place;
import static dev.lanelight.RayScenes.pose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lanelight.model.Attenuation;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Color;
import dev.lanelight.model.Environment;
import dev.lanelight.model.Highlight;
import dev.lanelight.model.Light;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.SolidTexture;
import dev.lanelight.model.Sphere;
import dev.lanelight.model.Texture;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The path tracer against answers that are known in closed form. */
class PathTracingTest {
  private static final int SIZE = 24;
  private static final Environment WHITE = new Environment.Uniform(Color.WHITE);

  /** Sees only the middle of what {@link RayScenes#HEAD_ON} does. */
  private static final Camera CLOSE = RayScenes.HEAD_ON.toBuilder().zoom(1000).build();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 40})
  void aClosedGlowingFurnaceSumsItsSeries(int depth) {
    List<SceneObject> walls = new ArrayList<>();
    for (int side = 0; side < 6; side++) {
      Transform turn =
          side < 4
              ? Transform.rotation(Vec3.Y, 90 * side)
              : Transform.rotation(Vec3.X, 180 * side - 90);
      walls.add(
          place(
              SQUARE,
              matte().color(Color.gray(0.5)).emission(Color.WHITE),
              pose(1, 0, -1).then(turn)));
    }
    Scene.Builder box =
        headOn()
            .objects(walls)
            .camera(Camera.builder().eye(new Vec3(0.1, 0.2, 0.3)).target(Vec3.X).fov(100).build());
    assertThat(mean(box, options(32).maxDepth(depth)))
        .isCloseTo(2 - Math.pow(0.5, depth), withinPercentage(1));
  }

  static Stream<Material.Builder> lossless() {
    return Stream.of(
        matte(),
        matte().reflect(Color.WHITE),
        matte().reflect(Color.gray(0.4)).opacity(0.7).ior(1),
        matte().opacity(0).fresnel(true),
        matte().highlight(Highlight.GGX).roughness(0.5),
        matte().highlight(Highlight.GGX).metalness(1).roughness(0.05),
        matte().highlight(Highlight.GGX).transmission(1).roughness(0));
  }

  @ParameterizedTest
  @MethodSource("lossless")
  void aBallThatAbsorbsNothingVanishesInAWhiteFurnace(Material.Builder material) {
    Scene.Builder ball = headOn(place(Sphere.UNIT, material, pose(1, 0, 0))).environment(WHITE);
    assertThat(mean(ball, options(64).maxDepth(40).background(Color.WHITE)))
        .isCloseTo(1, withinPercentage(1));
  }

  @Test
  void aSteepNormalLeavesNoMetalBlack() {
    float[] tilt = {0.8f, 0.8f, 0.8f, 0.8f};
    Mesh tilted =
        Mesh.builder(SQUARE.x(), SQUARE.y(), SQUARE.z(), SQUARE.corners())
            .attribute(
                Mesh.Attribute.NORMAL, tilt, new float[4], new float[] {0.5f, 0.5f, 0.5f, 0.5f})
            .build();
    Material.Builder mirror = matte().highlight(Highlight.GGX).metalness(1).roughness(0.05);
    assertThat(mean(headOn(place(tilted, mirror, pose(2, 0, 0))).environment(WHITE), options(8)))
        .isCloseTo(1, withinPercentage(1));
  }

  @Test
  void noMaterialReflectsMoreThanItReceives() {
    Material.Builder tooBright =
        matte().kd(Color.gray(3)).ks(Color.gray(2)).reflect(Color.gray(1.5));
    assertThat(
            mean(headOn(place(SQUARE, tooBright, pose(9, 30, 0))).environment(WHITE), options(16)))
        .isBetween(0.9, 1.001);
  }

  @Test
  void lightsGiveTheDirectLightOfTheLocalModel() {
    Scene.Builder plane =
        headOn(place(SQUARE, matte().color(Color.gray(0.6)), pose(2, 0, 0)))
            .lights(
                List.of(
                    new Light.Sun(new Vec3(1, 0, 1), Color.gray(0.3)),
                    new Light.Head(Color.gray(0.1)),
                    new Light.Point(new Vec3(0, 1, 2), Color.WHITE, new Attenuation(1, 0.2, 0.3)),
                    new Light.Line(
                        new Vec3(-2, 0, 1),
                        new Vec3(2, 0, 3),
                        9,
                        Color.gray(0.5),
                        Attenuation.NONE)));
    assertThat(mean(plane, options(64)))
        .isCloseTo(
            mean(plane, options(1).method(RenderOptions.Method.RASTER)), withinPercentage(0.5));
  }

  /** A sphere of radius r at distance d gives cos θ·(r/d)² of its radiance. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aGlowingBallLightsByItsSolidAngle(boolean exact) {
    Transform up = pose(0.5, 0, 0).then(Transform.translation(new Vec3(3, 0, 4)));
    Material.Builder lamp = matte().color(Color.BLACK).emission(Color.gray(100));
    Scene.Builder scene =
        headOn(
                place(SQUARE, matte(), pose(1, 0, 0)),
                place(exact ? Sphere.UNIT : Sphere.UNIT.mesh(), lamp, up))
            .camera(CLOSE);
    assertThat(mean(scene, options(64))).isCloseTo(0.8, withinPercentage(1));
  }

  @Test
  void doubledFacesNeitherShadowNorGlowTwiceAndHolesLetLightThrough() {
    SceneObject floor = place(SQUARE, matte(), pose(1, 0, 0));
    Transform above = Transform.translation(new Vec3(2, 0, 0));
    SceneObject lamp =
        place(
            SQUARE, matte().color(Color.BLACK).emission(Color.WHITE), pose(1, 180, 2).then(above));
    SceneObject veil =
        place(
            SQUARE, matte().color(Color.BLACK).opacity(0.25).ior(1), pose(1.2, 0, 1.9).then(above));
    double once = mean(headOn(floor, lamp).camera(CLOSE), options(32));
    assertThat(once).isGreaterThan(0.05);
    assertThat(mean(headOn(floor, floor, lamp, lamp).camera(CLOSE), options(32)))
        .isCloseTo(once, withinPercentage(0.5));
    assertThat(mean(headOn(floor, lamp, veil).camera(CLOSE), options(32)))
        .isCloseTo(0.75 * once, withinPercentage(1));
    SceneObject facingAway = lamp.toBuilder().transform(pose(1, 0, 2).then(above)).build();
    assertThat(mean(headOn(floor, facingAway).camera(CLOSE), options(4))).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 0.3, 0.7})
  void aSunInAPanoramaGivesWhatASunGivesAndLittleNoise(double roughness) {
    float[] rgb = new float[3 * 256 * 128];
    Arrays.fill(rgb, 3 * (40 * 256 + 192), 3 * (40 * 256 + 193), 5000);
    double down = Math.PI * 40.5 / 128;
    double around = 2 * Math.PI * (192.5 / 256 - 0.5);
    double irradiance = 5000 * Math.sin(down) * Math.PI / 128 * Math.PI / 128;
    Vec3 direction =
        new Vec3(
            Math.sin(down) * Math.cos(around), Math.cos(down), Math.sin(down) * Math.sin(around));
    Material.Builder material =
        roughness < 0
            ? matte()
            : matte().highlight(Highlight.GGX).metalness(1).roughness(roughness);
    Scene.Builder plane = headOn(place(SQUARE, material, pose(2, 0, 0)));
    double expected =
        mean(
            plane.lights(List.of(new Light.Sun(direction, Color.gray(irradiance / Math.PI)))),
            options(1).method(RenderOptions.Method.RASTER));
    Picture picture =
        render(
            plane.lights(List.of()).environment(new Environment.Panorama(256, 128, rgb)),
            options(64));
    assertThat(mean(picture)).isCloseTo(expected, withinPercentage(3));
    assertThat(Math.sqrt(squaredError(picture, pixel -> mean(picture)))).isLessThan(0.1 * expected);
  }

  @Test
  void pointsAreRefusedAloneAndWarnedOfBesideTriangles() {
    SceneObject points =
        place(
            Mesh.builder(SQUARE.x(), SQUARE.y(), SQUARE.z(), new int[] {0, 1})
                .primitive(Mesh.Primitive.POINTS)
                .build(),
            matte(),
            pose(1, 0, 0));
    try (Renderer renderer = Renderer.create(Backend.SCALAR, 1)) {
      assertThatThrownBy(() -> renderer.render(headOn(points).build(), options(1).build()))
          .hasMessageContaining("rasterize them");
      renderer.render(
          headOn(points, place(SQUARE, matte(), pose(1, 0, 0))).build(), options(1).build());
      assertThat(renderer.warnings()).singleElement().asString().contains("left out");
    }
  }

  @Test
  void theSeedAloneDecidesTheNoise() {
    assertThat(render(corner(), options(2).seed(7)).plane(0))
        .isEqualTo(render(corner(), options(2).seed(7)).plane(0))
        .isNotEqualTo(render(corner(), options(2).seed(8)).plane(0));
  }

  @Test
  void denoisingBeatsFourTimesTheSamplesAndKeepsATexture() {
    float[] converged = render(corner(), options(1024).size(48, 48).seed(1)).plane(0);
    assertThat(
            squaredError(
                render(corner(), options(16).size(48, 48).denoise(true)),
                pixel -> converged[pixel]))
        .isLessThan(
            squaredError(render(corner(), options(64).size(48, 48)), pixel -> converged[pixel]));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void noPixelIsNanWhateverTheMesh(boolean denoise) {
    float[] awkward = {0, 0, 1, -1, 0.5f, 1e-30f, 1e18f, Float.NaN, Float.POSITIVE_INFINITY};
    Random random = new Random(3);
    float[][] planes = new float[9][600];
    for (float[] plane : planes) {
      for (int i = 0; i < plane.length; i++) {
        plane[i] =
            random.nextInt(8) == 0
                ? awkward[random.nextInt(awkward.length)]
                : random.nextFloat(-1, 1);
      }
    }
    Mesh mesh =
        Mesh.builder(planes[0], planes[1], planes[2], random.ints(600, 0, 600).toArray())
            .attribute(Mesh.Attribute.NORMAL, planes[3], planes[4], planes[5])
            .attribute(Mesh.Attribute.COLOR, planes[6], planes[7], planes[8])
            .build();
    for (Material.Builder material : lossless().toList()) {
      Picture picture =
          render(
              headOn(place(mesh, material.emission(Color.WHITE), pose(1, 0, 0)))
                  .environment(Environment.STUDIO),
              options(4).denoise(denoise));
      assertThat(mean(picture)).isFinite().isPositive();
    }
  }

  /** A checkered corner that is lit mostly by what it reflects. */
  private static Scene.Builder corner() {
    Texture checker =
        SolidTexture.builder().pattern(SolidTexture.Pattern.CHECKER).size(0.3).build();
    return headOn(
            place(
                SQUARE,
                matte().color(Color.gray(0.8)).texture(Texture.Slot.COLOR, checker),
                pose(2, 0, -0.5)),
            place(
                SQUARE, matte(), pose(2, 70, 0).then(Transform.translation(new Vec3(-1.2, 0, 0)))),
            place(Sphere.UNIT, matte().color(Color.gray(0.3)), pose(0.5, 0, 0)))
        .environment(WHITE);
  }

  private static RenderOptions.Builder options(int samples) {
    return RayScenes.options()
        .size(SIZE, SIZE)
        .method(RenderOptions.Method.PATH)
        .pathSamples(samples)
        .denoise(false)
        .floats(true);
  }

  private static Picture render(Scene.Builder scene, RenderOptions.Builder options) {
    return RayScenes.render(scene.build(), options);
  }

  private static double mean(Scene.Builder scene, RenderOptions.Builder options) {
    return mean(render(scene, options));
  }

  private static double mean(Picture picture) {
    return IntStream.range(0, picture.argb().length)
        .mapToDouble(i -> picture.plane(0)[i])
        .average()
        .orElseThrow();
  }

  private static double squaredError(Picture picture, IntToDoubleFunction expected) {
    return IntStream.range(0, picture.argb().length)
        .mapToDouble(i -> Math.pow(picture.plane(0)[i] - expected.applyAsDouble(i), 2))
        .average()
        .orElseThrow();
  }
}
