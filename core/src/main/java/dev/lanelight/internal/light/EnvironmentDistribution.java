package dev.lanelight.internal.light;

import static dev.lanelight.internal.kernel.Planes.Y;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.sampling.Distribution;

/**
 * A density over the cells of an {@link OctahedralMap}, by what each has above the mean radiance.
 * Sampling the material finds the rest better (Karlík and others, 2019). Immutable.
 */
final class EnvironmentDistribution {
  private final int cells;
  private final Distribution rows;
  private final Distribution columns;

  /** Over the unit square, at the index of each cell's top left texel. */
  private final float[] densities;

  private final boolean isEmpty;

  EnvironmentDistribution(OctahedralMap map) {
    cells = map.cells();
    densities = new float[(cells + 1) * (cells + 1)];
    double mean = 0;
    for (int row = 0; row < cells; row++) {
      mean += findBrightness(map, row);
    }
    rows = new Distribution(1, cells);
    columns = new Distribution(cells, cells);
    float[] weights = new float[cells];
    float[] rowWeights = new float[cells];
    for (int row = 0; row < cells; row++) {
      findWeights(row, (float) (mean / (4 * Math.PI)), weights);
      rowWeights[row] = (float) columns.setRow(row, weights);
    }
    isEmpty = !(rows.setRow(0, rowWeights) > 0);
    for (int row = 0; row < cells; row++) {
      findDensities(row);
    }
  }

  boolean isEmpty() {
    return isEmpty;
  }

  /** Replaces a pair of random numbers with coordinates on the map. */
  void sample(SampleBatch batch, int uv) {
    rows.sample(batch, uv + Y, null);
    System.arraycopy(batch.lower, 0, batch.upper, 0, batch.count);
    columns.sample(batch, uv, batch.upper);
    float[] p = batch.planes;
    float cell = 1f / cells;
    for (int i = 0; i < batch.count; i++) {
      p[uv + i] = (batch.lower[i] + p[uv + i]) * cell;
      p[uv + Y + i] = (batch.upper[i] + p[uv + Y + i]) * cell;
    }
  }

  /** Multiplies a plane by the density of the cells that a lookup has left in {@code upper}. */
  void scaleByDensity(SampleBatch batch, int plane) {
    for (int i = 0; i < batch.count; i++) {
      batch.planes[plane + i] *= densities[batch.upper[i]];
    }
  }

  /** Leaves each cell's brightness in its density, and returns the row's integral. */
  private double findBrightness(OctahedralMap map, int row) {
    double sum = 0;
    for (int column = 0, at = row * (cells + 1); column < cells; column++, at++) {
      densities[at] =
          (map.brightness(at)
                  + map.brightness(at + 1)
                  + map.brightness(at + cells + 1)
                  + map.brightness(at + cells + 2))
              / 4;
      sum += densities[at] * solidAngle(column, row);
    }
    return sum;
  }

  private void findWeights(int row, float mean, float[] weights) {
    for (int column = 0; column < cells; column++) {
      float excess = densities[row * (cells + 1) + column] - mean;
      weights[column] = excess > 0 ? excess * solidAngle(column, row) : 0;
    }
  }

  private void findDensities(int row) {
    float scale = isEmpty ? 0 : rows.probability(0, row) * cells * cells;
    for (int column = 0; column < cells; column++) {
      densities[row * (cells + 1) + column] = scale * columns.probability(row, column);
    }
  }

  private float solidAngle(int column, int row) {
    float side = 2f / cells;
    float u = Math.abs((column + 0.5f) * side - 1);
    float v = Math.abs((row + 0.5f) * side - 1);
    float y = 1 - u - v;
    float fold = y < 0 ? y : 0;
    float squared = (u + fold) * (u + fold) + y * y + (v + fold) * (v + fold);
    return side * side / (squared * (float) Math.sqrt(squared));
  }
}
