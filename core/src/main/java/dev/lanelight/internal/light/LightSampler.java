package dev.lanelight.internal.light;

import dev.lanelight.internal.kernel.SampleBatch;

/** One kind of light, as a path tracer samples it at each hit. Immutable. */
public interface LightSampler {
  /**
   * Writes {@code TO_LIGHT}, {@code LIGHT_RADIANCE} and {@code LIGHT_DENSITY} for each {@code HIT},
   * from {@code RANDOM}. It may overwrite that and {@code SCRATCH}.
   */
  void sample(SampleBatch batch);

  /** Returns whether {@code TO_LIGHT} is a direction alone, since the light is infinitely far. */
  boolean isDistant();

  /** Returns whether no ray can hit it. Its density is then a probability. */
  default boolean isPunctual() {
    return false;
  }
}
