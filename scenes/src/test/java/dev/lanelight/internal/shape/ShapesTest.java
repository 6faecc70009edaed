package dev.lanelight.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.io.Scenes;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ShapesTest {
  @AutoClose private final Workers workers = new Workers(3);

  @Test
  void solidsAreClosedAndHaveTheirVolumes() {
    assertSolid(Shapes.box(3), 8);
    assertSolid(Shapes.sphere(64, workers), 4 * Math.PI / 3);
    assertSolid(Shapes.cylinder(64), 2 * Math.PI);
    assertSolid(Shapes.torus(0.4, 80, workers), 2 * Math.PI * Math.PI * 0.4 * 0.4);
  }

  @Test
  void knotIsAClosedTubeOfItsCurvesLength() {
    double length = 0;
    for (int i = 0; i < 1000; i++) {
      double ring = 1 + 0.45 * Math.cos(Math.TAU * i / 1000);
      length += Math.TAU * Math.hypot(2 * ring, 3 * 0.45) / 1000;
    }
    assertSolid(Shapes.knot(2, 3, 0.2, 80, workers), Math.PI * 0.2 * 0.2 * length);
  }

  @Test
  void planeFacesUpWithItsTextureUpright() {
    Mesh plane = Shapes.plane(2);
    assertFacesAgreeWithNormalsAndTexture(plane);
    assertThat(plane.attribute(Mesh.Attribute.NORMAL, 1)).containsOnly(1);
    for (int i = 0; i < plane.vertexCount(); i++) {
      assertThat(uv(plane, i))
          .isEqualTo(new Vec3(1 + plane.x()[i], 1 - plane.z()[i], 0).times(0.5));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "knot, 600000",
    "demo:knot:50k, 50000",
    "KNOT:0.1M, 100000",
    "sphere:20000, 20000",
    "spheres, 400000",
    "torus:5k, 5000"
  })
  void demoHasAboutTheTrianglesAskedFor(String name, long triangles) {
    assertThat(Scenes.demo(name).scene().triangleCount()).isCloseTo(triangles, withinPercentage(2));
  }

  @ParameterizedTest
  @EnumSource(Demo.class)
  void demoIsTheSameOnAnyNumberOfThreadsAndSurvivesATinyCount(Demo demo) {
    Mesh shared = demo.scene(40_000, workers).objects().getLast().geometry().mesh();
    try (Workers alone = new Workers(1)) {
      Mesh single = demo.scene(40_000, alone).objects().getLast().geometry().mesh();
      assertThat(shared.x()).isEqualTo(single.x());
      assertThat(shared.corners()).isEqualTo(single.corners());
    }
    assertFacesAgreeWithNormalsAndTexture(shared);
    assertThat(demo.scene(1, workers).triangleCount()).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "teapot, 'use knot, sphere, spheres or torus'",
    "knot:, 500k or 2m",
    "knot:0, from 1 to 500m",
    "knot:1.500, 500k or 2m",
    "knot:99999999999m, from 1 to 500m"
  })
  void badDemoSaysWhatIsValid(String name, String advice) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Scenes.demo(name))
        .withMessageStartingWith("demo:" + name + ": ")
        .withMessageContaining(advice);
  }

  /** Edges must meet in exactly the same points, or rays and samples would slip through seams. */
  private static void assertSolid(Mesh mesh, double expectedVolume) {
    Set<List<Vec3>> edges = new HashSet<>();
    double volume = 0;
    for (int i = 0; i < mesh.corners().length; i += 3) {
      List<Vec3> p = triangle(mesh, i);
      volume += p.get(0).dot(p.get(1).cross(p.get(2))) / 6;
      for (int side = 0; side < 3; side++) {
        edges.add(List.of(p.get(side), p.get((side + 1) % 3)));
      }
    }
    assertThat(edges.stream().filter(edge -> !edges.contains(edge.reversed()))).isEmpty();
    assertThat(volume).isCloseTo(expectedVolume, withinPercentage(1));
    assertFacesAgreeWithNormalsAndTexture(mesh);
  }

  private static void assertFacesAgreeWithNormalsAndTexture(Mesh mesh) {
    int[] c = mesh.corners();
    double minCosine = 1;
    double minTextureArea = 1;
    for (int i = 0; i < c.length; i += 3) {
      List<Vec3> p = triangle(mesh, i);
      Vec3 face = p.get(1).minus(p.get(0)).cross(p.get(2).minus(p.get(0))).unit();
      Vec3 normal =
          new Vec3(
              mesh.attribute(Mesh.Attribute.NORMAL, 0)[c[i]],
              mesh.attribute(Mesh.Attribute.NORMAL, 1)[c[i]],
              mesh.attribute(Mesh.Attribute.NORMAL, 2)[c[i]]);
      minCosine = Math.min(minCosine, face.dot(normal));
      Vec3 first = uv(mesh, c[i]);
      Vec3 area = uv(mesh, c[i + 1]).minus(first).cross(uv(mesh, c[i + 2]).minus(first));
      minTextureArea = Math.min(minTextureArea, area.z());
    }
    assertThat(minCosine).isGreaterThan(0.9);
    assertThat(minTextureArea).as("a mirrored texture has negative area").isPositive();
  }

  private static List<Vec3> triangle(Mesh mesh, int firstCorner) {
    List<Vec3> points = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      int v = mesh.corners()[firstCorner + i];
      // Adding zero turns -0 into 0, which a record would tell apart.
      points.add(new Vec3(mesh.x()[v], mesh.y()[v], mesh.z()[v]).plus(Vec3.ZERO));
    }
    return points;
  }

  private static Vec3 uv(Mesh mesh, int vertex) {
    return new Vec3(
        mesh.attribute(Mesh.Attribute.UV0, 0)[vertex],
        mesh.attribute(Mesh.Attribute.UV0, 1)[vertex],
        0);
  }
}
