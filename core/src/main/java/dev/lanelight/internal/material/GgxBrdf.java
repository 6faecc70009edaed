package dev.lanelight.internal.material;

import static dev.lanelight.internal.kernel.Planes.DIELECTRIC_F0;
import static dev.lanelight.internal.kernel.Planes.DIFFUSE;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.ROUGHNESS;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.SPECULAR;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_LOBE;
import static dev.lanelight.internal.kernel.Planes.TRANSMISSION;
import static dev.lanelight.internal.kernel.Planes.TRANSMITTANCE;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;
import static dev.lanelight.internal.kernel.Planes.ZERO;

import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.model.Color;
import dev.lanelight.model.Material;
import dev.lanelight.model.Term;
import java.util.Objects;

/** The metal-rough model of glTF 2.0, appendix B. */
final class GgxBrdf implements Brdf {
  /** Glass of index 1.5 or more scatters this times r² of what it transmits. */
  private static final double FROSTING = 2;

  private final Material material;
  private final Color f0;
  private final boolean hasDiffuse;
  private final boolean hasHighlight;

  GgxBrdf(Material material) {
    this.material = material;
    double amplitude = (material.ior() - 1) / (material.ior() + 1);
    f0 = Objects.requireNonNullElse(material.f0(), Color.gray(amplitude * amplitude));
    hasDiffuse = material.terms().contains(Term.DIFFUSE);
    hasHighlight = material.terms().contains(Term.SPECULAR);
  }

  @Override
  public void setParameters(SampleBatch batch, MapPlanes maps) {
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    math.scale(batch, ROUGHNESS, maps.roughness, (float) material.roughness(), 0);
    math.saturate(batch, ROUGHNESS);
    math.scale(batch, SCRATCH, maps.metalness, (float) material.metalness(), 0);
    math.saturate(batch, SCRATCH);
    batch.tint(SPECULAR, maps.specular, f0);
    GgxKernels.of(batch.kernels).mixMetal(batch, SCRATCH);
    if (material.transmission() > 0) {
      splitTransmission(batch);
    }
    if (!hasDiffuse) {
      batch.copy(DIFFUSE, ZERO);
    }
  }

  @Override
  public void evaluate(SampleBatch batch) {
    if (hasHighlight) {
      GgxKernels.of(batch.kernels).specularLobe(batch);
    } else {
      batch.fill(SPECULAR_LOBE, 0);
    }
  }

  @Override
  public void accumulate(SampleBatch batch, int to, Color intensity) {
    GgxKernels.of(batch.kernels)
        .addGgxLight(
            batch,
            to,
            (float) intensity.red(),
            (float) intensity.green(),
            (float) intensity.blue());
  }

  @Override
  public boolean hasHighlight() {
    return hasHighlight;
  }

  /**
   * The diffuse lobe gets what the dielectric's specular one leaves, so white reflects just all.
   */
  @Override
  public void findAlbedos(SampleBatch batch, float limit) {
    GgxKernels kernels = GgxKernels.of(batch.kernels);
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    int scale = SCRATCH;
    int bias = SCRATCH + Y;
    int rest = SCRATCH + Z;
    kernels.splitSumCell(batch, scale);
    kernels.splitSum(batch, scale, SplitSumTable.entries());
    math.multiply(batch, rest, DIELECTRIC_F0, scale);
    math.addProduct(batch, rest, bias, ONE);
    math.scale(batch, rest, rest, -1, 1);
    BrdfKernels.of(batch.kernels).albedos(batch, SPECULAR, scale, bias, rest, limit);
  }

  /**
   * Moves what goes straight through from {@code DIFFUSE} to {@code TRANSMITTANCE}. No integrator
   * blurs what lies behind rough glass, so half of what that scatters comes back as diffuse light.
   */
  private void splitTransmission(SampleBatch batch) {
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    double scattering = FROSTING * Math.min(1, 2 * Math.abs(material.ior() - 1));
    math.multiply(batch, SCRATCH, ROUGHNESS, ROUGHNESS);
    math.scale(batch, SCRATCH, SCRATCH, (float) -scattering, 1);
    math.saturate(batch, SCRATCH);
    math.multiply(batch, SCRATCH, SCRATCH, TRANSMISSION);
    for (int channel = 0; channel < VECTOR; channel += PLANE) {
      math.multiply(batch, TRANSMITTANCE + channel, DIFFUSE + channel, SCRATCH);
    }
    math.addProduct(batch, SCRATCH, TRANSMISSION, ONE);
    math.scale(batch, SCRATCH, SCRATCH, -0.5f, 1);
    batch.scaleVector(DIFFUSE, DIFFUSE, SCRATCH);
  }
}
