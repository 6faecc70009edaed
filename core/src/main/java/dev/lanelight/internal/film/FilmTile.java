package dev.lanelight.internal.film;

import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.RESULT;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.model.Color;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One tile's framebuffer: planes of premultiplied red, green, blue and alpha, without the
 * background. One thread owns a canvas, and resolves it to the picture while it is in cache.
 */
public final class FilmTile {
  /** The offset of the alpha plane; the colours precede it, each {@link Tile#AREA} long. */
  public static final int COVERAGE = 3 * Tile.AREA;

  private static final int CHANNELS = 4;

  private final Tile tile;
  private final SampleBatch batch;
  private final float[] planes = new float[CHANNELS * Tile.AREA];
  private final int[] pixels = new int[Tile.AREA];
  private final int[] packed = new int[PLANE];

  public FilmTile(Tile tile, SampleBatch batch) {
    this.tile = tile;
    this.batch = batch;
  }

  public float[] planes() {
    return planes;
  }

  public void clear() {
    for (int plane = 0; plane < planes.length; plane += Tile.AREA) {
      Arrays.fill(planes, plane, plane + tile.height * Tile.STRIDE, 0);
    }
  }

  /** Writes the batch's result and alpha over whatever its pixel indices hold. */
  public void store() {
    for (int channel = 0; channel < CHANNELS; channel++) {
      ResolveKernels.of(batch.kernels)
          .store(batch, RESULT + channel * PLANE, planes, channel * Tile.AREA);
    }
  }

  /**
   * Adds the batch behind what its pixel indices hold: front to back, I = kp·Ibehind + (1 −
   * kp)·Isurface.
   */
  public void blendBehind() {
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    int share = coverBehind();
    for (int channel = 0; channel < 3; channel++) {
      ResolveKernels.of(batch.kernels).load(batch, SCRATCH, planes, channel * Tile.AREA);
      math.addProduct(batch, SCRATCH, RESULT + channel * PLANE, share);
      ResolveKernels.of(batch.kernels).store(batch, SCRATCH, planes, channel * Tile.AREA);
    }
  }

  /** Does the same for alpha alone, and returns the plane of the share that each sample got. */
  public int coverBehind() {
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    int share = SCRATCH + PLANE;
    ResolveKernels.of(batch.kernels).load(batch, SCRATCH, planes, COVERAGE);
    math.scale(batch, share, SCRATCH, -1, 1);
    math.multiply(batch, share, share, ALPHA);
    math.addProduct(batch, SCRATCH, share, ONE);
    ResolveKernels.of(batch.kernels).store(batch, SCRATCH, planes, COVERAGE);
    return share;
  }

  /** Averages the samples of each pixel, adds the background, and writes the tile's pixels. */
  public void resolve(Film output) {
    int across = output.samplesAcross();
    ResolveKernels kernels = ResolveKernels.of(batch.kernels);
    if (output.options().layer() == RenderOptions.Layer.DEPTH) {
      DepthLayer.resolve(planes, tile, output);
      return;
    }
    for (int shrink = 2; shrink <= across; shrink *= 2) {
      for (int plane = 0; plane < planes.length; plane += Tile.AREA) {
        for (int y = 0; y < tile.height / shrink; y++) {
          kernels.halve(
              planes, tile.width / shrink, plane + 2 * y * Tile.STRIDE, plane + y * Tile.STRIDE);
        }
      }
    }
    int width = tile.width / across;
    for (int y = 0; y < tile.height / across; y++) {
      int row = y * Tile.STRIDE;
      int to = output.rowStart(tile, y);
      addBackground(output.background(), row, width);
      for (int channel = 0; output.picture().hasPlanes() && channel < CHANNELS; channel++) {
        System.arraycopy(
            planes, channel * Tile.AREA + row, output.picture().plane(channel), to, width);
      }
      encode(output, planes, width, row, Tile.AREA);
      System.arraycopy(packed, 0, output.picture().argb(), to, width);
    }
  }

  /**
   * Starts the short way, for opaque surfaces at one sample a pixel: each batch is packed at once,
   * so only one plane is scattered, and the background is never converted.
   */
  public void clearPixels(Film output) {
    Arrays.fill(pixels, 0, tile.height * Tile.STRIDE, output.backgroundPixel());
  }

  public void storePixels(Film output) {
    encode(output, batch.planes, batch.count, RESULT, PLANE);
    ResolveKernels.of(batch.kernels).storePixels(batch, packed, pixels);
  }

  public void resolvePixels(Film output) {
    for (int y = 0; y < tile.height; y++) {
      System.arraycopy(
          pixels, y * Tile.STRIDE, output.picture().argb(), output.rowStart(tile, y), tile.width);
    }
  }

  private void addBackground(@Nullable Color background, int row, int width) {
    ResolveKernels kernels = ResolveKernels.of(batch.kernels);
    if (background == null) {
      for (int plane = 0; plane < COVERAGE; plane += Tile.AREA) {
        kernels.unpremultiply(planes, width, plane + row, COVERAGE + row);
      }
    } else {
      kernels.addBackground(planes, width, row, COVERAGE + row, (float) background.red());
      kernels.addBackground(
          planes, width, Tile.AREA + row, COVERAGE + row, (float) background.green());
      kernels.addBackground(
          planes, width, 2 * Tile.AREA + row, COVERAGE + row, (float) background.blue());
      Arrays.fill(planes, COVERAGE + row, COVERAGE + row + width, 1);
    }
  }

  private void encode(Film output, float[] colors, int count, int red, int step) {
    output.encode(ResolveKernels.of(batch.kernels), colors, count, red, step, packed);
  }
}
