package dev.lanelight.internal.format.off;

import dev.lanelight.internal.assembly.StoredColors;

/**
 * The colour of one face, as written.
 *
 * <p>By the specification integers run to 255 and decimals to 1, but files also hold {@code 1 0 0}
 * for red and {@code 200.0} for a byte. So the scale is a property of the whole file: a set of
 * flags, to which each face adds its {@link #evidence}. Alpha is judged apart from RGB.
 */
final class FaceColor {
  static final int MAX_VALUES = 4;

  private static final int INTEGERS_TO_255 = 1;
  private static final int DECIMALS_TO_255 = 2;
  private static final int ALPHA_SHIFT = 2;
  private static final int ALPHA_IN_USE = 16;

  private final double[] values = new double[MAX_VALUES];
  private int count;
  private boolean rgbIsInteger;
  private boolean alphaIsInteger;

  void clear() {
    count = 0;
    rgbIsInteger = true;
  }

  void add(double value, boolean integer) {
    if (count < 3) {
      rgbIsInteger &= integer;
    } else {
      alphaIsInteger = integer;
    }
    values[count++] = value;
  }

  boolean isFull() {
    return count == MAX_VALUES;
  }

  boolean isRgb() {
    return count >= 3;
  }

  /** Returns whether this is an index into Geomview's colour map, which the file does not hold. */
  boolean isIndex() {
    return count == 1;
  }

  /** Returns the flags that this colour proves of its file. */
  int evidence() {
    int flags = evidence(Math.max(values[0], Math.max(values[1], values[2])), rgbIsInteger);
    if (isFull() && values[3] > 0) {
      flags |= ALPHA_IN_USE | evidence(values[3], alphaIsInteger) << ALPHA_SHIFT;
    }
    return flags;
  }

  /** Returns {@code 0xaarrggbb}, never 0. If every alpha in the file is 0, they mean opaque. */
  int pack(int flags) {
    int argb = 255;
    if (isFull() && (flags & ALPHA_IN_USE) != 0) {
      argb = Math.max(1, toByte(values[3], alphaIsInteger, flags >> ALPHA_SHIFT));
    }
    for (int channel = 0; channel < 3; channel++) {
      argb = argb << 8 | toByte(values[channel], rgbIsInteger, flags);
    }
    return argb;
  }

  private static int evidence(double value, boolean integer) {
    if (integer) {
      return value > 1 ? INTEGERS_TO_255 : 0;
    }
    return value > StoredColors.MAX_FRACTION ? INTEGERS_TO_255 | DECIMALS_TO_255 : 0;
  }

  private static int toByte(double value, boolean integer, int flags) {
    boolean to255 = (flags & (integer ? INTEGERS_TO_255 : DECIMALS_TO_255)) != 0;
    return Math.clamp(Math.round(to255 ? value : value * 255), 0, 255);
  }
}
