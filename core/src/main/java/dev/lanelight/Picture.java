package dev.lanelight;

import static dev.lanelight.internal.kernel.Planes.COLOR;
import static dev.lanelight.internal.kernel.Planes.NORMAL;

import org.jspecify.annotations.Nullable;

/** Finished pixels, row 0 on top. The arrays are the picture's own, not copies. Not thread-safe. */
public final class Picture {
  private static final int MAX_SIDE = 32768;
  private static final long MAX_PIXELS = 16384L * 16384;

  private static final int RGBA = 4;

  private final int width;
  private final int height;
  private final int @Nullable [] argb;
  private final float @Nullable [][] planes;

  private final int @Nullable [] numbers;
  private final int channels;

  private Picture(
      int width,
      int height,
      int @Nullable [] argb,
      float @Nullable [][] planes,
      int @Nullable [] numbers,
      int channels) {
    this.width = width;
    this.height = height;
    this.argb = argb;
    this.planes = planes;
    this.numbers = numbers;
    this.channels = channels;
  }

  /** Wraps {@code width * height} pixels. */
  public static Picture of(int width, int height, int[] argb) {
    checkSize(width, height);
    if (argb.length != width * height) {
      throw new IllegalArgumentException(
          argb.length + " pixels do not make a " + width + "x" + height + " picture");
    }
    return new Picture(width, height, argb, null, null, RGBA);
  }

  /** Returns an empty picture that {@link Renderer#renderInto} can fill with these options. */
  public static Picture blank(RenderOptions options) {
    int pixels = options.width() * options.height();
    Shape shape = Shape.of(options);
    return new Picture(
        options.width(),
        options.height(),
        shape.pixels ? new int[pixels] : null,
        shape.planes > 0 ? new float[shape.planes][pixels] : null,
        shape.numbers ? new int[pixels] : null,
        shape.channels);
  }

  /** Returns whether this is what {@link #blank} makes for these options. */
  boolean suits(RenderOptions options) {
    return width == options.width()
        && height == options.height()
        && Shape.of(options)
            .matches(
                new Shape(
                    argb != null, planes == null ? 0 : planes.length, numbers != null, channels));
  }

  /** The arrays that a picture has. */
  private record Shape(boolean pixels, int planes, boolean numbers, int channels) {
    static Shape of(RenderOptions options) {
      if (!options.raw()) {
        return new Shape(true, options.floats() ? RGBA : 0, false, RGBA);
      }
      return switch (options.layer()) {
        case COLOR, ALBEDO ->
            new Shape(
                true,
                RGBA,
                false,
                options.background() == null && !options.environmentBackground() ? RGBA : 3);
        case DEPTH, MASK -> new Shape(false, 1, false, 1);
        case NORMAL -> new Shape(false, 3, false, 3);
        case OBJECT, TRIANGLE -> new Shape(false, 0, true, 1);
      };
    }

    // Linking a record's own equals would slow a short command.
    boolean matches(Shape other) {
      return pixels == other.pixels
          && planes == other.planes
          && numbers == other.numbers
          && channels == other.channels;
    }
  }

  static void checkSize(int width, int height) {
    if (Math.min(width, height) < 1
        || Math.max(width, height) > MAX_SIDE
        || (long) width * height > MAX_PIXELS) {
      throw new IllegalArgumentException(
          "a picture has 1 to "
              + MAX_SIDE
              + " pixels a side and at most "
              + MAX_PIXELS
              + " in all, not "
              + width
              + "x"
              + height);
    }
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Returns the pixels as {@code 0xaarrggbb}, with straight (not premultiplied) alpha. */
  public int[] argb() {
    if (argb == null) {
      throw new IllegalStateException("a raw layer has no 8-bit pixels");
    }
    return argb;
  }

  /** Returns false for a {@linkplain RenderOptions#raw raw} layer that has no {@link #argb}. */
  public boolean hasPixels() {
    return argb != null;
  }

  /** Returns the values that a pixel has: 4, or fewer in a raw layer. */
  public int channels() {
    return channels;
  }

  /** Returns the numbers of a raw object or triangle layer. */
  public int[] numbers() {
    if (numbers == null) {
      throw new IllegalStateException("only the raw object and triangle layers have numbers");
    }
    return numbers;
  }

  /** Returns whether the picture has {@linkplain #plane planes} of floats. */
  public boolean hasPlanes() {
    return planes != null;
  }

  /** Returns the linear, unclamped values of red (0), green (1), blue (2) or alpha (3). */
  public float[] plane(int channel) {
    if (planes == null) {
      throw new IllegalStateException("the picture was rendered without floats");
    }
    return planes[channel];
  }
}
