package dev.lanelight.backend;

import dev.lanelight.model.Camera;
import dev.lanelight.model.Light;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.List;

/**
 * A tiny scene that calls the same kernels as a real one: its materials and kinds of light, on
 * balls.
 */
final class StandIn {
  private static final int MAX_MATERIALS = 4;

  private StandIn() {}

  static Scene of(Scene real) {
    List<Material> materials =
        real.objects().stream()
            .flatMap(object -> object.materials().stream())
            .distinct()
            .limit(MAX_MATERIALS)
            .toList();
    boolean colored =
        real.objects().stream()
            .anyMatch(object -> object.geometry().mesh().has(Mesh.Attribute.COLOR));
    List<SceneObject> balls = new ArrayList<>();
    for (Material material : materials) {
      // A coarse ball has large triangles, and a fine one behind it small and hidden ones.
      for (int rings = 3; rings <= 12; rings *= 4) {
        balls.add(
            SceneObject.of(ball(rings, colored), material).toBuilder()
                .transform(Transform.translation(new Vec3(0.3 * balls.size(), 0, -0.1 * rings)))
                .build());
      }
    }
    List<Light> lights = real.lights();
    return real.toBuilder()
        .objects(balls)
        .lights(lights == null ? null : lights.stream().limit(2).map(StandIn::nearby).toList())
        .camera(Camera.builder().ortho(real.camera().ortho()).zoom(1.5).build())
        .build();
  }

  private static Light nearby(Light light) {
    Vec3 place = new Vec3(-4, 5, 6);
    return switch (light) {
      case Light.Point point -> new Light.Point(place, point.color(), point.attenuation());
      case Light.Line line -> new Light.Point(place, line.color(), line.attenuation());
      case Light.Sun sun -> new Light.Sun(place, sun.color());
      case Light.Head head -> head;
    };
  }

  private static Mesh ball(int rings, boolean colored) {
    int columns = 2 * rings + 1;
    float[][] planes = new float[5][(rings + 1) * columns];
    int[] corners = new int[12 * rings * rings];
    int end = 0;
    for (int i = 0; i < planes[0].length; i++) {
      int ring = i / columns;
      double down = Math.PI * ring / rings;
      double around = Math.PI * (i % columns) / rings;
      planes[0][i] = (float) (Math.sin(down) * Math.sin(around));
      planes[1][i] = (float) Math.cos(down);
      planes[2][i] = (float) (Math.sin(down) * Math.cos(around));
      planes[3][i] = (float) (around / 7);
      planes[4][i] = (float) (down / 4);
      if (ring < rings && i % columns < columns - 1) {
        for (int offset : new int[] {0, columns, 1, 1, columns, columns + 1}) {
          corners[end++] = i + offset;
        }
      }
    }
    Mesh.Builder ball =
        Mesh.builder(planes[0], planes[1], planes[2], corners)
            .attribute(Mesh.Attribute.UV0, planes[3], planes[4]);
    return (colored ? ball.attribute(Mesh.Attribute.COLOR, planes[3], planes[4], planes[3]) : ball)
        .build();
  }
}
