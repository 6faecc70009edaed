package dev.lanelight;

import static dev.lanelight.TestScenes.EXACT;
import static dev.lanelight.TestScenes.EYE;
import static dev.lanelight.TestScenes.SIZE;
import static dev.lanelight.TestScenes.assertNear;
import static dev.lanelight.TestScenes.hit;
import static dev.lanelight.TestScenes.middle;
import static dev.lanelight.TestScenes.render;
import static dev.lanelight.TestScenes.scene;
import static dev.lanelight.TestScenes.unlit;
import static dev.lanelight.TestScenes.wall;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Environment;
import dev.lanelight.model.Highlight;
import dev.lanelight.model.Image;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Light;
import dev.lanelight.model.Material;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Sphere;
import dev.lanelight.model.Texture;
import dev.lanelight.model.Vec3;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The metal-rough model under lights, with its maps, and as a mirror and as glass. */
class MetalRoughTest {
  private static final Color COLOR = new Color(0.9, 0.5, 0.1);
  private static final Environment WHITE = new Environment.Uniform(Color.WHITE);

  static Material.Builder ggx(Color color, double metalness, double roughness) {
    return Material.builder()
        .highlight(Highlight.GGX)
        .color(color)
        .metalness(metalness)
        .roughness(roughness);
  }

  @ParameterizedTest
  @EnumSource(names = {"RASTER", "RAYTRACE"})
  void oneLightOnAPlaneIsWithinALevelOfTheEquations(RenderOptions.Method method) {
    RenderOptions options = EXACT.toBuilder().method(method).colorSpace(ColorSpace.SRGB).build();
    List<Light> lights =
        List.of(
            new Light.Point(new Vec3(1, 0.5, 3), Color.gray(0.8)),
            new Light.Sun(new Vec3(-5, 1, 1), Color.WHITE));
    for (double roughness : new double[] {0, 0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1}) {
      for (int trial = 0; trial < 6; trial++) {
        Material material = ggx(COLOR, trial % 3 / 2.0, roughness).build();
        Scene.Builder scene =
            scene(SceneObject.of(wall(0, 9), material))
                .lights(List.of(lights.get(trial % 2)))
                .ambient(Color.BLACK);
        int[] argb = render(scene, options).argb();
        double worst = 0;
        for (int i = 0; i < argb.length; i++) {
          Vec3 p = hit(i % SIZE, i / SIZE, Vec3.ZERO, Vec3.Z);
          Vec3 exact =
              LightingFormula.evaluate(
                  scene.build(), material, new Vec3(1, 1, 1), p, Vec3.Z, EYE.minus(p).unit());
          worst = Math.max(worst, levelsApart(argb[i] >> 16, exact.x()));
          worst = Math.max(worst, levelsApart(argb[i] >> 8, exact.y()));
          worst = Math.max(worst, levelsApart(argb[i], exact.z()));
        }
        assertThat(worst).as("roughness %s, trial %d", roughness, trial).isLessThanOrEqualTo(1);
      }
    }
  }

  @Test
  void mapsAreReadFromTheirChannels() {
    Texture map = texel(0xff_33_66_cc);
    Material mapped =
        ggx(COLOR, 1, 1)
            .texture(Texture.Slot.OCCLUSION, map)
            .texture(Texture.Slot.ROUGHNESS, map)
            .texture(Texture.Slot.METALNESS, map)
            .build();
    Scene.Builder plain = scene(SceneObject.of(wall(0, 9), ggx(COLOR, 0.8, 0.4).build()));
    Scene.Builder textured = scene(SceneObject.of(wall(0, 9), mapped));
    assertNear(middle(render(textured)), middle(render(plain)).times(0.2), 2e-3);
    // Occlusion leaves lights alone.
    List<Light> sun = List.of(new Light.Sun(new Vec3(1, 0, 2), Color.WHITE));
    assertNear(
        middle(render(textured.lights(sun).ambient(Color.BLACK))),
        middle(render(plain.lights(sun).ambient(Color.BLACK))),
        2e-3);
  }

  @Test
  void withoutLightsItIsLitByTheStudio() {
    Scene.Builder scene = scene(SceneObject.of(Sphere.UNIT, ggx(COLOR, 1, 0.2).build()));
    Picture unnamed = render(scene);
    assertThat(middle(unnamed).x()).isGreaterThan(0.3);
    assertThat(middle(render(scene.build().toBuilder().lights(List.of()).ambient(Color.BLACK))))
        .isEqualTo(Vec3.ZERO);
    assertThat(render(scene.environment(Environment.STUDIO)).argb()).isEqualTo(unnamed.argb());
  }

  @Test
  void aSmoothMetalMirrorsObjectsWhenTraced() {
    Scene.Builder scene =
        scene(
                SceneObject.of(wall(0, 9), ggx(COLOR, 1, 0).build()),
                SceneObject.of(wall(6, 9), unlit(Color.gray(0.5)).build()))
            .environment(WHITE);
    RenderOptions.Builder traced = EXACT.toBuilder().method(RenderOptions.Method.RAYTRACE);
    assertNear(middle(render(scene, traced.build())), new Vec3(0.45, 0.25, 0.05), 2e-3);
    // With no ray left, it falls back on the environment.
    assertNear(middle(render(scene, traced.maxDepth(1).build())), new Vec3(0.9, 0.5, 0.1), 2e-3);
  }

  @ParameterizedTest
  @EnumSource(names = {"RASTER", "RAYTRACE"})
  void glassTintsWhatIsBehindItAndKeepsItsReflection(RenderOptions.Method method) {
    Material.Builder glass = ggx(COLOR, 0, 0).transmission(1).thinWalled(true);
    SceneObject pane = SceneObject.of(wall(0, 9), glass.build());
    RenderOptions options = EXACT.toBuilder().method(method).background(Color.gray(0.5)).build();
    Vec3 reflected = new Vec3(0.04, 0.04, 0.04);
    Vec3 tint = new Vec3(0.9, 0.5, 0.1).times(0.96);
    assertNear(
        middle(render(scene(pane).environment(WHITE), options)),
        reflected.plus(tint.times(0.5)),
        2e-3);
    SceneObject behind = SceneObject.of(wall(-1, 9), unlit(Color.gray(0.25)).build());
    assertNear(
        middle(render(scene(pane, behind).environment(WHITE), options)),
        reflected.plus(tint.times(0.25)),
        2e-3);
  }

  @Test
  void aMetalnessWithoutAHighlightCountsUnderAnEnvironment() {
    Material.Builder material = Material.builder().color(COLOR).metalness(1).roughness(0);
    Scene.Builder scene = scene(SceneObject.of(wall(0, 9), material.build()));
    try (Renderer renderer = Renderer.create(Backend.SCALAR, 1)) {
      assertThat(renderer.render(scene.build(), EXACT).argb())
          .isEqualTo(
              render(scene(SceneObject.of(wall(0, 9), Material.builder().color(COLOR).build())))
                  .argb());
      assertNear(
          middle(renderer.render(scene.environment(WHITE).build(), EXACT)),
          new Vec3(0.9, 0.5, 0.1),
          2e-3);
    }
  }

  private static Texture texel(int argb) {
    return ImageTexture.builder()
        .image(new Image(1, 1, new int[] {argb}))
        .colorSpace(ColorSpace.LINEAR)
        .build();
  }

  private static double levelsApart(int channel, double linear) {
    return Math.abs((channel & 255) - 255 * ColorSpace.SRGB.encode(Math.min(linear, 1)));
  }
}
