package dev.lanelight.internal.image;

/**
 * The colours of a picture and how many pixels have each. Where there are many, close ones merge.
 */
final class ColorHistogram {
  private static final int MAX_COLORS = 1 << 14;
  private static final int SLOT_BITS = 15;

  /** An open hash table, keyed by the top bits of each channel. A slot with no pixels is free. */
  private final int[] keys = new int[1 << SLOT_BITS];

  private final int[] pixels = new int[1 << SLOT_BITS];

  /** For each slot, the Boyer-Moore majority colour, so that a flat background stays exact. */
  private final int[] majorityColors = new int[1 << SLOT_BITS];

  private final int[] majorityVotes = new int[1 << SLOT_BITS];
  private final int[] usedSlots = new int[MAX_COLORS];
  private int size;

  private ColorHistogram() {}

  static ColorHistogram of(int[] argb) {
    for (int droppedBits = 0; ; droppedBits++) {
      ColorHistogram histogram = new ColorHistogram();
      if (histogram.addAll(argb, ((255 << droppedBits) & 255) * 0x010101)) {
        return histogram;
      }
    }
  }

  /** Returns whether a pixel is opaque when alpha has one bit. */
  static boolean isVisible(int pixel) {
    return pixel >>> 24 >= 128;
  }

  int size() {
    return size;
  }

  /** Returns a colour as {@code 0xrrggbb}. */
  int color(int index) {
    return majorityColors[usedSlots[index]];
  }

  /**
   * Returns how much a colour matters: the square root of its pixel count, so that a small detail
   * in a colour of its own is not outvoted by the shades of a large surface.
   */
  double weight(int index) {
    return Math.sqrt(pixels(index));
  }

  int pixels(int index) {
    return pixels[usedSlots[index]];
  }

  /** Returns false if there are too many colours at this precision. */
  private boolean addAll(int[] argb, int keyMask) {
    for (int pixel : argb) {
      if (isVisible(pixel) && !add(pixel & 0xffffff, pixel & keyMask)) {
        return false;
      }
    }
    return true;
  }

  private boolean add(int rgb, int key) {
    int slot = (key * 0x9e3779b1) >>> (Integer.SIZE - SLOT_BITS);
    while (pixels[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    if (pixels[slot]++ == 0) {
      if (size == MAX_COLORS) {
        return false;
      }
      usedSlots[size++] = slot;
      keys[slot] = key;
    }
    if (majorityVotes[slot] == 0) {
      majorityColors[slot] = rgb;
    }
    majorityVotes[slot] += majorityColors[slot] == rgb ? 1 : -1;
    return true;
  }
}
