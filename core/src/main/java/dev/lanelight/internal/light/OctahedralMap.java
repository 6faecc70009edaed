package dev.lanelight.internal.light;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.schedule.Workers;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * A colour for each direction, on an octahedron unfolded about +y. Unlike latitude and longitude,
 * that is read without trigonometry. Texels lie on the corners of cells, so seams need no border.
 *
 * <p>It is filled on first use, by all the threads that ask for it meanwhile.
 */
final class OctahedralMap {
  /** Gives the colour of a unit direction, whichever thread asks. */
  @FunctionalInterface
  interface Source {
    void colorAt(float x, float y, float z, float[] rgb);

    /** Returns whether it varies so sharply there that a point would misjudge a texel's energy. */
    default boolean isSharpAt(float x, float y, float z) {
      return false;
    }
  }

  private static final int SUBSAMPLES = 4;

  private final int cells;
  private final float scale;
  private final Source source;
  private final int[] texels;
  private final AtomicInteger nextRow = new AtomicInteger();
  private final AtomicIntegerArray filledRows;
  private volatile boolean filled;

  /** Takes the colour value that a stored 1 stands for. */
  OctahedralMap(int cells, float scale, Source source) {
    this.cells = cells;
    this.scale = scale;
    this.source = source;
    texels = new int[(cells + 1) * (cells + 1)];
    filledRows = new AtomicIntegerArray(cells + 1);
  }

  /**
   * Adds the colours at octahedral coordinates, in full where a plane of levels equals {@code
   * mapLevel}. It overwrites four planes of weights.
   */
  void addTo(SampleBatch batch, int to, int uv, int level, int mapLevel, int weights) {
    if (!filled) {
      fill();
    }
    EnvironmentKernels kernels = EnvironmentKernels.of(batch.kernels);
    kernels.mapTaps(batch, weights, uv, level, mapLevel, cells, scale);
    kernels.addRadiance(batch, to, texels, 0, weights);
    kernels.addRadiance(batch, to, texels, cells + 1, weights + 2 * PLANE);
  }

  int cells() {
    return cells;
  }

  /** Returns the sum of a texel's channels, in the map's own unit. */
  float brightness(int texel) {
    if (!filled) {
      fill();
    }
    return Rgb9e5.sum(texels[texel]);
  }

  /** Fills it now, on all threads. */
  void fill(Workers workers) {
    if (!filled) {
      workers.forEach(workers.threads(), (worker, task) -> fill());
    }
  }

  /** A thread does not wait for another's last row, but writes the same values itself. */
  private void fill() {
    for (int row = nextRow.getAndIncrement(); row <= cells; row = nextRow.getAndIncrement()) {
      fillRow(row);
    }
    for (int row = 0; row <= cells; row++) {
      if (filledRows.get(row) == 0) {
        fillRow(row);
      }
    }
    filled = true;
  }

  private void fillRow(int row) {
    float[] rgb = new float[3];
    for (int column = 0; column <= cells; column++) {
      if (sample(column, row, rgb)) {
        average(column, row, rgb);
      }
      texels[row * (cells + 1) + column] =
          Rgb9e5.pack(rgb[0] / scale, rgb[1] / scale, rgb[2] / scale);
    }
    filledRows.set(row, 1);
  }

  /** Writes the colour at a point in cells, and returns whether the source is sharp there. */
  private boolean sample(float column, float row, float[] rgb) {
    float u = 2f * column / cells - 1;
    float v = 2f * row / cells - 1;
    float y = 1 - Math.abs(u) - Math.abs(v);
    float x = y < 0 ? Math.copySign(1 - Math.abs(v), u) : u;
    float z = y < 0 ? Math.copySign(1 - Math.abs(u), v) : v;
    float length = (float) Math.sqrt(x * x + y * y + z * z);
    source.colorAt(x / length, y / length, z / length, rgb);
    return source.isSharpAt(x / length, y / length, z / length);
  }

  private void average(int column, int row, float[] rgb) {
    float[] point = new float[3];
    Arrays.fill(rgb, 0);
    for (int y = 0; y < SUBSAMPLES; y++) {
      for (int x = 0; x < SUBSAMPLES; x++) {
        sample(
            column + (x + 0.5f) / SUBSAMPLES - 0.5f, row + (y + 0.5f) / SUBSAMPLES - 0.5f, point);
        for (int channel = 0; channel < 3; channel++) {
          rgb[channel] += point[channel] / (SUBSAMPLES * SUBSAMPLES);
        }
      }
    }
  }
}
