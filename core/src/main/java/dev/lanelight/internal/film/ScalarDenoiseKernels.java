package dev.lanelight.internal.film;

import static dev.lanelight.internal.kernel.Planes.TINY;

/** The reference for {@link DenoiseKernels}. */
final class ScalarDenoiseKernels implements DenoiseKernels {
  @Override
  public void guideDistance(DenoiserRow row, int at, int other, float squaredPixels) {
    int count = row.count;
    for (int i = 0; i < count; i++) {
      float x = row.normalX[at + i] - row.normalX[other + i];
      float y = row.normalY[at + i] - row.normalY[other + i];
      float z = row.normalZ[at + i] - row.normalZ[other + i];
      float depth = row.depth[at + i] - row.depth[other + i];
      row.distance[i] =
          (x * x + y * y + z * z) * row.normalGain
              + depth * depth * row.depthGain[at + i] * (1f / squaredPixels);
    }
  }

  @Override
  public void tapWeight(DenoiserRow row, int at, int other, float tap) {
    int count = row.count;
    for (int i = 0; i < count; i++) {
      float red = row.red[at + i] - row.red[other + i];
      float green = row.green[at + i] - row.green[other + i];
      float blue = row.blue[at + i] - row.blue[other + i];
      float sum =
          row.distance[i]
              + (red * red + green * green + blue * blue)
                  * row.colorGain
                  / (row.variance[at + i] + row.variance[other + i] + TINY);
      float falloff = 1f / (sum * 0.25f + 1f);
      falloff = sum < DenoiserRow.MAX_DISTANCE ? falloff : 0f;
      falloff = falloff * falloff;
      row.distance[i] = falloff * falloff * row.coverage[other + i] * tap;
    }
  }

  @Override
  public void addTap(DenoiserRow row, int other) {
    int count = row.count;
    for (int i = 0; i < count; i++) {
      float weight = row.distance[i];
      row.sumRed[i] = row.sumRed[i] + row.red[other + i] * weight;
      row.sumGreen[i] = row.sumGreen[i] + row.green[other + i] * weight;
      row.sumBlue[i] = row.sumBlue[i] + row.blue[other + i] * weight;
      row.sumVariance[i] = row.sumVariance[i] + row.variance[other + i] * weight * weight;
      row.sumWeight[i] = row.sumWeight[i] + weight;
    }
  }
}
