package dev.lanelight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.model.Camera;
import dev.lanelight.model.Color;
import dev.lanelight.model.Light;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Sphere;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A renderer keeps the shadow map of a light that has not moved, and no other. */
class ShadowReuseTest {
  private final RenderOptions options = RenderOptions.builder().size(96, 64).shadows(true).build();
  private final List<SceneObject> objects = List.of(ball(0, 1), ball(1.6, 0.3));

  @Test
  void aSeriesGivesThePicturesOfFreshRenderers() {
    try (Renderer series = Renderer.create(Backend.SCALAR, 2)) {
      int[] before = new int[0];
      for (Scene scene : List.of(scene(0, 0), scene(0, 30), scene(2, 30), scene(0, 30))) {
        int[] pixels = series.render(scene, options).argb();
        try (Renderer fresh = Renderer.create(Backend.SCALAR, 2)) {
          assertThat(pixels).isEqualTo(fresh.render(scene, options).argb()).isNotEqualTo(before);
        }
        before = pixels;
      }
    }
  }

  @Test
  void onlyALightThatMovesCostsAShadowPass() {
    try (Renderer renderer = Renderer.create(Backend.SCALAR, 2)) {
      renderer.timeStages(true);
      renderer.prepare(scene(0, 0), options, 1000);
      renderer.render(scene(0, 0), options);
      renderer.render(scene(0, 30), options);
      assertThat(renderer.stats().stageMillis().getOrDefault("shadow", 0.0)).isZero();
      renderer.render(scene(2, 30), options);
      assertThat(renderer.stats().stageMillis().get("shadow")).isPositive();
    }
  }

  private Scene scene(double lightX, double azimuth) {
    return Scene.builder()
        .objects(objects)
        .lights(List.of(new Light.Point(new Vec3(lightX, 6, 1), Color.WHITE)))
        .camera(Camera.builder().azimuth(azimuth).build())
        .build();
  }

  private static SceneObject ball(double height, double radius) {
    return SceneObject.builder()
        .geometry(Sphere.UNIT)
        .transform(
            Transform.scaling(new Vec3(radius, radius, radius))
                .then(Transform.translation(new Vec3(0, height, 0))))
        .build();
  }
}
