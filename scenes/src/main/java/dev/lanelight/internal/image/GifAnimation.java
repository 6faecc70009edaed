package dev.lanelight.internal.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.lanelight.Picture;
import dev.lanelight.internal.schedule.Workers;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A GIF, still or animated.
 *
 * <p>Three things keep it from flickering: a palette stays until a frame brings colours that it
 * fits badly, the dither pattern is fixed to the screen, and a pixel that did not change is not
 * drawn again (unless the animation is transparent, when every frame starts from nothing).
 */
final class GifAnimation extends Animation {
  private static final int EXTENSION = 0x21;
  private static final int GRAPHIC_CONTROL = 0xf9;
  private static final int APPLICATION = 0xff;
  private static final int IMAGE_DESCRIPTOR = 0x2c;
  private static final int TRAILER = 0x3b;
  private static final int LOCAL_COLOR_TABLE_256 = 0x87;
  private static final int EIGHT_BIT_COLORS = 0x70;
  private static final int HAS_TRANSPARENT_INDEX = 1;
  private static final int DISPOSE_NONE = 1 << 2;
  private static final int DISPOSE_TO_BACKGROUND = 2 << 2;
  private static final int TICKS_PER_SECOND = 100;

  /** Browsers slow anything shorter down to a tenth of a second. */
  private static final int MIN_TICKS = 2;

  /** The one index that no palette uses. */
  private static final byte TRANSPARENT_INDEX = (byte) Palette.MAX_COLORS;

  private final OutputStream out;
  private final boolean transparent;
  private final Workers workers;
  private @Nullable Palette palette;
  private int @Nullable [] previous;

  GifAnimation(OutputStream out, int frames, double rate, boolean transparent, Workers workers) {
    super(frames, rate);
    this.out = out;
    this.transparent = transparent;
    this.workers = workers;
  }

  @Override
  void writeHeader(Picture first, int frames) throws IOException {
    out.write("GIF89a".getBytes(US_ASCII));
    writeShort(first.width());
    writeShort(first.height());
    writeBytes(EIGHT_BIT_COLORS, 0, 0);
    if (frames > 1) {
      writeBytes(EXTENSION, APPLICATION, 11);
      out.write("NETSCAPE2.0".getBytes(US_ASCII));
      writeBytes(3, 1, 0, 0, 0); // Loop for ever.
    }
  }

  @Override
  void writeFrame(Picture frame, int number) throws IOException {
    ColorHistogram colors = ColorHistogram.of(frame.argb());
    palette = palette == null ? Palette.of(colors) : palette.reuseOrRebuild(colors);
    byte[] indices = new OrderedDither(palette, workers.threads()).apply(frame, workers);
    markTransparent(frame.argb(), indices);

    int flags = transparent ? DISPOSE_TO_BACKGROUND : DISPOSE_NONE;
    writeBytes(EXTENSION, GRAPHIC_CONTROL, 4);
    writeBytes(transparent || number > 0 ? flags | HAS_TRANSPARENT_INDEX : flags);
    writeShort(Math.max(MIN_TICKS, ticks(number, TICKS_PER_SECOND)));
    writeBytes(TRANSPARENT_INDEX, 0);

    writeBytes(IMAGE_DESCRIPTOR, 0, 0, 0, 0);
    writeShort(frame.width());
    writeShort(frame.height());
    writeBytes(LOCAL_COLOR_TABLE_256);
    for (int index = 0; index < 256; index++) {
      int rgb = index < palette.size() ? palette.color(index) : 0;
      writeBytes(rgb >> 16, rgb >> 8, rgb);
    }
    GifLzwEncoder.write(indices, out);
  }

  @Override
  void writeEnd() throws IOException {
    writeBytes(TRAILER);
  }

  private void markTransparent(int[] argb, byte[] indices) {
    int[] before = previous;
    for (int i = 0; i < argb.length; i++) {
      if (transparent
          ? !ColorHistogram.isVisible(argb[i])
          : before != null && before[i] == argb[i]) {
        indices[i] = TRANSPARENT_INDEX;
      }
    }
    if (!transparent) {
      previous = argb.clone();
    }
  }

  private void writeShort(int value) throws IOException {
    writeBytes(value, value >> 8);
  }

  private void writeBytes(int... values) throws IOException {
    for (int value : values) {
      out.write(value);
    }
  }
}
