package dev.lanelight.internal.film;

import static dev.lanelight.internal.kernel.Planes.TINY;

import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.schedule.Stage;
import dev.lanelight.internal.schedule.TileScheduler;

/**
 * An à-trous wavelet filter (Dammertz and others), guided by normals, depth and each pixel's
 * variance (Schied and others). It filters light divided by albedo, so textures stay sharp.
 */
final class Denoiser {
  private static final int PASSES = 4;
  private static final float[] TAPS = {1 / 16f, 1 / 4f, 3 / 8f, 1 / 4f, 1 / 16f};
  private static final int REACH = 2;

  /** Empty pixels around the frame, as far as the last pass reaches. */
  private static final int MARGIN = REACH << (PASSES - 1);

  /** The factors on squared differences in the first pass. Each pass doubles the first two. */
  private static final float NORMAL_GAIN = 48;

  private static final float COLOR_GAIN = 0.11f;
  private static final float DEPTH_GAIN = 0.05f;

  private static final int VARIANCE = 3;
  private static final int ROWS_A_TASK = 16;

  private final int width;
  private final int height;
  private final int stride;

  /** Red, green, blue and variance: a pass reads one set and writes the other. */
  private float[][] light;

  private float[][] filtered;
  private final float[][] albedo;
  private final float[][] normal;
  private final float[] coverage;
  private final float[] depth;
  private final float[] depthGain;

  Denoiser(int width, int height) {
    this.width = width;
    this.height = height;
    stride = width + MARGIN;
    int length = (height + 2 * MARGIN + 1) * stride + MARGIN + SampleBatch.MAX_LANES;
    light = new float[4][length];
    filtered = new float[4][length];
    albedo = new float[3][length];
    normal = new float[3][length];
    coverage = new float[length];
    depth = new float[length];
    depthGain = new float[length];
  }

  /** Takes a pixel's light from its {@link PathSums}, over the albedo that the same paths met. */
  void setLight(int x, int y, double[] sums, int from, int samples) {
    int at = index(x, y);
    boolean guided = sums[from + PathSums.GUIDED] > 0;
    double albedoSum = 0;
    for (int channel = 0; channel < 3; channel++) {
      albedoSum += sums[from + PathSums.ALBEDO + channel];
      light[channel][at] =
          guided
              ? (float)
                  Math.min(
                      1e9,
                      sums[from + PathSums.SCATTERED + channel]
                          / sums[from + PathSums.ALBEDO + channel])
              : 0;
    }
    double error =
        guided ? Math.clamp(sums[from + PathSums.HALF_DIFFERENCE] / albedoSum, -1e9, 1e9) : 0;
    filtered[VARIANCE][at] = (float) (3 * error * error);
    coverage[at] = (float) (sums[from + PathSums.GUIDED] / samples);
  }

  void setGuides(int x, int y, double[] sums, int from, int samples) {
    int at = index(x, y);
    double guided = Math.max(1, sums[from + PathSums.GUIDED]);
    for (int axis = 0; axis < 3; axis++) {
      albedo[axis][at] = (float) (sums[from + PathSums.ALBEDO + axis] / samples);
      normal[axis][at] = (float) (sums[from + PathSums.NORMAL + axis] / guided);
    }
    depth[at] = (float) (sums[from + PathSums.DEPTH] / guided);
  }

  /** Filters the light, and adds it times the albedo to a frame's colour planes. */
  void addTo(float[][] planes, View view, TileScheduler<?> scheduler) {
    scheduler.workers().forEach(height, (worker, y) -> prepareRow(y, view));
    for (int pass = 0; pass < PASSES; pass++) {
      int number = pass;
      scheduler.forEach(
          Math.ceilDiv(height, ROWS_A_TASK),
          (state, task) -> {
            DenoiserRow row = newRow(number);
            for (int y = task * ROWS_A_TASK; y < Math.min(height, (task + 1) * ROWS_A_TASK); y++) {
              for (int x = 0; x < width; x += DenoiserRow.CAPACITY) {
                row.count = Math.min(DenoiserRow.CAPACITY, width - x);
                filterRun(row, index(x, y), 1 << number, DenoiseKernels.of(state.batch.kernels));
              }
            }
            state.profiler.lap(Stage.DENOISE);
          });
      float[][] written = filtered;
      filtered = light;
      light = written;
    }
    scheduler.workers().forEach(height, (worker, y) -> addRow(planes, y));
  }

  private int index(int x, int y) {
    return (y + MARGIN) * stride + MARGIN + x;
  }

  /** One pixel's halves say little about its variance, so it is averaged over its neighbours. */
  private void prepareRow(int y, View view) {
    for (int at = index(0, y); at < index(width, y); at++) {
      float sum = 0;
      float weights = TINY;
      for (int dy = -REACH; dy <= REACH; dy++) {
        for (int dx = -REACH; dx <= REACH; dx++) {
          int other = at + dy * stride + dx;
          float weight = TAPS[dy + REACH] * TAPS[dx + REACH] * coverage[other];
          sum += weight * filtered[VARIANCE][other];
          weights += weight;
        }
      }
      // A pixel that only the guides have seen takes any neighbour's light.
      light[VARIANCE][at] = coverage[at] > 0 ? sum / weights : 1e18f;
      float pixel = (float) view.step() * (view.parallel() ? 1 : depth[at]);
      float across = slope(at, 1);
      float down = slope(at, stride);
      depthGain[at] = DEPTH_GAIN / (across * across + down * down + pixel * pixel + 1e-30f);
    }
  }

  /** The lesser of two differences, since the other may cross an edge. */
  private float slope(int at, int step) {
    return Math.min(Math.abs(depth[at + step] - depth[at]), Math.abs(depth[at - step] - depth[at]));
  }

  private DenoiserRow newRow(int pass) {
    DenoiserRow row = new DenoiserRow();
    row.red = light[0];
    row.green = light[1];
    row.blue = light[2];
    row.variance = light[VARIANCE];
    row.coverage = coverage;
    row.normalX = normal[0];
    row.normalY = normal[1];
    row.normalZ = normal[2];
    row.depth = depth;
    row.depthGain = depthGain;
    row.normalGain = NORMAL_GAIN * (1 << pass);
    row.colorGain = COLOR_GAIN * (1 << pass);
    return row;
  }

  private void filterRun(DenoiserRow row, int at, int step, DenoiseKernels kernels) {
    row.clearSums();
    boolean shown = false;
    for (int i = 0; i < row.count; i++) {
      shown |= albedo[0][at + i] > 0;
    }
    for (int dy = -REACH; shown && dy <= REACH; dy++) {
      for (int dx = -REACH; dx <= REACH; dx++) {
        int other = at + step * (dy * stride + dx);
        kernels.guideDistance(row, at, other, Math.max(1, step * step * (dx * dx + dy * dy)));
        kernels.tapWeight(row, at, other, TAPS[dy + REACH] * TAPS[dx + REACH]);
        kernels.addTap(row, other);
      }
    }
    for (int i = 0; i < row.count; i++) {
      boolean found = row.sumWeight[i] > 1e-9f;
      float scale = found ? 1 / row.sumWeight[i] : 0;
      filtered[0][at + i] = found ? row.sumRed[i] * scale : row.red[at + i];
      filtered[1][at + i] = found ? row.sumGreen[i] * scale : row.green[at + i];
      filtered[2][at + i] = found ? row.sumBlue[i] * scale : row.blue[at + i];
      filtered[VARIANCE][at + i] =
          found ? row.sumVariance[i] * scale * scale : row.variance[at + i];
    }
  }

  private void addRow(float[][] planes, int y) {
    for (int channel = 0; channel < 3; channel++) {
      for (int x = 0, at = index(0, y); x < width; x++, at++) {
        planes[channel][y * width + x] += light[channel][at] * albedo[channel][at];
      }
    }
  }
}
