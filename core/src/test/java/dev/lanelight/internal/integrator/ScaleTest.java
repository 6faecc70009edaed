package dev.lanelight.internal.integrator;

import static dev.lanelight.RayScenes.matte;
import static dev.lanelight.RayScenes.options;
import static dev.lanelight.RayScenes.place;
import static dev.lanelight.RayScenes.pose;
import static dev.lanelight.RayScenes.render;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.Picture;
import dev.lanelight.RayScenes;
import dev.lanelight.model.AlgebraicSurface;
import dev.lanelight.model.Attenuation;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Color;
import dev.lanelight.model.Light;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.Sphere;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.List;
import org.junit.jupiter.api.Test;

/** No surface shadows or mirrors itself, however large or far away the scene is. */
class ScaleTest {
  private static final AlgebraicSurface TORUS =
      AlgebraicSurface.inSphere("(x^2 + y^2 + z^2 + 0.84)^2 - 4*(x^2 + z^2)", 1.5);

  @Test
  void aPictureIsTheSameAtEveryScale() {
    Picture expected = render(scene(1, Vec3.ZERO), options());
    for (double scale : new double[] {1e-25, 1e-9, 1e-4, 1e4, 1e9, 1e25}) {
      assertThat(
              RayScenes.differingFraction(render(scene(scale, Vec3.ZERO), options()), expected, 1))
          .as("at scale %s", scale)
          .isLessThan(0.002);
    }
  }

  @Test
  void aPictureIsTheSameFarFromTheOrigin() {
    Picture expected = render(scene(1, Vec3.ZERO), options());
    for (double distance : new double[] {10, 1e3, 1e9}) {
      Vec3 offset = new Vec3(0.6, 0.3, -0.9).times(distance);
      assertThat(RayScenes.differingFraction(render(scene(1, offset), options()), expected, 1))
          .as("at distance %s", distance)
          .isLessThan(0.002);
    }
  }

  @Test
  void aSlantedPlaneOfSliversIsEvenlyLitAtAGrazingAngle() {
    int strips = 2048;
    float[] x = new float[2 * strips + 2];
    float[] y = new float[x.length];
    int[] corners = new int[6 * strips];
    for (int i = 0; i < x.length; i++) {
      int strip = i / 2;
      x[i] = 2f * strip / strips - 1;
      y[i] = i % 2 == 0 ? 1 : -1;
    }
    for (int i = 0; i < corners.length; i++) {
      corners[i] = 2 * (i / 6) + new int[] {0, 1, 2, 2, 1, 3}[i % 6];
    }
    Transform slant = pose(3, 33, 0).then(Transform.rotation(new Vec3(1, 0, 1), 21));
    Mesh plane = Mesh.builder(x, y, new float[x.length], corners).build();
    Vec3 grazing = slant.direction(new Vec3(0.6, 0.8, 0.01));
    Scene scene =
        RayScenes.headOn(place(plane, matte(), slant))
            .lights(List.of(new Light.Sun(grazing, Color.gray(100))))
            .build();
    for (float red : render(scene, options()).plane(0)) {
      assertThat(red).isBetween(0.99f, 1.01f);
    }
  }

  /** The mesh has the scale in its vertices; all else has it in its transform. */
  private static Scene scene(double scale, Vec3 offset) {
    Transform move = Transform.translation(offset);
    Transform all = pose(scale, 0, 0).then(move);
    return Scene.builder()
        .objects(
            List.of(
                place(
                    RayScenes.bumpySphere(24, pose(scale, 0, 0)),
                    matte().reflect(Color.gray(0.3)),
                    move),
                place(Sphere.UNIT, matte().opacity(0.2).fresnel(true), pose(0.5, 0, 1.8).then(all)),
                place(TORUS, matte(), pose(0.7, 0, -2.2).then(all))))
        .floor(true)
        .camera(Camera.builder().eye(all.point(new Vec3(6, 3, 3))).target(offset).fov(45).build())
        .lights(
            List.of(new Light.Point(all.point(new Vec3(3, 5, -2)), Color.WHITE, Attenuation.NONE)))
        .build();
  }
}
