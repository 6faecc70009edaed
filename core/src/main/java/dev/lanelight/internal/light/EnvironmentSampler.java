package dev.lanelight.internal.light;

import static dev.lanelight.internal.kernel.Planes.DIRECTION;
import static dev.lanelight.internal.kernel.Planes.LIGHT_DENSITY;
import static dev.lanelight.internal.kernel.Planes.LIGHT_RADIANCE;
import static dev.lanelight.internal.kernel.Planes.RANDOM;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.TO_LIGHT;
import static dev.lanelight.internal.kernel.Planes.ZERO;

import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.sampling.SamplingKernels;

/** Samples an environment by its brightness. */
public final class EnvironmentSampler implements LightSampler {
  private final OctahedralMap map;
  private final EnvironmentDistribution distribution;
  private final float[] toMap;
  private final float[] toRender = new float[12];

  /** Takes the rotation from render space to the map's axes, as three rows of four. */
  EnvironmentSampler(OctahedralMap map, EnvironmentDistribution distribution, float[] toMap) {
    this.map = map;
    this.distribution = distribution;
    this.toMap = toMap;
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        toRender[4 * row + column] = toMap[4 * column + row];
      }
    }
  }

  @Override
  public void sample(SampleBatch batch) {
    distribution.sample(batch, RANDOM);
    lookUp(batch, RANDOM);
    PlaneKernels.of(batch.kernels).transform(batch, TO_LIGHT, TO_LIGHT, toRender);
  }

  /** Writes {@code LIGHT_RADIANCE} and {@code LIGHT_DENSITY} for the {@code DIRECTION}. */
  public void evaluate(SampleBatch batch) {
    EnvironmentKernels.of(batch.kernels).octahedral(batch, RANDOM, DIRECTION, toMap);
    lookUp(batch, RANDOM);
  }

  @Override
  public boolean isDistant() {
    return true;
  }

  private void lookUp(SampleBatch batch, int uv) {
    SamplingKernels.of(batch.kernels).unfoldOctahedron(batch, TO_LIGHT, LIGHT_DENSITY, uv);
    batch.copy(LIGHT_RADIANCE, ZERO);
    map.addTo(batch, LIGHT_RADIANCE, uv, ZERO, 0, SCRATCH);
    distribution.scaleByDensity(batch, LIGHT_DENSITY);
  }
}
