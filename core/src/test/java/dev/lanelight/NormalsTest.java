package dev.lanelight;

import static dev.lanelight.TestScenes.assertNear;

import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import org.junit.jupiter.api.Test;

/** Computed normals, read back from the normal layer. */
class NormalsTest {
  /** A ridge along y whose faces meet at 60 degrees; vertices 4 and 5 repeat 0 and 1. */
  private static final Vec3[] RIDGE = {
    new Vec3(0, -9, 0),
    new Vec3(0, 9, 0),
    new Vec3(-Math.sqrt(3), 0, -1),
    new Vec3(Math.sqrt(3), 0, -1),
    new Vec3(0, -9, 0),
    new Vec3(0, 9, 0)
  };

  private static final Vec3 RIGHT_FACE = new Vec3(0.5, 0, Math.sqrt(0.75));

  @Test
  void facesSplitOnlyAboveTheCreaseAngle() {
    Mesh ridge = TestScenes.mesh(new int[] {0, 1, 2, 0, 3, 1}, RIDGE).build();
    assertNear(normalOnRidge(ridge, 59), RIGHT_FACE, 1e-5);
    assertNear(normalOnRidge(ridge, 61), Vec3.Z, 1e-5);
    assertNear(normalOnRidge(ridge, 180), Vec3.Z, 1e-5);
  }

  @Test
  void weldsSmoothOverASeam() {
    Mesh.Builder seam = TestScenes.mesh(new int[] {0, 1, 2, 4, 3, 5}, RIDGE);
    assertNear(normalOnRidge(seam.build(), 90), RIGHT_FACE, 1e-5);
    assertNear(normalOnRidge(seam.welds(new int[] {0, 1, 2, 3, 0, 1}).build(), 90), Vec3.Z, 1e-5);
  }

  @Test
  void zeroNormalsAreComputed() {
    Mesh ridge =
        TestScenes.mesh(new int[] {0, 1, 2, 0, 3, 1}, RIDGE)
            .attribute(Mesh.Attribute.NORMAL, new float[3][6])
            .build();
    assertNear(normalOnRidge(ridge, 30), RIGHT_FACE, 1e-5);
  }

  @Test
  void aStretchedObjectKeepsNormalsUpright() {
    SceneObject stretched =
        SceneObject.of(
                TestScenes.quad(Vec3.ZERO, new Vec3(1, 0, -1), Vec3.Y).build(), TestScenes.WHITE)
            .toBuilder()
            .transform(Transform.scaling(new Vec3(-3, 1, 1)))
            .build();
    assertNear(TestScenes.middleNormal(stretched), new Vec3(-1, 0, 3).unit(), 1e-5);
  }

  private static Vec3 normalOnRidge(Mesh mesh, double creaseAngle) {
    return TestScenes.middleNormal(
        SceneObject.of(mesh, TestScenes.WHITE).toBuilder().creaseAngle(creaseAngle).build());
  }
}
