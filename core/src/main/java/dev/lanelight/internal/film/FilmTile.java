package dev.lanelight.internal.film;

import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.RESULT;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.TRANSMITTANCE;
import static dev.lanelight.internal.kernel.Planes.ZERO;

import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.model.Color;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One tile's framebuffer: planes of premultiplied red, green, blue and alpha, without the
 * background. One thread owns it, and resolves it to the picture while it is in cache.
 */
public final class FilmTile {
  /** The offset of the alpha plane; the colours precede it, each {@link Tile#AREA} long. */
  public static final int ALPHA_PLANE = 3 * Tile.AREA;

  private static final int COMPONENTS = 4;

  private final Tile tile;
  private final SampleBatch batch;
  private final CenterSamples centers;
  private final float[] planes = new float[COMPONENTS * Tile.AREA];
  private final int[] pixels = new int[Tile.AREA];
  private final int[] packed = new int[PLANE];
  private final Absorption absorption = new Absorption();

  public FilmTile(Tile tile, SampleBatch batch) {
    this.tile = tile;
    this.batch = batch;
    centers = new CenterSamples(tile, batch);
  }

  public float[] planes() {
    return planes;
  }

  public Absorption absorption() {
    return absorption;
  }

  public void clear() {
    absorption.clear();
    for (int plane = 0; plane < planes.length; plane += Tile.AREA) {
      Arrays.fill(planes, plane, plane + tile.height * Tile.STRIDE, 0);
    }
  }

  /**
   * Starts a tile of opaque surfaces, in which each sample is stored at most once. At one sample a
   * pixel each batch is finished at once, and the background is never converted.
   */
  public void beginOpaque(Film film) {
    if (film.isCentered()) {
      resolveEmpty(film);
    } else if (film.takesSamplesAsPixels()) {
      Arrays.fill(pixels, 0, tile.height * Tile.STRIDE, film.backgroundPixel());
    } else if (film.channel().filter() == Channel.Filter.NEAREST_DEPTH) {
      Arrays.fill(planes, 0, tile.height * Tile.STRIDE, Float.POSITIVE_INFINITY);
    } else {
      clear();
    }
  }

  /** Stores the batch's result and alpha. */
  public void storeOpaque(Film film) {
    ResolveKernels kernels = ResolveKernels.of(batch.kernels);
    if (film.isCentered()) {
      centers.store(film);
    } else if (film.takesSamplesAsPixels()) {
      encode(film, batch.planes, batch.count, RESULT, PLANE);
      kernels.scatterPixels(batch, packed, pixels);
    } else {
      int components = film.channel().filter() == Channel.Filter.NEAREST_DEPTH ? 1 : COMPONENTS;
      kernels.scatter(batch, RESULT, planes, 0, components);
    }
  }

  /** Writes the pixels of a tile that {@link #beginOpaque} started. */
  public void finishOpaque(Film film) {
    if (film.isCentered()) {
      return;
    }
    if (film.takesSamplesAsPixels()) {
      for (int y = 0; y < tile.height; y++) {
        System.arraycopy(
            pixels, y * Tile.STRIDE, film.picture().argb(), film.rowStart(tile, y), tile.width);
      }
    } else if (film.channel().filter() == Channel.Filter.NEAREST_DEPTH) {
      DepthResolver.resolve(planes, tile, film);
    } else {
      resolve(film);
    }
  }

  /**
   * Blends the batch behind what its samples hold, front to back.
   *
   * @param isGlass whether the batch has a {@code TRANSMITTANCE}
   */
  public void blendBehind(boolean isGlass) {
    if (isGlass || absorption.isUsed()) {
      absorption.blendBehind(batch, planes, isGlass);
      return;
    }
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    int weight = blendAlphaBehind();
    for (int component = 0; component < 3; component++) {
      ResolveKernels.of(batch.kernels).gather(batch, SCRATCH, planes, component * Tile.AREA);
      math.addProduct(batch, SCRATCH, RESULT + component * PLANE, weight);
      ResolveKernels.of(batch.kernels).scatter(batch, SCRATCH, planes, component * Tile.AREA, 1);
    }
  }

  /** Does the same for alpha alone, and returns the plane of each sample's blend weight. */
  public int blendAlphaBehind() {
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    int weight = SCRATCH + PLANE;
    ResolveKernels.of(batch.kernels).gather(batch, SCRATCH, planes, ALPHA_PLANE);
    math.scale(batch, weight, SCRATCH, -1, 1);
    math.multiply(batch, weight, weight, ALPHA);
    math.addProduct(batch, SCRATCH, weight, ONE);
    ResolveKernels.of(batch.kernels).scatter(batch, SCRATCH, planes, ALPHA_PLANE, 1);
    return weight;
  }

  /** Averages the samples of each pixel, adds the background, and writes the tile's pixels. */
  public void resolve(Film film) {
    int perAxis = film.samplesPerAxis();
    if (film.isCentered()) {
      resolveEmpty(film);
      centers.storeCovered(film, planes);
      return;
    }
    if (film.channel().filter() == Channel.Filter.NEAREST_DEPTH) {
      for (int i = 0; i < tile.height * Tile.STRIDE; i++) {
        planes[i] = planes[ALPHA_PLANE + i] > 0 ? planes[i] : Float.POSITIVE_INFINITY;
      }
      DepthResolver.resolve(planes, tile, film);
      return;
    }
    downsample(planes, perAxis);
    if (absorption.isUsed()) {
      downsample(absorption.planes(), perAxis);
    }
    int width = tile.width / perAxis;
    for (int y = 0; y < tile.height / perAxis; y++) {
      int row = y * Tile.STRIDE;
      if (film.isPostProcessed() || absorption.isUsed()) {
        loadRow(planes, row, RESULT, width);
        if (absorption.isUsed()) {
          loadRow(absorption.planes(), row, TRANSMITTANCE, width);
        }
        postProcess(film, y, absorption.isUsed());
        continue;
      }
      int to = film.rowStart(tile, y);
      addBackground(film.background(), row, width);
      for (int component = 0; film.picture().hasPlanes() && component < COMPONENTS; component++) {
        System.arraycopy(
            planes, component * Tile.AREA + row, film.picture().plane(component), to, width);
      }
      encode(film, planes, width, row, Tile.AREA);
      System.arraycopy(packed, 0, film.picture().argb(), to, width);
    }
  }

  /** Writes the pixels of a tile in which there is no surface. */
  public void resolveEmpty(Film film) {
    int perAxis = film.samplesPerAxis();
    batch.count = tile.width / perAxis;
    for (int y = 0; y < tile.height / perAxis; y++) {
      if (film.isPostProcessed()
          && film.postProcessor()
              .showsBackdrop(batch, tile.left / perAxis, tile.top / perAxis + y)) {
        batch.copy(RESULT, ZERO);
        batch.fill(ALPHA, 0);
        postProcess(film, y, false);
      } else {
        film.fillBackground(tile, y);
      }
    }
  }

  private void downsample(float[] samples, int perAxis) {
    ResolveKernels kernels = ResolveKernels.of(batch.kernels);
    for (int factor = 2; factor <= perAxis; factor *= 2) {
      for (int plane = 0; plane < samples.length; plane += Tile.AREA) {
        for (int y = 0; y < tile.height / factor; y++) {
          kernels.downsample(
              samples, tile.width / factor, plane + 2 * y * Tile.STRIDE, plane + y * Tile.STRIDE);
        }
      }
    }
  }

  /** Copies one row of each of a tile's planes to the batch. */
  private void loadRow(float[] from, int row, int to, int width) {
    batch.count = width;
    for (int plane = 0; plane < from.length / Tile.AREA; plane++) {
      System.arraycopy(from, plane * Tile.AREA + row, batch.planes, to + plane * PLANE, width);
    }
  }

  private void postProcess(Film film, int y, boolean tinted) {
    int perAxis = film.samplesPerAxis();
    film.postProcessor()
        .finishRow(batch, film.picture(), tile.left / perAxis, tile.top / perAxis + y, tinted);
    encode(film, batch.planes, batch.count, RESULT, PLANE);
    System.arraycopy(packed, 0, film.picture().argb(), film.rowStart(tile, y), batch.count);
  }

  private void addBackground(@Nullable Color background, int row, int width) {
    ResolveKernels kernels = ResolveKernels.of(batch.kernels);
    if (background == null) {
      for (int plane = 0; plane < ALPHA_PLANE; plane += Tile.AREA) {
        kernels.unpremultiply(planes, width, plane + row, ALPHA_PLANE + row);
      }
    } else {
      kernels.addBackground(planes, width, row, ALPHA_PLANE + row, (float) background.red());
      kernels.addBackground(
          planes, width, Tile.AREA + row, ALPHA_PLANE + row, (float) background.green());
      kernels.addBackground(
          planes, width, 2 * Tile.AREA + row, ALPHA_PLANE + row, (float) background.blue());
      Arrays.fill(planes, ALPHA_PLANE + row, ALPHA_PLANE + row + width, 1);
    }
  }

  private void encode(Film film, float[] colors, int count, int red, int step) {
    film.encode(ResolveKernels.of(batch.kernels), colors, count, red, step, packed);
  }
}
