package dev.lanelight;

import static dev.lanelight.MetalRoughTest.ggx;
import static dev.lanelight.TestScenes.EXACT;
import static dev.lanelight.TestScenes.SIZE;
import static dev.lanelight.TestScenes.assertNear;
import static dev.lanelight.TestScenes.colorAt;
import static dev.lanelight.TestScenes.middle;
import static dev.lanelight.TestScenes.quad;
import static dev.lanelight.TestScenes.ray;
import static dev.lanelight.TestScenes.render;
import static dev.lanelight.TestScenes.scene;
import static dev.lanelight.TestScenes.unlit;
import static dev.lanelight.TestScenes.wall;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.model.Camera;
import dev.lanelight.model.Color;
import dev.lanelight.model.Environment;
import dev.lanelight.model.Highlight;
import dev.lanelight.model.Light;
import dev.lanelight.model.Material;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Sphere;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Environments against sums over their texels, and the film's exposure and tone map. */
class EnvironmentTest {
  private static final Vec3 ONES = new Vec3(1, 1, 1);
  private static final Material MATTE =
      Material.builder().color(Color.WHITE).kd(Color.WHITE).ks(Color.BLACK).build();
  private static final RenderOptions SHOWN = EXACT.toBuilder().environmentBackground(true).build();

  /** Each channel tells one coordinate of its direction. */
  private static final Environment.Panorama COMPASS = Panoramas.of(128, l -> l.plus(ONES));

  private static final Vec3 SUN = new Vec3(0.6, 0.7, 0.3).unit();
  private static final Environment.Panorama SUNNY =
      Panoramas.of(
          256,
          l ->
              l.dot(SUN) > 0.9995
                  ? new Vec3(3000, 2500, 2000)
                  : new Vec3(0.2, 0.3, 0.5).times(l.y() > 0 ? 1 : 0.3));

  @ParameterizedTest
  @EnumSource(names = {"RASTER", "RAYTRACE"})
  void inAFurnaceNothingIsBrighterAndWhiteVanishes(RenderOptions.Method method) {
    RenderOptions options = SHOWN.toBuilder().method(method).build();
    List<Material> vanishing =
        List.of(
            MATTE,
            ggx(Color.WHITE, 0, 1).build(),
            ggx(Color.WHITE, 0, 0.1).build(),
            ggx(Color.WHITE, 1, 0).build());
    List<Material> all = new ArrayList<>(vanishing);
    for (int i = 0; i < 12; i++) {
      all.add(ggx(Color.WHITE, i % 3 / 2.0, i % 4 / 3.0).build());
      all.add(
          MATTE.toBuilder()
              .highlight(Highlight.values()[i % 3])
              .ks(Color.gray(i / 6.0))
              .metallic(i % 2 == 0)
              .reflect(Color.gray(i % 4 / 3.0))
              .build());
    }
    for (Environment furnace :
        List.of(new Environment.Uniform(Color.WHITE), Panoramas.of(4, l -> ONES))) {
      for (Material material : all) {
        Picture picture =
            render(scene(SceneObject.of(Sphere.UNIT, material)).environment(furnace), options);
        for (float value : picture.plane(1)) {
          assertThat(value).isBetween(vanishing.contains(material) ? 0.99f : 0.25f, 1.003f);
        }
      }
    }
  }

  @Test
  void aRoughMetalReflectsTheIntegralOfItsBrdf() {
    Environment.Panorama white = Panoramas.of(256, l -> ONES);
    for (double roughness : new double[] {0.3, 0.6, 1}) {
      for (Vec3 normal : List.of(Vec3.Z, new Vec3(1, 0, 1).unit(), new Vec3(5, 0, 1).unit())) {
        Material metal = ggx(Color.gray(0.5), 1, roughness).build();
        Vec3 exact =
            Panoramas.integrate(
                white,
                l ->
                    l.dot(normal) > 0
                        ? LightingFormula.metalRough(metal, 0.5, normal, l, Vec3.Z) * l.dot(normal)
                        : 0);
        assertNear(
            middle(render(facet(normal, metal).environment(white))), exact, 0.02 * exact.length());
      }
    }
  }

  @Test
  void aMatteSurfaceShowsTheIrradianceOfASunnySky() {
    Random random = new Random(1);
    for (int trial = 0; trial < 12; trial++) {
      Vec3 normal = new Vec3(random.nextGaussian(), random.nextGaussian(), 0.3).unit();
      Vec3 exact = Panoramas.integrate(SUNNY, l -> Math.max(0, l.dot(normal)) / Math.PI);
      assertNear(
          middle(render(facet(normal, MATTE).environment(SUNNY))), exact, 0.03 * exact.length());
    }
  }

  @Test
  void aSunsGlintIsAsBrightAsItsIntegral() {
    Environment.Panorama behind =
        Panoramas.of(512, l -> ONES.times(l.dot(new Vec3(0.1, 0.1, 1).unit()) > 0.999 ? 500 : 0.1));
    for (double roughness : new double[] {0.3, 0.45, 0.7}) {
      Material metal = ggx(Color.WHITE, 1, roughness).build();
      Vec3 exact =
          Panoramas.integrate(
              behind,
              l -> l.z() > 0 ? LightingFormula.metalRough(metal, 1, Vec3.Z, l, Vec3.Z) * l.z() : 0);
      assertNear(
          middle(render(facet(Vec3.Z, metal).environment(behind))), exact, 0.15 * exact.length());
    }
  }

  @Test
  void theBackgroundShowsEachDirectionAndTurnsAboutTheUpAxis() {
    Scene.Builder empty = scene().environment(COMPASS);
    assertNear(colorAt(render(empty, SHOWN), 3, 5), ray(3, 5).unit().plus(ONES), 0.02);
    // A quarter turn counter-clockwise brings +x to where -z was.
    assertNear(middle(render(empty.environmentRotation(90), SHOWN)), new Vec3(2, 1, 1), 0.03);
    Camera zUp = Camera.builder().eye(Vec3.ZERO).target(new Vec3(0, 1, 1)).up(Vec3.Z).build();
    assertNear(
        middle(render(empty.environmentRotation(0).camera(zUp), SHOWN)),
        new Vec3(0, 1, -1).unit().plus(ONES),
        0.03);
  }

  @Test
  void itShowsInClassicalMirrorsAndGlass() {
    RenderOptions traced = EXACT.toBuilder().method(RenderOptions.Method.RAYTRACE).build();
    Material mirror = unlit(Color.BLACK).reflect(Color.WHITE).build();
    assertNear(
        middle(render(facet(new Vec3(1, 0, 1).unit(), mirror).environment(COMPASS), traced)),
        new Vec3(2, 1, 1),
        0.03);
    Material glass = unlit(Color.BLACK).opacity(0).build();
    assertNear(
        middle(render(facet(Vec3.Z, glass).environment(COMPASS), traced)), new Vec3(1, 1, 0), 0.03);
  }

  @Test
  void itReplacesOnlyTheDefaultLights() {
    Scene.Builder scene =
        facet(Vec3.Z, MATTE).environment(new Environment.Uniform(Color.gray(0.25)));
    assertNear(middle(render(scene)), ONES.times(0.25), 1e-6);
    scene.lights(List.of(new Light.Sun(Vec3.Z, Color.gray(0.5)))).ambient(Color.WHITE);
    assertNear(middle(render(scene)), ONES.times(0.85), 1e-6);
  }

  @ParameterizedTest
  @EnumSource(names = {"RASTER", "RAYTRACE"})
  void itsSunCastsAShadow(RenderOptions.Method method) {
    SceneObject ball =
        SceneObject.of(Sphere.UNIT, MATTE).toBuilder()
            .transform(Transform.translation(SUN.times(5)))
            .build();
    Scene.Builder scene = scene(SceneObject.of(wall(0, 2), MATTE), ball).environment(SUNNY);
    Vec3 sky =
        Panoramas.integrate(SUNNY, l -> l.dot(SUN) > 0.9995 ? 0 : Math.max(0, l.z()) / Math.PI);
    assertNear(
        middle(render(scene, EXACT.toBuilder().method(method).shadows(true).build())), sky, 0.03);
    assertThat(middle(render(scene)).x()).isGreaterThan(3 * sky.x());
  }

  @Test
  void texelsThatAreNoRadianceDoNotSpread() {
    Environment.Panorama damaged = Panoramas.of(128, l -> ONES);
    float[] junk = {Float.NaN, Float.POSITIVE_INFINITY, -1e6f, Float.MAX_VALUE};
    for (int i = 0; i < junk.length; i++) {
      damaged.rgb()[3 * (128 * 20 + 30 * i) + 1] = junk[i];
    }
    for (Material material : List.of(MATTE, ggx(Color.WHITE, 0, 0.4).build())) {
      for (float value :
          render(
                  scene(SceneObject.of(Sphere.UNIT, material)).environment(damaged),
                  EXACT.toBuilder().background(Color.WHITE).build())
              .plane(1)) {
        assertThat(value).isBetween(0.97f, 1.01f);
      }
    }
  }

  @Test
  void theToneMapIsKhronosNeutralAndFloatsGetOnlyTheExposure() {
    RenderOptions options =
        EXACT.toBuilder()
            .exposure(1)
            .toneMap(RenderOptions.ToneMap.NEUTRAL)
            .background(Color.gray(0.8))
            .build();
    // Twice these, through the published formula.
    Map<Color, Integer> expected =
        Map.of(
            new Color(0.25, 0.15, 0.1),
            0x754229,
            new Color(0.02, 0.1, 0.2),
            0x032b5e,
            new Color(2, 0.5, 0.1),
            0xfb7754);
    expected.forEach(
        (color, rgb) -> {
          Scene.Builder scene = scene(SceneObject.of(wall(0, 1), unlit(color).build()));
          Picture picture = render(scene, options);
          assertThat(picture.argb()[SIZE * SIZE / 2]).isEqualTo(0xff000000 | rgb);
          assertThat(picture.argb()[0]).isEqualTo(0xffcccccc);
          assertNear(
              middle(picture), new Vec3(color.red(), color.green(), color.blue()).times(2), 1e-6);
          assertThat(render(scene, options.toBuilder().floats(false).build()).argb())
              .isEqualTo(picture.argb());
        });
  }

  /** A square at the origin, which the middle pixel sees along -z. */
  private static Scene.Builder facet(Vec3 normal, Material material) {
    Vec3 across = Vec3.Y.cross(normal).unit();
    return scene(SceneObject.of(quad(Vec3.ZERO, across, normal.cross(across)).build(), material));
  }
}
