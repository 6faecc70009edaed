package dev.lanelight.internal.integrator;

import static dev.lanelight.RayScenes.MIDDLE;
import static dev.lanelight.RayScenes.SIZE;
import static dev.lanelight.RayScenes.SQUARE;
import static dev.lanelight.RayScenes.headOn;
import static dev.lanelight.RayScenes.matte;
import static dev.lanelight.RayScenes.options;
import static dev.lanelight.RayScenes.place;
import static dev.lanelight.RayScenes.pose;
import static dev.lanelight.RayScenes.render;
import static dev.lanelight.TestScenes.unlit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import dev.lanelight.model.Attenuation;
import dev.lanelight.model.Color;
import dev.lanelight.model.DepthCue;
import dev.lanelight.model.Light;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Shading;
import dev.lanelight.model.Sphere;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Scenes whose answer is known in closed form. */
class OpticsTest {
  /** A wall behind the scene whose brightness is (x + 4) / 8. */
  private static final SceneObject GRADIENT_WALL =
      place(
          square(Mesh.Attribute.COLOR, new float[] {0, 1, 1, 0}),
          unlit(Color.WHITE),
          pose(4, 0, -5));

  @Test
  void aGlassSlabShiftsTheViewSideways() {
    for (int degrees = 0; degrees <= 60; degrees += 20) {
      for (double mirror : new double[] {1, -1}) {
        Transform flip = Transform.scaling(new Vec3(1, mirror, 1));
        Transform turn = Transform.rotation(Vec3.Y, degrees);
        Scene scene =
            headOn(
                    GRADIENT_WALL,
                    place(SQUARE, glass(), flip.then(pose(2, 0, 0.25)).then(turn)),
                    place(SQUARE, glass(), flip.then(pose(2, 180, -0.25)).then(turn)))
                .build();
        double in = Math.toRadians(degrees);
        double inside = Math.asin(Math.sin(in) / 1.5);
        assertThat(8 * middle(scene) - 4)
            .isCloseTo(-0.5 * Math.sin(in - inside) / Math.cos(inside), within(1e-4));
      }
    }
  }

  @Test
  void lightStaysInsideBeyondTheCriticalAngle() {
    double critical = Math.toDegrees(Math.asin(1 / 1.5));
    for (double excess : new double[] {-0.01, 0.01}) {
      Transform fromInside = pose(1, 180 + critical + excess, 0);
      Transform beyond = pose(1e4, 180 + critical + excess, -0.01);
      Scene scene =
          headOn(place(SQUARE, glass(), fromInside), place(SQUARE, unlit(Color.WHITE), beyond))
              .build();
      assertThat(middle(scene, options().background(Color.gray(0.25))))
          .isCloseTo(excess < 0 ? 1 : 0.25, within(1e-6));
    }
  }

  @Test
  void fresnelReflectsFourPercentHeadOnAndOnlyOnePolarisationAtBrewstersAngle() {
    double brewster = Math.toDegrees(Math.atan(1.5));
    double[][] cases = {{0, 0.04}, {brewster, Math.pow(1.25 / 3.25, 2) / 2}};
    for (double[] angleAndReflectance : cases) {
      Scene scene =
          headOn(
                  place(SQUARE, glass().fresnel(true), pose(1, angleAndReflectance[0], 0)),
                  place(SQUARE, unlit(Color.BLACK), pose(9, angleAndReflectance[0], -1)))
              .build();
      assertThat(middle(scene, options().background(Color.WHITE)))
          .isCloseTo(angleAndReflectance[1], within(1e-5));
    }
  }

  @Test
  void facingMirrorsAddOneTermForEachDepthUntilItIsFaint() {
    Material.Builder mirror = unlit(Color.gray(0.25)).reflect(Color.gray(0.5));
    Scene scene =
        headOn(place(SQUARE, mirror, pose(2, 0, 0)), place(SQUARE, mirror, pose(2, 0, 11))).build();
    for (int depth : new int[] {1, 2, 5, 64}) {
      int terms = Math.min(depth, 11);
      assertThat(middle(scene, options().maxDepth(depth)))
          .isCloseTo(0.5 * (1 - Math.pow(0.5, terms)), within(1e-6));
    }
  }

  @Test
  void raysThatNeverFadeStillEnd() {
    List<SceneObject> shells = new ArrayList<>();
    for (int i = 1; i <= 8; i++) {
      shells.add(place(Sphere.UNIT, glass().reflect(Color.WHITE), pose(i, 0, 0)));
    }
    Scene scene = headOn().objects(shells).build();
    Picture picture = render(scene, options().size(3, 3).maxDepth(64).background(Color.WHITE));
    assertThat(picture.plane(0)[4]).isFinite().isGreaterThan(1);
  }

  @Test
  void holesNeitherBendNorMirrorNorUseUpDepth() {
    Mesh hole = square(Mesh.Attribute.OPACITY, new float[4]);
    List<SceneObject> objects = new ArrayList<>(List.of(GRADIENT_WALL));
    for (int i = 0; i < 12; i++) {
      Material.Builder material =
          unlit(Color.WHITE)
              .reflect(Color.WHITE)
              .opacity(i % 3 == 0 ? 0.6 : 1)
              .alphaMode(i % 2 == 0 ? Material.AlphaMode.MASK : Material.AlphaMode.BLEND);
      objects.add(place(hole, material, pose(1, 40, 0.1 * i)));
    }
    assertThat(
            middle(
                headOn().objects(objects).build(), options().maxDepth(1).background(Color.WHITE)))
        .isCloseTo(0.5, within(1e-6));
  }

  @Test
  void aTransparentBackgroundShowsThroughGlassButNotInMirrors() {
    for (double ior : new double[] {1, 1.5}) {
      Material.Builder pane = unlit(Color.WHITE).opacity(0.25).ior(ior).reflect(Color.gray(0.5));
      Picture picture =
          render(headOn(place(SQUARE, pane, pose(2, 0, 0))).build(), options().background(null));
      // The square's diagonal runs through samples, which must count it once.
      assertThat(picture.plane(3)).containsOnly(0.25f);
    }
  }

  @Test
  void aDepthCueFadesReflectionsToo() {
    Scene scene =
        headOn(place(SQUARE, unlit(Color.BLACK).reflect(Color.WHITE), pose(2, 0, 0)))
            .depthCue(new DepthCue(7, 11, Color.BLACK))
            .build();
    assertThat(middle(scene, options().background(Color.WHITE))).isCloseTo(0.25, within(1e-5));
  }

  @Test
  void eachTransparentSurfaceDimsAShadow() {
    Transform towardsSun = Transform.translation(new Vec3(3, 0, 3));
    for (Shading shading : List.of(Shading.PHONG, Shading.GOURAUD, Shading.FLAT)) {
      Scene scene =
          headOn(
                  place(SQUARE, matte().shading(shading), pose(2, 0, 0)),
                  place(SQUARE, glass().opacity(0.25), pose(0.5, 0, 0).then(towardsSun)),
                  place(
                      Sphere.UNIT,
                      glass().opacity(0.5),
                      pose(0.5, 0, 0).then(towardsSun).then(towardsSun)))
              .lights(List.of(new Light.Sun(new Vec3(1, 0, 1), Color.WHITE)))
              .build();
      float[] red = render(scene, options()).plane(0);
      assertThat((double) red[MIDDLE]).isCloseTo(Math.sqrt(0.5) * 0.75 * 0.5 * 0.5, within(1e-5));
      assertThat((double) red[0]).isCloseTo(Math.sqrt(0.5), within(1e-5));
    }
  }

  @Test
  void nothingBehindALightCastsAShadow() {
    Scene scene =
        headOn(place(SQUARE, matte(), pose(2, 0, 0)), place(SQUARE, matte(), pose(9, 0, 12)))
            .lights(List.of(new Light.Point(new Vec3(0, 0, 12), Color.WHITE, Attenuation.NONE)))
            .build();
    assertThat(middle(scene)).isCloseTo(1, within(1e-5));
  }

  @Test
  void aLineLightCastsAPenumbra() {
    Light line =
        new Light.Line(new Vec3(-1, 0, 40), new Vec3(1, 0, 40), 16, Color.WHITE, Attenuation.NONE);
    Transform overLeftHalf = pose(5, 0, 20).then(Transform.translation(new Vec3(-5, 0, 0)));
    Scene scene =
        headOn(place(SQUARE, matte(), pose(2, 0, 0)), place(SQUARE, matte(), overLeftHalf))
            .lights(List.of(line))
            .build();
    float[] red = render(scene, options()).plane(0);
    for (int x = 0; x < SIZE; x++) {
      assertThat((double) red[MIDDLE - SIZE / 2 + x]).isCloseTo((x + 0.5) / SIZE, within(1.0 / 30));
    }
  }

  private static Material.Builder glass() {
    return unlit(Color.BLACK).opacity(0).ior(1.5);
  }

  private static Mesh square(Mesh.Attribute attribute, float[] values) {
    float[][] planes = new float[attribute.components()][];
    Arrays.fill(planes, values);
    return Mesh.builder(SQUARE.x(), SQUARE.y(), SQUARE.z(), SQUARE.corners())
        .attribute(attribute, planes)
        .build();
  }

  private static double middle(Scene scene) {
    return middle(scene, options());
  }

  private static double middle(Scene scene, RenderOptions.Builder options) {
    return render(scene, options).plane(0)[MIDDLE];
  }
}
