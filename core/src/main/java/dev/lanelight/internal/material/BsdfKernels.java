package dev.lanelight.internal.material;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.SampleBatch;

/**
 * Samples and evaluates Lambert's and the GGX lobe, for path tracing. Arguments of type int name
 * planes.
 */
public interface BsdfKernels {
  BsdfKernels SCALAR = new ScalarBsdfKernels();

  /** Returns the twin that a back end runs. */
  static BsdfKernels of(Kernels kernels) {
    return kernels.vectorTwin(KernelGroup.BSDF) instanceof BsdfKernels twin ? twin : SCALAR;
  }

  float INVERSE_PI = (float) (1 / Math.PI);

  /** The least N·V of a shading normal that is used. */
  float MIN_N_DOT_V = 1e-3f;

  /** The sine of the angle above the surface that a mirror direction is lifted to. */
  float MIN_ELEVATION = 0.05f;

  /**
   * Replaces {@code NORMAL} with the geometric one where it faces away from the ray or is no
   * number, and writes N·V.
   */
  void faceForward(SampleBatch batch);

  /**
   * Tilts {@code NORMAL} where it would mirror V into the surface, which looks black. Its length
   * changes.
   */
  void liftReflection(SampleBatch batch);

  /**
   * Writes a vector plus a uniform point of the spherical cap about N that it can see (Dupuy and
   * Benyoub). For N itself the sum has a cosine distribution.
   *
   * @param circle a point on the unit circle, which takes the place of a second random number
   */
  void sampleCap(SampleBatch batch, int to, int vector, int u, int circle);

  /** Scales a vector's part across N by α, and normalises it. */
  void stretchByAlpha(SampleBatch batch, int to, int vector);

  /**
   * Replaces a direction with V mirrored about a unit vector, where u is below {@code
   * SPECULAR_CHANCE}.
   */
  void reflectIfChosen(SampleBatch batch, int to, int halfway, int u);

  /**
   * Writes the diffuse part of {@code BSDF} and {@code BSDF_DENSITY} for unit directions, and N·L.
   * All are 0 below the surface.
   */
  void diffuseLobe(SampleBatch batch, int direction);

  /**
   * Writes V·H and the squared sine of the angle between N and H, which keeps its digits in a
   * narrow lobe.
   */
  void halfAngles(SampleBatch batch, int viewDotHalf, int sineSquared, int direction);

  /**
   * Writes D·Vis·(N·L) to {@code SPECULAR_LOBE}, and adds the density of visible normals to {@code
   * BSDF_DENSITY}.
   */
  void microfacetLobe(SampleBatch batch, int sineSquared);

  /** Adds that lobe to {@code BSDF}, times Schlick's term with a grazing part of 0 or 1. */
  void addSpecular(SampleBatch batch, int f0, int viewDotHalf, float grazing);
}
