package dev.lanelight.internal.material;

import static dev.lanelight.internal.kernel.Planes.COLOR;
import static dev.lanelight.internal.kernel.Planes.DIFFUSE;
import static dev.lanelight.internal.kernel.Planes.LIT_SPECULAR;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.ROUGHNESS;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.SPECULAR;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_LOBE;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.ZERO;

import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.model.Color;
import dev.lanelight.model.Highlight;
import dev.lanelight.model.Material;
import dev.lanelight.model.Term;
import dev.lanelight.model.Vec3;

/** kd·c·(N·L) + ks·S: Lambert's term, and the highlight S of Phong, Blinn or Torrance-Sparrow. */
final class ClassicalBrdf implements Brdf {
  private static final float LOG2_E = 1.442695f;

  /** Highlights below two to this power are 0, which lets the scalar kernel skip them. */
  private static final double MIN_HIGHLIGHT_EXPONENT = -24;

  private static final double MIN_SLOPE = 0.001;

  private final Material material;
  private final Color kd;
  private final Color ks;
  private final boolean hasHighlight;
  private final boolean isPlainPhong;

  /** The cosine below which a whole-number shininess gives no highlight. */
  private final float cutoff;

  ClassicalBrdf(Material material, Color kd, Color ks) {
    this.material = material;
    this.kd = kd;
    this.ks = ks;
    hasHighlight =
        !ks.isBlack() || (material.angleDependent() && material.terms().contains(Term.SPECULAR));
    isPlainPhong =
        hasHighlight
            && material.highlight() == Highlight.PHONG
            && isWhole(material.shininess())
            && !material.angleDependent()
            && !material.metallic();
    cutoff = (float) StrictMath.pow(2, MIN_HIGHLIGHT_EXPONENT / material.shininess());
  }

  @Override
  public void setParameters(SampleBatch batch, MapPlanes maps) {
    batch.tint(DIFFUSE, COLOR, kd);
    batch.tint(SPECULAR, maps.specular, ks);
  }

  @Override
  public void evaluate(SampleBatch batch) {
    if (!hasHighlight) {
      batch.fill(SPECULAR_LOBE, 0);
      return;
    }
    BrdfKernels kernels = BrdfKernels.of(batch.kernels);
    switch (material.highlight()) {
      case PHONG -> {
        kernels.reflectionCosine(batch);
        raiseToShininess(batch);
      }
      case BLINN -> {
        kernels.halfwayCosine(batch);
        raiseToShininess(batch);
      }
      case TORRANCE_SPARROW -> torranceSparrow(batch);
      case GGX -> throw new IllegalStateException("GGX is classical only when it is unlit");
    }
    int coefficient = SPECULAR;
    if (material.angleDependent()) {
      for (int channel = 0; channel < VECTOR; channel += PLANE) {
        kernels.schlick(batch, LIT_SPECULAR + channel, SPECULAR + channel);
      }
      coefficient = LIT_SPECULAR;
    }
    if (material.metallic()) {
      batch.multiplyColors(LIT_SPECULAR, coefficient, COLOR);
    }
  }

  @Override
  public void accumulate(SampleBatch batch, int to, Color intensity) {
    int coefficient = material.angleDependent() || material.metallic() ? LIT_SPECULAR : SPECULAR;
    BrdfKernels.of(batch.kernels)
        .addLight(
            batch,
            to,
            hasHighlight ? coefficient : ZERO,
            (float) intensity.red(),
            (float) intensity.green(),
            (float) intensity.blue());
  }

  @Override
  public boolean addInOnePass(
      SampleBatch batch,
      int to,
      int position,
      int normal,
      int view,
      Vec3 light,
      float w,
      Color intensity) {
    if (isPlainPhong) {
      BrdfKernels.of(batch.kernels)
          .addPhongLight(
              batch,
              to,
              position,
              normal,
              view,
              light,
              w,
              intensity,
              (int) material.shininess(),
              cutoff);
    }
    return isPlainPhong;
  }

  @Override
  public boolean hasHighlight() {
    return hasHighlight;
  }

  /**
   * A plastic that mirrored all of ks would look silvered. So head on it reflects ks times the
   * fraction that ks has of kd + ks, and all of ks only at grazing angles.
   */
  @Override
  public void findAlbedos(SampleBatch batch, float limit) {
    BrdfKernels kernels = BrdfKernels.of(batch.kernels);
    double roughness = equivalentRoughness();
    double fraction =
        material.metallic() || ks.isBlack() ? 1 : sum(ks) / (sum(ks) + sum(material.kd()));
    batch.fill(ROUGHNESS, roughness);
    kernels.grazingGain(
        batch, SCRATCH, (float) fraction, (float) ((1 - fraction) * (1 - roughness)));
    if (material.metallic()) {
      batch.multiplyColors(LIT_SPECULAR, SPECULAR, COLOR);
    }
    kernels.albedos(
        batch, material.metallic() ? LIT_SPECULAR : SPECULAR, SCRATCH, ZERO, ONE, limit);
  }

  /** Returns the r of a GGX lobe of the same width. In tenths, it needs one prefiltered map. */
  private double equivalentRoughness() {
    double alpha =
        switch (material.highlight()) {
          case PHONG -> Math.sqrt(2 / (4 * material.shininess() + 2));
          case BLINN -> Math.sqrt(2 / (material.shininess() + 2));
          default -> Math.min(material.roughness(), 1);
        };
    return Math.rint(10 * Math.sqrt(alpha)) / 10;
  }

  private static double sum(Color color) {
    return color.red() + color.green() + color.blue();
  }

  private static boolean isWhole(double shininess) {
    return shininess >= 1 && shininess == Math.rint(shininess);
  }

  private void raiseToShininess(SampleBatch batch) {
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    double n = material.shininess();
    if (isWhole(n)) {
      math.power(batch, SPECULAR_LOBE, (int) n, cutoff);
    } else {
      math.log2(batch, SPECULAR_LOBE, SPECULAR_LOBE);
      math.exp2(batch, SPECULAR_LOBE, SPECULAR_LOBE, (float) n);
    }
  }

  /** S = D·G·F / (N·V). */
  private void torranceSparrow(SampleBatch batch) {
    BrdfKernels kernels = BrdfKernels.of(batch.kernels);
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    double roughness = Math.max(material.roughness(), MIN_SLOPE);
    int geometry = SCRATCH;
    int fresnel = SCRATCH + PLANE;
    kernels.halfwayCosine(batch);
    kernels.microfacetGeometry(batch, geometry, fresnel);
    kernels.fresnel(batch, fresnel, (float) material.ior());
    kernels.squaredAngle(batch, SPECULAR_LOBE);
    math.exp2(batch, SPECULAR_LOBE, SPECULAR_LOBE, (float) (-LOG2_E / (roughness * roughness)));
    math.multiply(batch, SPECULAR_LOBE, SPECULAR_LOBE, geometry);
    math.multiply(batch, SPECULAR_LOBE, SPECULAR_LOBE, fresnel);
  }
}
