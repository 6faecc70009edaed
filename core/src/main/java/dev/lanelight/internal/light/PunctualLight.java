package dev.lanelight.internal.light;

import static dev.lanelight.internal.kernel.Planes.L_DOT_V;
import static dev.lanelight.internal.kernel.Planes.N_DOT_L;
import static dev.lanelight.internal.kernel.Planes.N_DOT_V;

import dev.lanelight.internal.camera.Pose;
import dev.lanelight.internal.geometry.RenderSpace;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.model.Attenuation;
import dev.lanelight.model.Color;
import dev.lanelight.model.Light;
import dev.lanelight.model.Scene;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.List;

/**
 * One source of light in render space. A line light is several.
 *
 * @param position the position, or for a sun the unit direction towards it
 * @param attenuation for distances in render space
 */
public record PunctualLight(Kind kind, Vec3 position, Color color, Attenuation attenuation) {
  /** Where the light comes from. */
  public enum Kind {
    POINT,
    SUN,
    HEAD
  }

  /** Returns a scene's lights, or key, fill and rim lights around the camera if it names none. */
  public static List<PunctualLight> of(Scene scene, RenderSpace space, Pose camera) {
    List<Light> lights = scene.lights();
    if (lights == null) {
      return List.of(
          sun(camera.direction(-0.7, 0.65, 0.55), new Color(1.05, 1, 0.92)),
          sun(camera.direction(0.7, 0.05, 0.7), new Color(0.16, 0.19, 0.25)),
          sun(camera.direction(0.45, 0.55, -0.8), new Color(0.42, 0.45, 0.52)));
    }
    List<PunctualLight> punctual = new ArrayList<>();
    for (Light light : lights) {
      switch (light) {
        case Light.Point point ->
            punctual.add(point(point.position(), point.color(), point.attenuation(), space));
        case Light.Sun sun -> punctual.add(sun(sun.direction(), sun.color()));
        case Light.Head head ->
            punctual.add(
                new PunctualLight(Kind.HEAD, camera.eye(), head.color(), Attenuation.NONE));
        case Light.Line line -> {
          for (int i = 0; i < line.samples(); i++) {
            Vec3 position =
                line.from().plus(line.to().minus(line.from()).times((i + 0.5) / line.samples()));
            punctual.add(
                point(
                    position, line.color().times(1.0 / line.samples()), line.attenuation(), space));
          }
        }
      }
    }
    return punctual;
  }

  /** Returns the homogeneous coordinate: 0 for a direction and 1 for a position. */
  public float w() {
    return kind == Kind.SUN ? 0 : 1;
  }

  public boolean isAttenuated() {
    return attenuation.c0() > 1 || attenuation.c1() > 0 || attenuation.c2() > 0;
  }

  /** Returns whether it can cast a visible shadow, which a headlight cannot. */
  public boolean castsShadows() {
    return kind != Kind.HEAD;
  }

  /** Writes N·L and L·V for these planes of points, normals and view vectors. N·V is ready. */
  public void findCosines(SampleBatch batch, int point, int normal, int view) {
    if (kind == Kind.HEAD) {
      System.arraycopy(batch.planes, N_DOT_V, batch.planes, N_DOT_L, batch.count);
      batch.fill(L_DOT_V, 1);
    } else {
      LightKernels.of(batch.kernels)
          .lightCosines(
              batch,
              point,
              normal,
              view,
              (float) position.x(),
              (float) position.y(),
              (float) position.z(),
              w());
    }
  }

  /** Writes f(d) at these planes of points to {@code LIGHT_SCALE}. */
  public void findAttenuation(SampleBatch batch, int point) {
    LightKernels.of(batch.kernels)
        .attenuate(
            batch,
            point,
            (float) position.x(),
            (float) position.y(),
            (float) position.z(),
            (float) attenuation.c0(),
            (float) attenuation.c1(),
            (float) attenuation.c2());
  }

  private static PunctualLight sun(Vec3 direction, Color color) {
    return new PunctualLight(Kind.SUN, direction.unit(), color, Attenuation.NONE);
  }

  private static PunctualLight point(Vec3 position, Color color, Attenuation f, RenderSpace space) {
    double unit = 1 / space.scale();
    return new PunctualLight(
        Kind.POINT,
        space.point(position),
        color,
        new Attenuation(f.c0(), f.c1() * unit, f.c2() * unit * unit));
  }
}
