package dev.lanelight.internal.ray;

import static dev.lanelight.RayScenes.SIZE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lanelight.Picture;
import dev.lanelight.RayScenes;
import dev.lanelight.RenderOptions;
import dev.lanelight.model.AlgebraicSurface;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.Geometry;
import dev.lanelight.model.Scene;
import dev.lanelight.model.Sphere;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.List;
import org.junit.jupiter.api.Test;

class AnalyticShapeTest {
  private static final String TORUS = "(x^2 + y^2 + z^2 + 0.84)^2 - 4*(x^2 + z^2)";

  @Test
  void findsEveryRootOfChebyshevPolynomialsUpToDegree12() {
    RootFinder roots = new RootFinder();
    double[] before = new double[14];
    double[] chebyshev = new double[14];
    before[0] = 1;
    chebyshev[1] = 1;
    for (int degree = 1; degree <= 12; degree++) {
      System.arraycopy(chebyshev, 0, roots.coefficients(), 0, degree + 1);
      double from = -2;
      for (int k = 0; k < degree; k++) {
        double root = roots.first(degree, from, 2);
        assertThat(root).isCloseTo(-Math.cos(Math.PI * (k + 0.5) / degree), within(1e-10));
        from = root + 1e-6;
      }
      assertThat(roots.first(degree, from, 2)).isNaN();
      double[] next = new double[14];
      for (int i = 0; i < next.length; i++) {
        next[i] = (i > 0 ? 2 * chebyshev[i - 1] : 0) - before[i];
      }
      before = chebyshev;
      chebyshev = next;
    }
  }

  @Test
  void intersectsATorusAtItsFourKnownRootsFromAfar() {
    AlgebraicShape torus = new AlgebraicShape(AlgebraicSurface.inSphere(TORUS, 1.5));
    ObjectSpaceRay objectRay = objectRay(-100_000, 0, 0);
    double distance = 0;
    for (double x : new double[] {-1.4, -0.6, 0.6, 1.4}) {
      distance = torus.intersect(objectRay, distance + 1e-6);
      assertThat(distance - 100_000).isCloseTo(x, within(1e-9));
    }
    assertThat(torus.intersect(objectRay, distance + 1e-6)).isNaN();
  }

  @Test
  void tellsAGrazingHitFromANearMissWhateverTheBound() {
    for (double bound : new double[] {1.5, 1000}) {
      AlgebraicShape torus = new AlgebraicShape(AlgebraicSurface.inSphere(TORUS, bound));
      assertThat(torus.intersect(objectRay(-3, Math.nextDown(0.4f), 0), 0))
          .isCloseTo(2, within(1e-3));
      assertThat(torus.intersect(objectRay(-3, Math.nextUp(0.4f), 0), 0)).isNaN();
    }
  }

  @Test
  void ignoresRootsOutsideTheBound() {
    Bounds rightHalf = new Bounds(new Vec3(0, -1, -2), new Vec3(2, 1, 2));
    AlgebraicShape torus = new AlgebraicShape(AlgebraicSurface.inBox(TORUS, rightHalf));
    assertThat(torus.intersect(objectRay(-3, 0, 0), 0)).isCloseTo(3.6, within(1e-9));
  }

  @Test
  void drawsASphereWithItsExactOutlineDepthAndNormals() {
    // The second has degree 8: its other factor is nowhere zero.
    for (Geometry ball :
        List.of(
            Sphere.UNIT, AlgebraicSurface.inSphere("(x^2+y^2+z^2-1)*(x^6+y^2*z^4+x*y+3)", 1.3))) {
      Scene scene =
          RayScenes.headOn(RayScenes.place(ball, RayScenes.matte(), RayScenes.pose(0.9, 25, 0)))
              .build();
      Picture depth = RayScenes.render(scene, RayScenes.options().layer(RenderOptions.Layer.DEPTH));
      Picture normal =
          RayScenes.render(scene, RayScenes.options().layer(RenderOptions.Layer.NORMAL));
      for (int pixel = 0; pixel < SIZE * SIZE; pixel++) {
        int row = pixel / SIZE;
        double x = (2.0 * (pixel % SIZE) + 1) / SIZE - 1;
        double y = 1 - (2.0 * row + 1) / SIZE;
        double z = Math.sqrt(0.81 - x * x - y * y);
        assertThat((double) depth.plane(0)[pixel]).isCloseTo(z > 0 ? 10 - z : 0, within(1e-4));
        assertThat((double) normal.plane(1)[pixel])
            .isCloseTo(z > 0 ? (y / 0.9 + 1) / 2 : 0, within(1e-4));
      }
    }
  }

  @Test
  void drawsNoEdgesOnAnAnalyticShape() {
    Scene scene = Scene.of(Sphere.UNIT);
    assertThat(RayScenes.render(scene, RayScenes.options().edges(true)).argb())
        .isEqualTo(RayScenes.render(scene, RayScenes.options()).argb());
  }

  private static ObjectSpaceRay objectRay(float x, float y, float z) {
    ObjectSpaceRay objectRay = new ObjectSpaceRay();
    objectRay.set(Matrix3x4.of(Transform.IDENTITY), x, y, z, 1, 0, 0);
    return objectRay;
  }
}
