package dev.lanelight.internal.film;

import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.RESULT;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.Picture;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;

/** Writes the samples of a layer that has one at each pixel's centre, which need no filter. */
final class CenterSamples {
  /** A float holds a half of an int exactly. */
  private static final int HALF_BITS = 16;

  /** Odd, so that the colours of 2²⁴ numbers all differ, and such that neighbours differ much. */
  private static final int COLOR_HASH = 0x9e3779;

  private final Tile tile;
  private final SampleBatch batch;
  private final int[] targets = new int[SampleBatch.CAPACITY];

  CenterSamples(Tile tile, SampleBatch batch) {
    this.tile = tile;
    this.batch = batch;
  }

  /** Writes an integer for each sample to {@code RESULT}. */
  static void writeNumbers(SampleBatch batch, int[] numbers) {
    for (int i = 0; i < batch.count; i++) {
      batch.planes[RESULT + i] = numbers[i] >>> HALF_BITS;
      batch.planes[RESULT + Y + i] = (char) numbers[i];
      batch.planes[RESULT + Z + i] = 0;
    }
  }

  /** Writes the batch's {@code RESULT} to the pixels of its samples. */
  void store(Film film) {
    Picture picture = film.picture();
    int corner = film.rowStart(tile, 0);
    int rowGap = picture.width() - Tile.STRIDE;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      int pixelIndex = batch.pixelIndices[i];
      targets[i] =
          corner + pixelIndex + ((pixelIndex * Tile.ROW_FACTOR) >> Tile.ROW_SHIFT) * rowGap;
    }
    if (film.channel().filter() == Channel.Filter.CENTER_NUMBER) {
      storeNumbers(picture, film.channel().noNumber());
      return;
    }
    for (int channel = 0; channel < picture.channels(); channel++) {
      float[] plane = picture.plane(channel);
      for (int i = 0, from = RESULT + channel * PLANE; i < count; i++) {
        plane[targets[i]] = batch.planes[from + i];
      }
    }
  }

  /** Does the same for the covered samples of a tile's planes. */
  void storeCovered(Film film, float[] planes) {
    ResolveKernels kernels = ResolveKernels.of(batch.kernels);
    for (int row = 0; row < tile.height * Tile.STRIDE; row += Tile.STRIDE) {
      batch.count = 0;
      for (int pixelIndex = row; pixelIndex < row + tile.width; pixelIndex++) {
        batch.pixelIndices[batch.count] = pixelIndex;
        batch.count += planes[FilmTile.ALPHA_PLANE + pixelIndex] > 0 ? 1 : 0;
      }
      batch.padPixelIndices();
      for (int channel = 0; channel < 3; channel++) {
        kernels.gather(batch, RESULT + channel * PLANE, planes, channel * Tile.AREA);
      }
      store(film);
    }
  }

  private void storeNumbers(Picture picture, int none) {
    for (int i = 0; i < batch.count; i++) {
      int number =
          ((int) batch.planes[RESULT + i] << HALF_BITS) | (int) batch.planes[RESULT + Y + i];
      if (!picture.hasPixels()) {
        picture.numbers()[targets[i]] = number;
        continue;
      }
      picture.argb()[targets[i]] = 0xff000000 | ((number - none) * COLOR_HASH);
      for (int channel = 0; picture.hasPlanes() && channel < 4; channel++) {
        picture.plane(channel)[targets[i]] = channel == 3 ? 1 : number;
      }
    }
  }
}
