package dev.lanelight.internal.film;

import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import dev.lanelight.internal.camera.DepthRange;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The picture that a frame goes to, and how its pixels are encoded. Threads write separate tiles of
 * it.
 */
public final class Film {
  private final Picture picture;
  private final RenderOptions options;
  private final DepthRange depths;
  private final int samplesAcross;
  private final boolean srgb;
  private final @Nullable Color background;
  private final float[] backgroundChannels;
  private final int backgroundPixel;

  /** Takes, for the depth layer's 8-bit pixels, the depths that are to be white and darkest. */
  public Film(Picture picture, RenderOptions options, DepthRange depths) {
    this.picture = picture;
    this.options = options;
    this.depths = depths;
    samplesAcross = FrameContext.samplesAcross(options);
    boolean isColor = options.layer() == RenderOptions.Layer.COLOR;
    srgb = isColor && options.colorSpace() == ColorSpace.SRGB;
    background = isColor || options.background() == null ? options.background() : Color.BLACK;
    backgroundChannels =
        background == null
            ? new float[4]
            : new float[] {
              (float) background.red(), (float) background.green(), (float) background.blue(), 1
            };
    int[] pixel = new int[1];
    encode(ResolveKernels.SCALAR, backgroundChannels.clone(), 1, 0, 1, pixel);
    backgroundPixel = pixel[0];
  }

  /** Returns whether opaque samples are finished pixels as they stand. */
  public boolean takesSamplesAsPixels() {
    return samplesAcross == 1
        && !picture.hasPlanes()
        && options.layer() != RenderOptions.Layer.DEPTH;
  }

  /** Fills a tile in which nothing shows. */
  public void fillBackground(Tile tile) {
    int width = tile.width / samplesAcross;
    for (int y = 0; y < tile.height / samplesAcross; y++) {
      int from = rowStart(tile, y);
      Arrays.fill(picture.argb(), from, from + width, backgroundPixel);
      for (int channel = 0; picture.hasPlanes() && channel < backgroundChannels.length; channel++) {
        Arrays.fill(picture.plane(channel), from, from + width, backgroundChannels[channel]);
      }
    }
  }

  Picture picture() {
    return picture;
  }

  RenderOptions options() {
    return options;
  }

  DepthRange depths() {
    return depths;
  }

  int samplesAcross() {
    return samplesAcross;
  }

  @Nullable Color background() {
    return background;
  }

  int backgroundPixel() {
    return backgroundPixel;
  }

  /** Returns the index in the picture of the first pixel in a row of a tile's pixels. */
  int rowStart(Tile tile, int y) {
    return (tile.top / samplesAcross + y) * picture.width() + tile.left / samplesAcross;
  }

  /** Packs four planes, which it overwrites, into pixels. */
  void encode(ResolveKernels kernels, float[] colors, int count, int red, int step, int[] pixels) {
    for (int channel = 0; srgb && channel < 3; channel++) {
      kernels.encodeSrgb(colors, count, red + channel * step);
    }
    kernels.pack(colors, count, red, step, red + 3 * step, pixels, 0);
  }
}
