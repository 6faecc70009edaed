package dev.lanelight;

import static dev.lanelight.TestScenes.assertNear;

import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Image;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Texture;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The tangent space of normal maps, for both methods. */
@ParameterizedClass
@EnumSource(RenderOptions.Method.class)
class TangentTest {
  /** The tangent-space normal (1, 0.6, 1): each axis can be told from the others. */
  private static final Material MAPPED =
      Material.builder()
          .texture(
              Texture.Slot.NORMAL,
              ImageTexture.builder()
                  .image(new Image(1, 1, new int[] {0xffffccff}))
                  .colorSpace(ColorSpace.LINEAR)
                  .build())
          .build();

  @Parameter RenderOptions.Method method;

  @Test
  void theTangentIsTheDerivativeOfPositionByU() {
    // u = x + y and v = y: dP/du is +x, while u's gradient is diagonal.
    Mesh.Builder sheared =
        square().attribute(Mesh.Attribute.UV0, new float[] {0, 1, 2, 1}, new float[] {0, 0, 1, 1});
    assertFrame(sheared, Transform.IDENTITY, Vec3.X, Vec3.Y);
    // u = x and v = x - y: dP/du is diagonal, and the image is mirrored.
    sheared.attribute(Mesh.Attribute.UV0, new float[] {0, 1, 1, 0}, new float[] {0, 1, 0, -1});
    assertFrame(sheared, Transform.IDENTITY, new Vec3(1, 1, 0), new Vec3(1, -1, 0));
  }

  @Test
  void aStoredTangentAndItsSignAreUsed() {
    assertFrame(withTangent(Vec3.Y, 1), Transform.IDENTITY, Vec3.Y, Vec3.X.times(-1));
    assertFrame(withTangent(new Vec3(0, 2, 1), -1), Transform.IDENTITY, Vec3.Y, Vec3.X);
  }

  @Test
  void aStoredTangentFollowsItsObject() {
    Mesh.Builder mesh = withTangent(new Vec3(1, 1, 0), 1);
    assertFrame(mesh, Transform.rotation(Vec3.Z, 90), new Vec3(-1, 1, 0), new Vec3(-1, -1, 0));
    assertFrame(mesh, Transform.scaling(new Vec3(-2, 1, 1)), new Vec3(-2, 1, 0), new Vec3(1, 2, 0));
  }

  @Test
  void anUnusableStoredTangentIsDerived() {
    for (Vec3 tangent :
        List.of(Vec3.ZERO, Vec3.Z, new Vec3(Double.NaN, 1, 0), Vec3.Y.times(1e30))) {
      assertFrame(withTangent(tangent, -1), Transform.IDENTITY, Vec3.X, Vec3.Y);
    }
  }

  private static Mesh.Builder withTangent(Vec3 tangent, float sign) {
    float[][] xyz = TestScenes.planes(tangent, tangent, tangent, tangent);
    return square()
        .attribute(
            Mesh.Attribute.TANGENT, xyz[0], xyz[1], xyz[2], new float[] {sign, sign, sign, sign});
  }

  private static Mesh.Builder square() {
    return TestScenes.quad(Vec3.ZERO, Vec3.X, Vec3.Y);
  }

  private void assertFrame(Mesh.Builder mesh, Transform transform, Vec3 tangent, Vec3 bitangent) {
    SceneObject object =
        SceneObject.of(mesh.build(), MAPPED).toBuilder().transform(transform).build();
    Vec3 expected = tangent.unit().plus(bitangent.unit().times(0.6)).plus(Vec3.Z).unit();
    assertNear(TestScenes.middleNormal(object, method), expected, 2e-3);
  }
}
