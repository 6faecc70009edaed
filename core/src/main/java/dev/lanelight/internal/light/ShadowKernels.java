package dev.lanelight.internal.light;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.Planes;
import dev.lanelight.internal.kernel.SampleBatch;

/**
 * Shadow-map lookups with a normal offset and percentage-closer filtering. Arguments of type int
 * name {@link Planes}, unless they are said not to.
 */
public interface ShadowKernels {
  ShadowKernels SCALAR = new ScalarShadowKernels();

  /** Returns the twin that a back end runs. */
  static ShadowKernels of(Kernels kernels) {
    return kernels.vectorTwin(KernelGroup.SHADOW) instanceof ShadowKernels twin ? twin : SCALAR;
  }

  /** The filter reads texels up to this far from a sample, in x and in y. */
  float FILTER_RADIUS = 1.5f;

  /** The offset, in texels, from a surface that faces the map; it covers snapping and rounding. */
  float MIN_OFFSET = 0.3f;

  /**
   * Offsets {@code HIT} off its face just far enough that the face stays behind every texel that
   * the filter reads, so no surface shadows itself at any scale. The rows are a view's four, then
   * its right and up axes; {@code texel} is a texel's size where W is 1.
   */
  void offsetAlongNormal(SampleBatch batch, int to, float[] rows, float texel);

  /**
   * Writes the column, row and reversed depth of the positions that fall in a map, which starts at
   * row {@code top} of its array. The others are left alone.
   */
  void project(
      SampleBatch batch, int to, int position, float[] rows, float width, float height, float top);

  /**
   * Writes to {@code upper} the top left of the 3×3 texels around each sample, at most index {@code
   * last} in a map with {@code stride} texels a row, and replaces the column and row with the
   * offset from the middle texel.
   */
  void filterTaps(SampleBatch batch, int projected, int stride, int last);

  /**
   * Adds to {@code LIGHT_SCALE} the light that passes three texels, {@code offset} past those of
   * {@link #filterTaps}. Their row weighs base + slope · the row offset; three rows make a box two
   * texels wide.
   */
  void filterRow(
      SampleBatch batch, int projected, float[] map, int offset, float base, float slope);
}
