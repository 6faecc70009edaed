package dev.lanelight;

import static dev.lanelight.TestScenes.assertNear;
import static dev.lanelight.TestScenes.middle;
import static dev.lanelight.TestScenes.render;
import static dev.lanelight.TestScenes.scene;

import dev.lanelight.model.Color;
import dev.lanelight.model.Light;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Shading;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Points that have normals are lit from both sides, and others show their own colour. */
class PointLightingTest {
  private static final Vec3 TILTED = new Vec3(0.6, 0, 0.8);
  private static final Vec3 RED = Vec3.X;
  private static final List<Light> SUN = List.of(new Light.Sun(Vec3.X, Color.WHITE));

  @ParameterizedTest
  @EnumSource(names = {"RASTER", "RAYTRACE"})
  void aPointFollowsLambertsLawInEveryLitMode(RenderOptions.Method method) {
    for (Shading shading : Shading.values()) {
      for (Vec3 normal : List.of(TILTED, TILTED.times(-3))) {
        SceneObject point =
            SceneObject.of(point(normal).build(), material().shading(shading).build());
        assertNear(color(method, point), RED.times(shading == Shading.UNLIT ? 1 : 0.6), 1e-5);
        assertNear(TestScenes.middleNormal(point, method), TILTED, 1e-5);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"RASTER", "RAYTRACE"})
  void aPointWithoutANormalIsUnlit(RenderOptions.Method method) {
    Mesh.Builder plain = TestScenes.mesh(new int[] {0}, Vec3.ZERO).primitive(Mesh.Primitive.POINTS);
    for (Mesh.Builder mesh : List.of(plain, point(Vec3.ZERO), point(new Vec3(Double.NaN, 0, 1)))) {
      SceneObject point = SceneObject.of(mesh.build(), material().build());
      assertNear(color(method, point), RED, 0);
      assertNear(TestScenes.middleNormal(point, method), Vec3.Z, 1e-5);
    }
  }

  @Test
  void aNormalTurnsWithItsObject() {
    SceneObject point =
        SceneObject.of(point(Vec3.Z).build(), material().build()).toBuilder()
            .transform(Transform.rotation(Vec3.Y, 30))
            .build();
    assertNear(color(RenderOptions.Method.RASTER, point), RED.times(0.5), 1e-5);
  }

  @Test
  void aLitPointReceivesShadows() {
    SceneObject point = SceneObject.of(point(TILTED).build(), material().build());
    SceneObject wall =
        SceneObject.of(
            TestScenes.quad(Vec3.X, Vec3.Y, new Vec3(0.1, 0, 1)).build(), material().build());
    RenderOptions shadows = TestScenes.EXACT.toBuilder().shadows(true).build();
    assertNear(middle(render(scene(point, wall).lights(SUN))), RED.times(0.6), 1e-5);
    assertNear(middle(render(scene(point, wall).lights(SUN), shadows)), Vec3.ZERO, 0);
  }

  private static Mesh.Builder point(Vec3 normal) {
    return TestScenes.mesh(new int[] {0}, Vec3.ZERO)
        .primitive(Mesh.Primitive.POINTS)
        .attribute(Mesh.Attribute.NORMAL, TestScenes.planes(normal));
  }

  private static Material.Builder material() {
    return RayScenes.matte().color(new Color(1, 0, 0));
  }

  private static Vec3 color(RenderOptions.Method method, SceneObject point) {
    return middle(
        render(scene(point).lights(SUN), TestScenes.EXACT.toBuilder().method(method).build()));
  }
}
