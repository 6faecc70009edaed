package dev.lanelight;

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
import dev.lanelight.model.Image;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Material;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Texture;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Layers blend in depth order at each sample, however they arrive. */
class TransparencyTest {
  @Test
  void intersectingLayersSwapPlacesWhereTheyCross() {
    SceneObject red = SceneObject.of(wall(0, 9), unlit(new Color(1, 0, 0)).opacity(0.5).build());
    SceneObject green =
        SceneObject.of(
            TestScenes.quad(Vec3.ZERO, new Vec3(9, 0, 2), Vec3.Y.times(9)).build(),
            unlit(new Color(0, 1, 0)).opacity(0.25).build());
    SceneObject blue = SceneObject.of(wall(-3, 9), unlit(new Color(0, 0, 1)).build());
    SceneObject hidden = SceneObject.of(wall(-4, 9), unlit(Color.WHITE).opacity(0.5).build());
    for (Picture picture :
        List.of(render(scene(red, green, blue, hidden)), render(scene(hidden, blue, green, red)))) {
      assertNear(colorAt(picture, 3, 9), new Vec3(0.5, 0.125, 0.375), 1e-6);
      assertNear(colorAt(picture, 29, 9), new Vec3(0.375, 0.25, 0.375), 1e-6);
    }
  }

  @Test
  void aCutOutIsWholeOrAbsent() {
    Texture holed =
        ImageTexture.builder()
            .image(new Image(2, 1, new int[] {0x60ffffff, 0xa0ffffff}))
            .nearest(true)
            .build();
    Material.Builder material = unlit(Color.WHITE).texture(Texture.Slot.COLOR, holed);
    assertThat(colorAt(render(scene(SceneObject.of(wall(0, 9), material.build()))), 3, 9).x())
        .isCloseTo(0x60 / 255.0, within(1e-3));
    Picture cut =
        render(
            scene(SceneObject.of(wall(0, 9), material.alphaMode(Material.AlphaMode.MASK).build())));
    assertThat(colorAt(cut, 3, 9).x()).isZero();
    assertThat(colorAt(cut, 29, 9).x()).isCloseTo(1, within(1e-5));
  }

  @Test
  void theNearestLayersOfTooManyAreKept() {
    List<SceneObject> layers = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      layers.add(
          SceneObject.of(
              wall(-i / 100.0, 9),
              unlit(i < 256 ? new Color(1, 0, 0) : Color.WHITE).opacity(0.01).build()));
    }
    assertNear(
        middle(render(scene().objects(layers.reversed()))),
        new Vec3(1 - Math.pow(0.99, 256), 0, 0),
        1e-4);
  }
}
