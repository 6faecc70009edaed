package dev.lanelight;

import static dev.lanelight.TestScenes.SIZE;
import static dev.lanelight.TestScenes.assertNear;
import static dev.lanelight.TestScenes.colorAt;
import static dev.lanelight.TestScenes.render;
import static dev.lanelight.TestScenes.scene;
import static dev.lanelight.TestScenes.unlit;
import static dev.lanelight.TestScenes.wall;

import dev.lanelight.model.Attenuation;
import dev.lanelight.model.Color;
import dev.lanelight.model.DepthCue;
import dev.lanelight.model.Highlight;
import dev.lanelight.model.Light;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Shading;
import dev.lanelight.model.Term;
import dev.lanelight.model.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Every shading mode, highlight, switch and light against {@link LightingFormula}, at random
 * geometry.
 */
class LightingTest {
  /** A quarter of an 8-bit level, over all three channels. */
  private static final double TOLERANCE = 1e-3;

  private static final double[] EXPONENTS = {0, 0.5, 1, 7, 32, 45.3, 1000};

  private final Random random = new Random(5);

  @ParameterizedTest
  @EnumSource(Shading.class)
  void matchesTheFormula(Shading shading) {
    for (int trial = 0; trial < 120; trial++) {
      Vec3[] points = {
        new Vec3(-9, -5, 0).plus(jitter(1)),
        new Vec3(9, -5, 0).plus(jitter(1)),
        new Vec3(0, 10, 0).plus(jitter(1))
      };
      // Every other triangle is seen from behind.
      double side = trial % 2 == 0 ? 1 : -1;
      Vec3[] normals = new Vec3[3];
      Vec3[] colors = new Vec3[3];
      for (int i = 0; i < 3; i++) {
        normals[i] = Vec3.Z.plus(jitter(0.2)).unit().times(side);
        colors[i] = new Vec3(0.6, 0.6, 0.6).plus(jitter(0.4));
      }
      Mesh mesh =
          TestScenes.mesh(side > 0 ? new int[] {0, 1, 2} : new int[] {0, 2, 1}, points)
              .attribute(Mesh.Attribute.NORMAL, TestScenes.planes(normals))
              .attribute(Mesh.Attribute.COLOR, TestScenes.planes(colors))
              .build();
      Material material = material(shading, trial);
      Scene.Builder scene =
          scene(SceneObject.of(mesh, material))
              .lights(lights())
              .ambient(color())
              .distantViewer(random.nextBoolean());
      Picture picture = render(scene);
      Arrays.setAll(normals, i -> normals[i].times(side));
      for (int sample = 0; sample < 20; sample++) {
        int x = random.nextInt(SIZE);
        int y = random.nextInt(SIZE);
        assertNear(
            colorAt(picture, x, y),
            expected(scene.build(), material, points, normals, colors, x, y),
            TOLERANCE);
      }
    }
  }

  @Test
  void depthCueFadesBetweenItsDepths() {
    for (double z : new double[] {3, 1, 0, -4}) {
      double blend = Math.clamp((5 - z - 3) / 4, 0, 1);
      Picture picture =
          render(
              scene(SceneObject.of(wall(z, 9), unlit(new Color(1, 0, 0)).build()))
                  .depthCue(new DepthCue(3, 7, new Color(0, 0, 1))));
      assertNear(colorAt(picture, 2, 3), new Vec3(1 - blend, 0, blend), 1e-5);
    }
  }

  private static Vec3 expected(
      Scene scene, Material m, Vec3[] p, Vec3[] normals, Vec3[] colors, int x, int y) {
    Vec3 face = p[1].minus(p[0]).cross(p[2].minus(p[0]));
    Vec3 hit = TestScenes.hit(x, y, p[0], face);
    double[] weights = new double[3];
    Arrays.setAll(
        weights,
        i -> p[(i + 1) % 3].minus(hit).cross(p[(i + 2) % 3].minus(hit)).dot(face) / face.dot(face));
    double[] thirds = {1 / 3.0, 1 / 3.0, 1 / 3.0};
    Vec3 centroid = mix(p, thirds);
    Vec3 at = m.centroidVectors() ? centroid : hit;
    Vec3 color = mix(colors, weights);
    return switch (m.shading()) {
      case UNLIT ->
          new Vec3(
              color.x() * m.color().red(),
              color.y() * m.color().green(),
              color.z() * m.color().blue());
      case FLAT -> lit(scene, m, mix(colors, thirds), centroid, face);
      case PHONG -> lit(scene, m, color, at, mix(normals, weights));
      case QUADRATIC -> lit(scene, m, color, at, quadratic(p, normals, weights));
      case GOURAUD -> {
        Vec3[] corners = new Vec3[3];
        Arrays.setAll(
            corners,
            i -> lit(scene, m, colors[i], m.centroidVectors() ? centroid : p[i], normals[i]));
        yield mix(corners, weights);
      }
    };
  }

  private static Vec3 lit(Scene scene, Material m, Vec3 color, Vec3 at, Vec3 normal) {
    return LightingFormula.evaluate(
        scene,
        m,
        color,
        at,
        normal.unit(),
        scene.distantViewer() ? Vec3.Z : TestScenes.EYE.minus(at).unit());
  }

  private static Vec3 quadratic(Vec3[] p, Vec3[] n, double[] weights) {
    Vec3 normal = mix(n, weights);
    for (int i = 0; i < 3; i++) {
      int j = (i + 1) % 3;
      Vec3 e = p[j].minus(p[i]);
      normal =
          normal.minus(e.times(weights[i] * weights[j] * 3 * n[i].plus(n[j]).dot(e) / e.dot(e)));
    }
    return normal;
  }

  private static Vec3 mix(Vec3[] values, double[] weights) {
    return values[0]
        .times(weights[0])
        .plus(values[1].times(weights[1]))
        .plus(values[2].times(weights[2]));
  }

  /** Each term is drawn alone in some trials, so that none can hide behind another. */
  private Material material(Shading shading, int trial) {
    return Material.builder()
        .shading(shading)
        .color(color())
        .ka(color())
        .kd(color())
        .ks(color())
        .emission(color())
        .highlight(Highlight.values()[trial % 3])
        .shininess(EXPONENTS[trial % EXPONENTS.length])
        .terms(trial % 5 == 4 ? Set.of(Term.values()) : Set.of(Term.values()[trial % 5]))
        .roughness(random.nextDouble(0.1, 0.8))
        .ior(random.nextDouble(1.2, 8))
        .metallic(random.nextBoolean())
        .angleDependent(random.nextBoolean())
        .normalized(random.nextBoolean())
        .tintedAmbient(random.nextBoolean())
        .centroidVectors(random.nextInt(4) == 0)
        .build();
  }

  private List<Light> lights() {
    Attenuation attenuation =
        new Attenuation(random.nextDouble(2), random.nextDouble(0.1), random.nextDouble(0.02));
    Vec3 above = new Vec3(0, 0, 6);
    return List.of(
        new Light.Point(above.plus(jitter(4)), color(), attenuation),
        new Light.Point(above.times(-9), color()),
        new Light.Sun(above.plus(jitter(4)), color()),
        new Light.Head(color()),
        new Light.Line(above.plus(jitter(4)), above.plus(jitter(4)), 3, color(), attenuation));
  }

  private Color color() {
    return new Color(
        random.nextDouble(0.1, 1), random.nextDouble(0.1, 1), random.nextDouble(0.1, 1));
  }

  private Vec3 jitter(double size) {
    return new Vec3(
        random.nextDouble(-size, size),
        random.nextDouble(-size, size),
        random.nextDouble(-size, size));
  }
}
