package dev.lanelight.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TessellationTest {
  @Test
  void torusIsClosedFacesOutwardsAndHasTheGradientForNormals() {
    AlgebraicSurface torus = AlgebraicSurface.inSphere("(x^2+y^2+z^2+0.84)^2 = 4*(x^2+z^2)", 1.5);
    Mesh mesh = torus.mesh();
    assertThat(torus.mesh()).isSameAs(mesh);
    assertThat(rim(mesh)).isEmpty();
    assertThat(volume(mesh)).isCloseTo(2 * Math.PI * Math.PI * 0.4 * 0.4, withinPercentage(0.1));
    double worst = 0;
    for (int i = 0; i < mesh.vertexCount(); i++) {
      Vec3 p = position(mesh, i);
      Vec3 fromCore = p.minus(new Vec3(p.x(), 0, p.z()).unit());
      worst = Math.max(worst, fromCore.minus(normal(mesh, i).times(0.4)).length());
    }
    assertThat(worst).isLessThan(1e-6);
  }

  @Test
  void surfaceWithSingularPointsIsOpenOnlyAtItsBoundingSphere() {
    String barth =
        "4*(2.618034*x^2 - y^2)*(2.618034*y^2 - z^2)*(2.618034*z^2 - x^2)"
            + " = 4.236068*(x^2 + y^2 + z^2 - 1)^2";
    assertThat(rim(AlgebraicSurface.inSphere(barth, 1.8).mesh()))
        .isNotEmpty()
        .allSatisfy(p -> assertThat(p.length()).isCloseTo(1.8, within(1e-5)));
  }

  @Test
  void planeEndsExactlyAtABoxAwayFromZero() {
    Bounds box = new Bounds(new Vec3(1e6, 0, 2), new Vec3(1e6 + 1, 1, 5));
    Bounds drawn = AlgebraicSurface.inBox("y = 0.25", box).mesh().bounds();
    assertThat(drawn.min().minus(new Vec3(1e6, 0.25, 2)).length()).isLessThan(1e-6);
    assertThat(drawn.max().minus(new Vec3(1e6 + 1, 0.25, 5)).length()).isLessThan(1e-6);
  }

  @Test
  void surfaceThatIsItsOwnBoundStaysWhole() {
    assertThat(volume(AlgebraicSurface.inSphere("x^2 + y^2 + z^2 = 1", 1).mesh()))
        .isCloseTo(4 * Math.PI / 3, withinPercentage(0.05));
  }

  @Test
  void sphereHasTheTextureCoordinatesThatItDocuments() {
    Mesh mesh = Sphere.UNIT.mesh();
    assertThat(volume(mesh)).isCloseTo(4 * Math.PI / 3, withinPercentage(0.2));
    for (int i = 0; i < mesh.vertexCount(); i++) {
      double longitude = Math.TAU * (mesh.attribute(Mesh.Attribute.UV0, 0)[i] - 0.5);
      double latitude = Math.PI * (mesh.attribute(Mesh.Attribute.UV0, 1)[i] - 0.5);
      Vec3 expected =
          new Vec3(Math.sin(longitude), 0, Math.cos(longitude))
              .times(Math.cos(latitude))
              .plus(Vec3.Y.times(Math.sin(latitude)));
      assertThat(position(mesh, i).minus(expected).length()).isLessThan(1e-6);
      assertThat(normal(mesh, i).minus(expected).length()).isLessThan(1e-6);
    }
  }

  /** Returns the start of every edge that no triangle runs along the other way. */
  private static List<Vec3> rim(Mesh mesh) {
    int[] corners = mesh.corners();
    long[] edges =
        IntStream.range(0, corners.length)
            .mapToLong(i -> (long) corners[i] << 32 | corners[i % 3 == 2 ? i - 2 : i + 1])
            .sorted()
            .toArray();
    return Arrays.stream(edges)
        .filter(edge -> Arrays.binarySearch(edges, Long.rotateLeft(edge, 32)) < 0)
        .mapToObj(edge -> position(mesh, (int) (edge >> 32)))
        .toList();
  }

  private static double volume(Mesh mesh) {
    int[] c = mesh.corners();
    double sum = 0;
    for (int i = 0; i < c.length; i += 3) {
      sum += position(mesh, c[i]).dot(position(mesh, c[i + 1]).cross(position(mesh, c[i + 2])));
    }
    return sum / 6;
  }

  private static Vec3 position(Mesh mesh, int i) {
    return new Vec3(mesh.x()[i], mesh.y()[i], mesh.z()[i]);
  }

  private static Vec3 normal(Mesh mesh, int i) {
    return new Vec3(
        mesh.attribute(Mesh.Attribute.NORMAL, 0)[i],
        mesh.attribute(Mesh.Attribute.NORMAL, 1)[i],
        mesh.attribute(Mesh.Attribute.NORMAL, 2)[i]);
  }
}
