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

import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Image;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Material;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.SolidTexture;
import dev.lanelight.model.Term;
import dev.lanelight.model.Texture;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Image and solid textures against values known by construction. */
class TextureTest {
  /** Half the side of a wall that exactly fills the view. */
  private static final double FULL = 5 * Math.tan(Math.toRadians(TestScenes.FOV / 2));

  private static final Image FOUR =
      new Image(2, 2, new int[] {0xffff0000, 0xff00ff00, 0xff0000ff, 0xffffff00});

  @Test
  void rowZeroIsOnTop() {
    Picture picture = show(ImageTexture.builder().image(FOUR).nearest(true).build(), FULL);
    assertNear(colorAt(picture, 3, 3), Vec3.X, 1e-5);
    assertNear(colorAt(picture, 29, 3), Vec3.Y, 1e-5);
    assertNear(colorAt(picture, 3, 29), Vec3.Z, 1e-5);
  }

  @Test
  void filteringIsInLinearLight() {
    assertNear(
        middle(show(ImageTexture.builder().image(FOUR).build(), FULL)),
        new Vec3(0.5, 0.5, 0.25),
        1e-4);
    int[] stripes = new int[512 * 512];
    Arrays.setAll(stripes, i -> i % 2 == 0 ? 0xff000000 : -1);
    for (float value :
        show(ImageTexture.builder().image(new Image(512, 512, stripes)).build(), FULL).plane(0)) {
      assertThat(value).isCloseTo(0.5f, within(0.002f));
    }
  }

  @ParameterizedTest
  @EnumSource(ColorSpace.class)
  void everyLevelSurvivesTheRoundTrip(ColorSpace space) {
    RenderOptions options = TestScenes.EXACT.toBuilder().size(1, 1).colorSpace(space).build();
    for (int level = 0; level < 256; level++) {
      int texel = 0xff000000 | (level * 0x010101);
      Texture flat =
          ImageTexture.builder()
              .image(new Image(1, 1, new int[] {texel}))
              .colorSpace(space)
              .build();
      assertThat(
              render(
                      scene(
                          SceneObject.of(
                              wall(0, 9),
                              unlit(Color.WHITE).texture(Texture.Slot.COLOR, flat).build())),
                      options)
                  .argb())
          .containsExactly(texel);
    }
  }

  @Test
  void mipLevelsHeedAlphaOnlyWhereItGivesTheOpacity() {
    int[] texels = new int[512 * 512];
    Arrays.setAll(texels, i -> i % 2 == 0 ? 0xffff0000 : 0x0000ff00);
    Texture stripes = ImageTexture.builder().image(new Image(512, 512, texels)).build();
    Material.Builder colored = unlit(Color.WHITE).texture(Texture.Slot.COLOR, stripes);
    assertNear(middleOf(colored), new Vec3(0.5, 0, 0), 2e-3);
    assertNear(middleOf(colored.alphaMode(Material.AlphaMode.OPAQUE)), new Vec3(0.5, 0.5, 0), 2e-3);
    Material.Builder glowing =
        Material.builder()
            .emission(Color.WHITE)
            .terms(Set.of(Term.EMISSION))
            .texture(Texture.Slot.EMISSION, stripes);
    assertNear(middleOf(glowing), new Vec3(0.5, 0.5, 0), 2e-3);
  }

  @Test
  void wrapModesDifferOutsideTheImage() {
    ImageTexture.Builder texture =
        ImageTexture.builder().image(FOUR).nearest(true).transform(Transform.translation(Vec3.X));
    assertNear(colorAt(show(texture.build(), FULL), 3, 3), Vec3.X, 1e-5);
    assertNear(
        colorAt(show(texture.wrapU(ImageTexture.Wrap.CLAMP).build(), FULL), 3, 3), Vec3.Y, 1e-5);
    Picture mirrored = show(texture.wrapU(ImageTexture.Wrap.MIRROR).build(), FULL);
    assertNear(colorAt(mirrored, 3, 3), Vec3.Y, 1e-5);
    assertNear(colorAt(mirrored, 29, 3), Vec3.X, 1e-5);
  }

  @Test
  void coordinatesArePerspectiveCorrect() {
    Vec3 across = new Vec3(4, 0, -4);
    Material material = unlit(Color.WHITE).texture(Texture.Slot.COLOR, ramp()).build();
    Picture picture =
        render(
            scene(
                SceneObject.of(
                    TestScenes.quad(Vec3.ZERO, across, Vec3.Y.times(9)).build(), material)));
    for (int x = 0; x < SIZE; x++) {
      double u = TestScenes.hit(x, 9, Vec3.ZERO, across.cross(Vec3.Y)).x() / 8 + 0.5;
      assertThat(colorAt(picture, x, 9).y()).isCloseTo((256 * u - 0.5) / 255, within(0.003));
    }
  }

  @Test
  void normalAndHeightMapsTiltTheNormal() {
    Texture tilted =
        ImageTexture.builder()
            .image(new Image(1, 1, new int[] {0xffff00ff}))
            .colorSpace(ColorSpace.LINEAR)
            .build();
    assertNear(
        normalWith(Material.builder().texture(Texture.Slot.NORMAL, tilted)),
        new Vec3(1, -1, 1).unit(),
        1e-3);
    // Black to white over the whole side, 25 fiftieths high, is a slope of one half.
    assertNear(
        normalWith(Material.builder().texture(Texture.Slot.HEIGHT, ramp()).bump(25)),
        new Vec3(-0.5, 0, 1).unit(),
        0.02);
  }

  @Test
  void aCheckerAlternatesAndAveragesOut() {
    Picture picture = show(SolidTexture.builder().size(2).build(), 9);
    assertThat(
            List.of(
                colorAt(picture, 25, 7).x(),
                colorAt(picture, 7, 7).x(),
                colorAt(picture, 7, 25).x()))
        .containsExactly(1.0, 0.0, 1.0);
    assertThat(colorAt(show(SolidTexture.builder().size(1e-3).build(), 9), 7, 9).x())
        .isCloseTo(0.5, within(0.01));
  }

  @ParameterizedTest
  @EnumSource(SolidTexture.Pattern.class)
  void aSolidPatternMovesWithItsObject(SolidTexture.Pattern pattern) {
    Texture texture = SolidTexture.builder().pattern(pattern).size(0.7).build();
    float[] still = show(texture, 9).plane(0);
    Transform move =
        Transform.rotation(Vec3.Y, 70).then(Transform.translation(new Vec3(1.3, 2.1, -0.4)));
    SceneObject moved =
        SceneObject.of(wall(0, 9), unlit(Color.WHITE).texture(Texture.Slot.COLOR, texture).build())
            .toBuilder()
            .transform(move)
            .build();
    Picture picture =
        render(
            scene(moved)
                .camera(
                    TestScenes.CAMERA.toBuilder()
                        .eye(move.point(TestScenes.EYE))
                        .target(move.point(Vec3.ZERO))
                        .build()));
    assertThat(picture.plane(0)).containsExactly(still, within(1e-3f));
    Arrays.sort(still);
    assertThat(still[still.length - 1] - still[0]).isGreaterThan(0.8f);
  }

  private static ImageTexture ramp() {
    int[] texels = new int[256];
    Arrays.setAll(texels, i -> 0xff000000 | (i * 0x010101));
    return ImageTexture.builder()
        .image(new Image(256, 1, texels))
        .colorSpace(ColorSpace.LINEAR)
        .wrapU(ImageTexture.Wrap.CLAMP)
        .build();
  }

  private static Vec3 normalWith(Material.Builder material) {
    return TestScenes.middleNormal(SceneObject.of(wall(0, 1), material.build()));
  }

  private static Vec3 middleOf(Material.Builder material) {
    return middle(render(scene(SceneObject.of(wall(0, FULL), material.build()))));
  }

  private static Picture show(Texture texture, double half) {
    return render(
        scene(
            SceneObject.of(
                wall(0, half), unlit(Color.WHITE).texture(Texture.Slot.COLOR, texture).build())));
  }
}
