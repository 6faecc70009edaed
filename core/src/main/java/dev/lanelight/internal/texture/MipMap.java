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

  private final int width;
  private final int height;
  private final int[] levelStarts;
  private int[] texels = new int[0];

  /** Lays the levels out; {@link #fill} does the work. */
  MipMap(int width, int height) {
    this.width = width;
    this.height = height;
    levelStarts = new int[Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(width, height)) + 1];
    for (int level = 0; level <= lastLevel(); level++) {
      levelStarts[level + 1] = levelStarts[level] + (width(level) + 2) * (height(level) + 2);
    }
  }

  public int[] texels() {
    return texels;
  }

  /** Returns where each level's top left border texel lies. */
  public int[] levelStarts() {
    return levelStarts;
  }

  public int lastLevel() {
    return levelStarts.length - 2;
  }

  public int width(int level) {
    return Math.max(1, width >> level);
  }

  public int height(int level) {
    return Math.max(1, height >> level);
  }

  void fill(MipMapCache.Key key) {
    texels = new int[levelStarts[lastLevel() + 1]];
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

  private void convertRow(MipMapCache.Key key, int[] roots, int y) {
    int[] argb = key.image().argb();
    boolean alpha = key.content() == MipMapCache.Content.ALPHA;
    for (int x = 0; x < width; x++) {
      int texel = alpha ? (argb[y * width + x] >>> 24) * 0x010101 : argb[y * width + x];
      texels[at(0, x, y)] =
          pack(roots[(texel >> 16) & 255], roots[(texel >> 8) & 255], roots[texel & 255]);
    }
  }

  /** Averages in linear light, weighted by an image's alpha if one is given. */
  private void downsampleRow(int level, int y, @Nullable Image alphas) {
    int finer = level - 1;
    int top = y * height(finer) / height(level);
    int bottom = (y + 1) * height(finer) / height(level);
    for (int x = 0; x < width(level); x++) {
      int left = x * width(finer) / width(level);
      int right = (x + 1) * width(finer) / width(level);
      float red = 0;
      float green = 0;
      float blue = 0;
      float weights = 0;
      for (int row = top; row < bottom; row++) {
        for (int column = left; column < right; column++) {
          int texel = texels[at(finer, column, row)];
          float weight = alphas == null ? 1 : (alphas.argb()[row * width + column] >>> 24) + 0.01f;
          red += weight * square(texel >> (2 * CHANNEL_BITS));
          green += weight * square(texel >> CHANNEL_BITS);
          blue += weight * square(texel);
          weights += weight;
        }
      }
      float scale = 1 / (weights * CHANNEL_MAX * CHANNEL_MAX);
      texels[at(level, x, y)] = pack(root(red * scale), root(green * scale), root(blue * scale));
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
    return levelStarts[level] + (y + 1) * (width(level) + 2) + x + 1;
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
