package dev.lanelight.internal.light;

/** A colour from 0 to 511 as three 9-bit mantissas and a shared exponent, which is one gather. */
public final class Rgb9e5 {
  /** The shift of each mantissa. */
  public static final int RED = 23;

  public static final int GREEN = 14;
  public static final int BLUE = 5;
  public static final int MAX = 511;

  /**
   * The exponent's mask. Shifted into {@link #UNIT_BITS}, it gives the float that a 1 stands for.
   */
  public static final int EXPONENT = 31;

  public static final int EXPONENT_SHIFT = 23;
  public static final int UNIT_BITS = (Float.MAX_EXPONENT - EXPONENT) << EXPONENT_SHIFT;

  private Rgb9e5() {}

  static int pack(float red, float green, float blue) {
    // With room for the greatest mantissa to round up.
    float most = Math.max(red, Math.max(green, blue)) * (1 + 1f / MAX);
    int exponent = Math.clamp(Math.getExponent(most) - 8 + EXPONENT, 0, EXPONENT);
    float scale = Math.scalb(1f, EXPONENT - exponent);
    return (mantissa(red * scale) << RED)
        | (mantissa(green * scale) << GREEN)
        | (mantissa(blue * scale) << BLUE)
        | exponent;
  }

  static float sum(int packed) {
    int mantissas = (packed >>> RED) + ((packed >> GREEN) & MAX) + ((packed >> BLUE) & MAX);
    return mantissas * Float.intBitsToFloat(((packed & EXPONENT) << EXPONENT_SHIFT) | UNIT_BITS);
  }

  private static int mantissa(float value) {
    return Math.min((int) (value + 0.5f), MAX);
  }
}
