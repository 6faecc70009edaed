package dev.lanelight.internal.texture;

import dev.lanelight.model.Image;
import org.jspecify.annotations.Nullable;

/**
 * An image at every halving of its size, in one array.
 *
 * <p>A texel is three 10-bit square roots of linear light. That is finer than 8-bit sRGB
 * everywhere, costs one gather, and decodes with one multiplication, so filtering can be linear.
 * Each level has a border of one texel that follows the wrap mode, so the four texels of a bilinear
 * sample always lie at the same offsets from the first.
 */
public final class MipMap {
  public static final int CHANNEL_BITS = 10;
  public static final int CHANNEL_MAX = (1 << CHANNEL_BITS) - 1;

  /** Room for the corners of a level's border, and for rounding. */
  public static final int LEVEL_SLACK = 16;

  private final int width;
  private final int height;
  private int[] texels = new int[0];
  private int[] greenPairs = new int[0];

  /** Is empty until {@link #fill}. */
  MipMap(int width, int height) {
    this.width = width;
    this.height = height;
  }

  public int[] texels() {
    return texels;
  }

  /**
   * Returns, for each texel, its green below its right neighbour's. A height map then takes half
   * the gathers.
   */
  public int[] greenPairs() {
    return greenPairs;
  }

  /**
   * Returns where a level's top left border texel lies. A formula spares the kernels a gather, and
   * leaves small gaps.
   */
  public int levelStart(int level) {
    return areaBound()
        - (areaBound() >> (2 * level))
        + borderBound()
        - (borderBound() >> level)
        + LEVEL_SLACK * level;
  }

  /** Returns a bound on the texels of all levels, without their borders. */
  public int areaBound() {
    return width * height + Math.ceilDiv(width * height, 3);
  }

  /** Returns a bound on all that grows with the sides: borders, and sides that stop at 1. */
  public int borderBound() {
    return 6 * (width + height);
  }

  public int lastLevel() {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(Math.max(width, height));
  }

  public int width(int level) {
    return Math.max(1, width >> level);
  }

  public int height(int level) {
    return Math.max(1, height >> level);
  }

  void fill(MipMapCache.Key key) {
    texels = new int[levelStart(lastLevel() + 1)];
    int[] roots = new int[256];
    for (int value = 0; value < roots.length; value++) {
      roots[value] = root(key.colorSpace().decode(value / 255.0));
    }
    for (int y = 0; y < height; y++) {
      convertRow(key, roots, y);
    }
    for (int level = 0; level <= lastLevel(); level++) {
      for (int y = 0; level > 0 && y < height(level); y++) {
        downsampleRow(
            level,
            y,
            level == 1 && key.content() == MipMapCache.Content.ALPHA_WEIGHTED_COLOR
                ? key.image()
                : null);
      }
      addBorder(level, key.repeatU(), key.repeatV());
    }
  }

  /** Makes the {@link #greenPairs} of a filled mip-map. */
  void pairGreens() {
    if (greenPairs.length > 0) {
      return;
    }
    int[] pairs = new int[texels.length];
    for (int i = 0; i < pairs.length - 1; i++) {
      pairs[i] =
          ((texels[i] >> CHANNEL_BITS) & CHANNEL_MAX)
              | (texels[i + 1] & (CHANNEL_MAX << CHANNEL_BITS));
    }
    greenPairs = pairs;
  }

  private void convertRow(MipMapCache.Key key, int[] roots, int y) {
    int[] argb = key.image().argb();
    int first = at(0, 0, y);
    boolean alpha = key.content() == MipMapCache.Content.ALPHA;
    for (int x = 0; x < width; x++) {
      int texel = alpha ? (argb[y * width + x] >>> 24) * 0x010101 : argb[y * width + x];
      texels[first + x] =
          pack(roots[(texel >> 16) & 255], roots[(texel >> 8) & 255], roots[texel & 255]);
    }
  }

  /** Averages in linear light, weighted by an image's alpha if one is given. */
  private void downsampleRow(int level, int y, @Nullable Image alphas) {
    int finer = level - 1;
    int top = y * height(finer) / height(level);
    int bottom = (y + 1) * height(finer) / height(level);
    int from = at(finer, 0, 0);
    int stride = width(finer) + 2;
    int to = at(level, 0, y);
    for (int x = 0; x < width(level); x++) {
      int left = x * width(finer) / width(level);
      int right = (x + 1) * width(finer) / width(level);
      float red = 0;
      float green = 0;
      float blue = 0;
      float weights = 0;
      for (int row = top; row < bottom; row++) {
        for (int column = left; column < right; column++) {
          int texel = texels[from + row * stride + column];
          float weight = alphas == null ? 1 : (alphas.argb()[row * width + column] >>> 24) + 0.01f;
          red += weight * square(texel >> (2 * CHANNEL_BITS));
          green += weight * square(texel >> CHANNEL_BITS);
          blue += weight * square(texel);
          weights += weight;
        }
      }
      float scale = 1 / (weights * CHANNEL_MAX * CHANNEL_MAX);
      texels[to + x] = pack(root(red * scale), root(green * scale), root(blue * scale));
    }
  }

  private void addBorder(int level, boolean repeatU, boolean repeatV) {
    int right = width(level) - 1;
    int bottom = height(level) - 1;
    for (int y = 0; y <= bottom; y++) {
      texels[at(level, -1, y)] = texels[at(level, repeatU ? right : 0, y)];
      texels[at(level, right + 1, y)] = texels[at(level, repeatU ? 0 : right, y)];
    }
    System.arraycopy(
        texels, at(level, -1, repeatV ? bottom : 0), texels, at(level, -1, -1), right + 3);
    System.arraycopy(
        texels, at(level, -1, repeatV ? 0 : bottom), texels, at(level, -1, bottom + 1), right + 3);
  }

  private int at(int level, int x, int y) {
    return levelStart(level) + (y + 1) * (width(level) + 2) + x + 1;
  }

  private static int square(int channel) {
    return (channel & CHANNEL_MAX) * (channel & CHANNEL_MAX);
  }

  private static int root(double linear) {
    return (int) (Math.sqrt(linear) * CHANNEL_MAX + 0.5);
  }

  private static int pack(int red, int green, int blue) {
    return (red << (2 * CHANNEL_BITS)) | (green << CHANNEL_BITS) | blue;
  }
}
