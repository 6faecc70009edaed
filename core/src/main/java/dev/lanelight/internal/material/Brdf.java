package dev.lanelight.internal.material;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.model.Color;

/**
 * A reflectance model with one material's parameters. Immutable.
 *
 * <p>Every integrator lights a batch the same way: {@link #setParameters} once, then {@link
 * #evaluate} and {@link #accumulate} for each light. Between those two, the caller scales {@code
 * N_DOT_L} and {@code HIGHLIGHT} by the light's visibility and attenuation.
 */
public interface Brdf {
  /**
   * Writes the parameters that vary by sample, such as {@code DIFFUSE} and {@code SPECULAR}, from
   * {@code COLOR} and the planes of the specular map. They must outlast {@link #evaluate}.
   */
  void setParameters(SampleBatch batch, int specularMap);

  /** Writes the specular lobe to {@code HIGHLIGHT}, from one light's N·L, N·V and L·V. */
  void evaluate(SampleBatch batch);

  /** Adds to a colour what the surface reflects of a light with this intensity. */
  void accumulate(SampleBatch batch, int to, Color intensity);
}
