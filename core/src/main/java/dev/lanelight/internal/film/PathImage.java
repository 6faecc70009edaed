package dev.lanelight.internal.film;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.schedule.TileScheduler;
import org.jspecify.annotations.Nullable;

/** A path-traced frame before its background: premultiplied colour and alpha, and its denoiser. */
public final class PathImage {
  /** Keeps the squares that the denoiser takes finite. */
  private static final double MAX_VALUE = 1e18;

  private final int width;
  private final int height;
  private final float[][] planes;
  private final @Nullable Denoiser denoiser;

  public PathImage(int width, int height, boolean denoised) {
    this.width = width;
    this.height = height;
    planes = new float[4][width * height];
    denoiser = denoised ? new Denoiser(width, height) : null;
  }

  public boolean suits(RenderOptions options) {
    return width == options.width()
        && height == options.height()
        && (denoiser != null) == options.denoise();
  }

  /** Takes a block's scattered light, once its whole paths have ended. */
  public void storeScattered(PathSums block, Tile tile, int samples) {
    for (int y = 0; y < tile.height; y++) {
      for (int x = 0; x < tile.width; x++) {
        int at = PathSums.LENGTH * (y * PathSums.SIDE + x);
        for (int channel = 0; channel < 3; channel++) {
          block.sums[at + channel] = Math.min(block.sums[at + channel], MAX_VALUE);
          planes[channel][(tile.top + y) * width + tile.left + x] =
              denoiser == null
                  ? (float) (block.sums[at + PathSums.SCATTERED + channel] / samples)
                  : 0;
        }
        if (denoiser != null) {
          denoiser.setLight(tile.left + x, tile.top + y, block.sums, at, samples);
        }
      }
    }
  }

  /** Takes all else of the block, which may have had more samples. */
  public void storeRest(PathSums block, Tile tile, int samples) {
    for (int y = 0; y < tile.height; y++) {
      for (int x = 0; x < tile.width; x++) {
        int at = PathSums.LENGTH * (y * PathSums.SIDE + x);
        int pixel = (tile.top + y) * width + tile.left + x;
        for (int channel = 0; channel < 3; channel++) {
          planes[channel][pixel] +=
              (float) Math.min(block.sums[at + PathSums.EMITTED + channel] / samples, MAX_VALUE);
        }
        planes[3][pixel] = (float) Math.max(0, 1 - block.sums[at + PathSums.BACKGROUND] / samples);
        if (denoiser != null) {
          denoiser.setGuides(tile.left + x, tile.top + y, block.sums, at, samples);
        }
      }
    }
  }

  /** Adds the scattered light, filtered, if the frame is denoised. */
  public void denoise(View view, TileScheduler<?> scheduler) {
    if (denoiser != null) {
      denoiser.addTo(planes, view, scheduler);
    }
  }

  /** Copies a tile to the planes of a {@link FilmTile}. */
  public void load(Tile tile, float[] tilePlanes) {
    for (int plane = 0; plane < planes.length; plane++) {
      for (int y = 0; y < tile.height; y++) {
        System.arraycopy(
            planes[plane],
            (tile.top + y) * width + tile.left,
            tilePlanes,
            plane * Tile.AREA + y * Tile.STRIDE,
            tile.width);
      }
    }
  }
}
