package dev.lanelight.internal.film;

import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import dev.lanelight.internal.camera.DepthRange;
import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.kernel.Planes;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.light.FloorShadow;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.internal.shading.Shader;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A frame's picture, the channel that it records, and the encoding of its pixels. Threads write
 * separate tiles of it.
 */
public final class Film {
  private final Picture picture;
  private final Channel channel;
  private final DepthRange depths;
  private final int samplesPerAxis;
  private final boolean centered;
  private final boolean srgb;
  private final @Nullable Color background;
  private final float[] backgroundRgba;
  private final int backgroundPixel;
  private final PostProcessor postProcessor;
  private final boolean postProcessed;

  /** Takes the box in render space whose depths the depth channel's 8-bit greys are to span. */
  public Film(
      Picture picture,
      RenderOptions options,
      FrameContext frame,
      Bounds subject,
      @Nullable FloorShadow floor) {
    this.picture = picture;

    channel = Channel.of(options);
    centered = Channel.isCentered(options);
    DepthRange range = DepthRange.of(subject, frame.view().pose());
    double scale = frame.space().scale();
    depths =
        new DepthRange(Math.max(range.near(), frame.view().near()) / scale, range.far() / scale);
    samplesPerAxis = FrameContext.samplesPerAxis(frame.options());
    srgb = channel.isColor() && options.colorSpace() == ColorSpace.SRGB;
    background =
        channel.isRadiance() || options.background() == null ? options.background() : Color.BLACK;
    backgroundRgba =
        background == null
            ? new float[4]
            : new float[] {
              (float) background.red(), (float) background.green(), (float) background.blue(), 1
            };
    postProcessor = new PostProcessor(frame, floor);
    postProcessed = channel.isRadiance() && PostProcessor.isNeeded(options, floor);
    int[] pixel = new int[1];
    encode(ResolveKernels.SCALAR, backgroundRgba.clone(), 1, 0, 1, pixel);
    backgroundPixel = pixel[0];
    Arrays.fill(backgroundRgba, 0, channel.noNumber() == 0 ? 0 : 3, channel.noNumber());
  }

  public Channel channel() {
    return channel;
  }

  /** Writes {@code RESULT} and {@code ALPHA} for the batch that the shader has begun. */
  public void evaluate(Shader shader, FrameContext frame) {
    channel.write(shader, frame);
    if (leavesOut(shader.instance())) {
      shader.batch().fill(Planes.ALPHA, 0);
    }
  }

  /** Returns whether an instance counts as background. The floor hides nothing else. */
  public boolean leavesOut(Instance instance) {
    return centered && instance.isFloor();
  }

  boolean isCentered() {
    return centered;
  }

  /** Returns whether an opaque sample is a finished pixel, with no filtering or float planes. */
  boolean takesSamplesAsPixels() {
    return samplesPerAxis == 1
        && !picture.hasPlanes()
        && !postProcessed
        && channel.filter() == Channel.Filter.BOX;
  }

  /** Fills one row of a tile's pixels with the background. */
  void fillBackground(Tile tile, int y) {
    int width = tile.width / samplesPerAxis;
    int from = rowStart(tile, y);
    if (picture.hasPixels()) {
      Arrays.fill(picture.argb(), from, from + width, backgroundPixel);
    } else if (!picture.hasPlanes()) {
      Arrays.fill(picture.numbers(), from, from + width, channel.noNumber());
    }
    int planes =
        !picture.hasPlanes() ? 0 : picture.hasPixels() ? backgroundRgba.length : picture.channels();
    for (int component = 0; component < planes; component++) {
      Arrays.fill(picture.plane(component), from, from + width, backgroundRgba[component]);
    }
  }

  PostProcessor postProcessor() {
    return postProcessor;
  }

  /** Returns whether every pixel goes through the {@link #postProcessor}. */
  boolean isPostProcessed() {
    return postProcessed;
  }

  Picture picture() {
    return picture;
  }

  DepthRange depths() {
    return depths;
  }

  int samplesPerAxis() {
    return samplesPerAxis;
  }

  @Nullable Color background() {
    return background;
  }

  int backgroundPixel() {
    return backgroundPixel;
  }

  /** Returns the index in the picture of the first pixel in a row of a tile's pixels. */
  int rowStart(Tile tile, int y) {
    return (tile.top / samplesPerAxis + y) * picture.width() + tile.left / samplesPerAxis;
  }

  /** Packs four planes, which it overwrites, into pixels. */
  void encode(ResolveKernels kernels, float[] colors, int count, int red, int step, int[] pixels) {
    for (int component = 0; srgb && component < 3; component++) {
      kernels.encodeSrgb(colors, count, red + component * step);
    }
    kernels.pack(colors, count, red, step, red + 3 * step, pixels, 0);
  }
}
