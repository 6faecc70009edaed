package dev.lanelight.internal.material;

import static dev.lanelight.internal.kernel.Planes.DIFFUSE_ALBEDO;
import static dev.lanelight.internal.kernel.Planes.DIRECTION;
import static dev.lanelight.internal.kernel.Planes.NORMAL;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.RANDOM;
import static dev.lanelight.internal.kernel.Planes.RANDOM_LOBE;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.SPECULAR;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_ALBEDO;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_CHANCE;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.VIEW;

import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.sampling.SamplingKernels;
import dev.lanelight.model.Color;

/**
 * The lobes of any {@link Brdf} as a path tracer needs them, from its albedos and roughness. So no
 * surface reflects more than it receives, and a classical highlight is a GGX lobe of its width.
 */
public final class Bsdf {
  private static final int CIRCLE = SCRATCH;
  private static final int HALFWAY = SCRATCH + VECTOR;

  private final SampleBatch batch;
  private boolean hasHighlight;
  private boolean isMetalRough;

  public Bsdf(SampleBatch batch) {
    this.batch = batch;
  }

  /** Starts on a batch whose BRDF has its parameters, and writes its albedos. */
  public void begin(PreparedMaterial prepared) {
    hasHighlight = prepared.brdf().hasHighlight();
    isMetalRough = prepared.isMetalRough();
    BsdfKernels kernels = BsdfKernels.of(batch.kernels);
    kernels.faceForward(batch);
    if (hasHighlight) {
      kernels.liftReflection(batch);
      PlaneKernels.of(batch.kernels).normalize(batch, NORMAL, NORMAL, ONE);
      kernels.faceForward(batch);
    }
    Color kr = isMetalRough ? Color.BLACK : prepared.material().reflect();
    double mirrored = Math.max(kr.red(), Math.max(kr.green(), kr.blue()));
    prepared.brdf().findAlbedos(batch, (float) Math.max(0, 1 - mirrored));
    if (!hasHighlight) {
      batch.fill(SPECULAR_CHANCE, 0);
      return;
    }
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    math.dot(batch, SPECULAR_CHANCE, SPECULAR_ALBEDO, ONE);
    math.dot(batch, SCRATCH, DIFFUSE_ALBEDO, ONE);
    math.addProduct(batch, SCRATCH, SPECULAR_CHANCE, ONE);
    SamplingKernels.of(batch.kernels).divide(batch, SPECULAR_CHANCE, SPECULAR_CHANCE, SCRATCH);
  }

  /** Writes a {@code DIRECTION}, from {@code RANDOM} and {@code RANDOM_LOBE}. */
  public void sample() {
    BsdfKernels kernels = BsdfKernels.of(batch.kernels);
    SamplingKernels.of(batch.kernels).unitCircle(batch, CIRCLE, RANDOM + PLANE);
    kernels.sampleCap(batch, DIRECTION, NORMAL, RANDOM, CIRCLE);
    PlaneKernels.of(batch.kernels).normalize(batch, DIRECTION, DIRECTION, ONE);
    if (hasHighlight) {
      kernels.stretchByAlpha(batch, HALFWAY, VIEW);
      kernels.sampleCap(batch, HALFWAY, HALFWAY, RANDOM, CIRCLE);
      kernels.stretchByAlpha(batch, HALFWAY, HALFWAY);
      kernels.reflectIfChosen(batch, DIRECTION, HALFWAY, RANDOM_LOBE);
    }
  }

  /** Writes {@code BSDF} and {@code BSDF_DENSITY} for the {@code DIRECTION}. */
  public void evaluate() {
    BsdfKernels kernels = BsdfKernels.of(batch.kernels);
    kernels.diffuseLobe(batch, DIRECTION);
    if (hasHighlight) {
      kernels.halfAngles(batch, SCRATCH, SCRATCH + PLANE, DIRECTION);
      kernels.microfacetLobe(batch, SCRATCH + PLANE);
      kernels.addSpecular(
          batch, isMetalRough ? SPECULAR : SPECULAR_ALBEDO, SCRATCH, isMetalRough ? 1 : 0);
    }
  }
}
