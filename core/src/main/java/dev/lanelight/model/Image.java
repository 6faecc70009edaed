package dev.lanelight.model;

/**
 * The texels of a texture, as {@code 0xaarrggbb} with straight alpha and row 0 on top. Textures
 * that share an image share its mip-maps. The array is kept, not copied: do not change it.
 */
public final class Image {
  /** The greatest width or height. */
  public static final int MAX_SIDE = 16384;

  private final int width;
  private final int height;
  private final int[] argb;
  private final boolean opaque;

  /** Wraps {@code width * height} texels. */
  public Image(int width, int height, int[] argb) {
    Require.between("a texture's width", width, 1, MAX_SIDE);
    Require.between("a texture's height", height, 1, MAX_SIDE);
    if (argb.length != width * height) {
      throw new IllegalArgumentException(
          argb.length + " texels do not make a " + width + "x" + height + " image");
    }
    this.width = width;
    this.height = height;
    this.argb = argb;
    int all = -1;
    for (int texel : argb) {
      all &= texel;
    }
    opaque = all >>> 24 == 255;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public int[] argb() {
    return argb;
  }

  /** Returns whether every alpha is 255. */
  public boolean isOpaque() {
    return opaque;
  }
}
