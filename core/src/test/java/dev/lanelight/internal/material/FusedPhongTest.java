package dev.lanelight.internal.material;

import static dev.lanelight.internal.kernel.Planes.COLOR;
import static dev.lanelight.internal.kernel.Planes.EVAL_RESULT;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.NORMAL;
import static dev.lanelight.internal.kernel.Planes.N_DOT_V;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.RESULT;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.VIEW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.light.PunctualLight;
import dev.lanelight.model.Attenuation;
import dev.lanelight.model.Color;
import dev.lanelight.model.Material;
import dev.lanelight.model.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A light gives the same bits whether or not something, such as a shadow, makes it take passes. */
class FusedPhongTest {
  @ParameterizedTest
  @CsvSource({"POINT, 1", "POINT, 40", "SUN, 7", "SUN, 32"})
  void onePassEqualsTheSeparatePasses(PunctualLight.Kind kind, int shininess) {
    SampleBatch batch = new SampleBatch();
    batch.count = SampleBatch.CAPACITY;
    Random random = new Random(shininess);
    for (int vector : List.of(HIT, NORMAL, VIEW, COLOR)) {
      for (int i = vector; i < vector + VECTOR; i++) {
        batch.planes[i] = random.nextFloat(vector == COLOR ? 0 : -1, 1);
      }
    }
    PlaneKernels.SCALAR.normalize(batch, NORMAL, NORMAL, ONE);
    PlaneKernels.SCALAR.normalize(batch, VIEW, VIEW, ONE);
    PlaneKernels.SCALAR.dot(batch, N_DOT_V, NORMAL, VIEW);
    Material material = Material.builder().shininess(shininess).build();
    Brdf brdf = new ClassicalBrdf(material, new Color(0.7, 0.6, 0.5), new Color(0.2, 0.3, 0.4));
    brdf.setParameters(batch, new MapPlanes());
    PunctualLight light =
        new PunctualLight(kind, new Vec3(0.6, 0, 0.8), new Color(1, 2, 3), Attenuation.NONE);

    assertThat(
            brdf.addInOnePass(
                batch, RESULT, HIT, NORMAL, VIEW, light.position(), light.w(), light.color()))
        .isTrue();
    light.findCosines(batch, HIT, NORMAL, VIEW);
    brdf.evaluate(batch);
    brdf.accumulate(batch, EVAL_RESULT, light.color());

    float[] expected = Arrays.copyOfRange(batch.planes, EVAL_RESULT, EVAL_RESULT + VECTOR);
    assertThat(Arrays.copyOfRange(batch.planes, RESULT, RESULT + VECTOR))
        .isEqualTo(expected)
        .isNotEqualTo(new float[VECTOR]);
  }
}
