package dev.lanelight.internal.material;

import static dev.lanelight.internal.kernel.Planes.HIGHLIGHT;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;

import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.model.Material;

/** The highlight S of each model, from N·L, N·V and L·V. */
final class ClassicalBrdf {
  private static final float LOG2_E = 1.442695f;

  /** Highlights fainter than two to this power are 0, which lets the scalar kernel skip them. */
  private static final double FAINTEST = -24;

  private final SampleBatch batch;
  private double shininess = Double.NaN;
  private float leastCosine;

  ClassicalBrdf(SampleBatch batch) {
    this.batch = batch;
  }

  /** Writes {@code HIGHLIGHT}. */
  void find(Material material) {
    switch (material.highlight()) {
      case PHONG -> {
        BrdfKernels.of(batch.kernels).reflectionCosine(batch);
        raiseTo(material.shininess());
      }
      case BLINN -> {
        BrdfKernels.of(batch.kernels).halfwayCosine(batch);
        raiseTo(material.shininess());
      }
      case TORRANCE_SPARROW -> torranceSparrow(material.roughness(), material.ior());
    }
  }

  private void raiseTo(double n) {
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    if (n >= 1 && n == Math.rint(n)) {
      if (n != shininess) {
        shininess = n;
        leastCosine = (float) StrictMath.pow(2, FAINTEST / n);
      }
      math.power(batch, HIGHLIGHT, (int) n, leastCosine);
    } else {
      math.log2(batch, HIGHLIGHT, HIGHLIGHT);
      math.exp2(batch, HIGHLIGHT, HIGHLIGHT, (float) n);
    }
  }

  /** S = D·G·F / (N·V). */
  private void torranceSparrow(double roughness, double ior) {
    BrdfKernels light = BrdfKernels.of(batch.kernels);
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    int geometry = SCRATCH;
    int fresnel = SCRATCH + PLANE;
    light.halfwayCosine(batch);
    light.facetGeometry(batch, geometry, fresnel);
    light.fresnel(batch, fresnel, (float) ior);
    light.squaredAngle(batch, HIGHLIGHT);
    math.exp2(batch, HIGHLIGHT, HIGHLIGHT, (float) (-LOG2_E / (roughness * roughness)));
    math.multiply(batch, HIGHLIGHT, HIGHLIGHT, geometry);
    math.multiply(batch, HIGHLIGHT, HIGHLIGHT, fresnel);
  }
}
