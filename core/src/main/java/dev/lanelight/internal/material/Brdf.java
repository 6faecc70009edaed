package dev.lanelight.internal.material;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.model.Color;
import dev.lanelight.model.Vec3;

/**
 * A reflectance model with one material's parameters. Immutable.
 *
 * <p>Every integrator lights a batch the same way: {@link #setParameters} once, then {@link
 * #evaluate} and {@link #accumulate} for each light. Between those two, the caller scales {@code
 * N_DOT_L} and {@code SPECULAR_LOBE} by the light's visibility and attenuation.
 */
public interface Brdf {
  /**
   * Writes the parameters that vary by sample, such as {@code DIFFUSE} and {@code SPECULAR}, from
   * {@code COLOR} and the maps. They must outlast {@link #evaluate}.
   */
  void setParameters(SampleBatch batch, MapPlanes maps);

  /** Writes the specular lobe to {@code SPECULAR_LOBE}, from one light's N·L, N·V and L·V. */
  void evaluate(SampleBatch batch);

  /** Adds to a colour what the surface reflects of a light with this intensity. */
  void accumulate(SampleBatch batch, int to, Color intensity);

  /**
   * Adds a light that nothing scales, at the homogeneous position ({@code light}, w), in one pass
   * over these planes and N·V. Returns false, and does nothing, if the model has no such kernel.
   */
  default boolean addInOnePass(
      SampleBatch batch,
      int to,
      int position,
      int normal,
      int view,
      Vec3 light,
      float w,
      Color intensity) {
    return false;
  }

  /** Returns whether there is a specular lobe at all. */
  boolean hasHighlight();

  /**
   * Writes what an environment needs, from N·V: {@code DIFFUSE_ALBEDO} and {@code SPECULAR_ALBEDO},
   * whose sum is at most {@code limit}, and the {@code ROUGHNESS} of the specular lobe.
   */
  void findAlbedos(SampleBatch batch, float limit);
}
