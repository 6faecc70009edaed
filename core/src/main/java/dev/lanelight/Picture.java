package dev.lanelight;

import org.jspecify.annotations.Nullable;

/** Finished pixels, row 0 on top. The arrays are the picture's own, not copies. Not thread-safe. */
public final class Picture {
  private static final int MAX_SIDE = 32768;
  private static final long MAX_PIXELS = 16384L * 16384;

  private final int width;
  private final int height;
  private final int[] argb;
  private final float @Nullable [][] planes;

  private Picture(int width, int height, int[] argb, float @Nullable [][] planes) {
    this.width = width;
    this.height = height;
    this.argb = argb;
    this.planes = planes;
  }

  /** Wraps {@code width * height} pixels. */
  public static Picture of(int width, int height, int[] argb) {
    checkSize(width, height);
    if (argb.length != width * height) {
      throw new IllegalArgumentException(
          argb.length + " pixels do not make a " + width + "x" + height + " picture");
    }
    return new Picture(width, height, argb, null);
  }

  /** Returns an empty picture that {@link Renderer#renderInto} can fill with these options. */
  public static Picture blank(RenderOptions options) {
    int pixels = options.width() * options.height();
    return new Picture(
        options.width(),
        options.height(),
        new int[pixels],
        options.floats() ? new float[4][pixels] : null);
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
    return argb;
  }

  /** Returns whether the picture was rendered with {@link RenderOptions#floats}. */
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
