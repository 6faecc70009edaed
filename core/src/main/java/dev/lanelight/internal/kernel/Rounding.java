package dev.lanelight.internal.kernel;

/**
 * Rounds with one addition, which costs less than Java's saturating cast and has no special cases.
 */
public final class Rounding {
  /**
   * 1.5 · 2²³. Floats this large have no fraction, so adding it rounds any value within ±2²² to the
   * nearest whole number, and leaves that number in the low bits.
   */
  public static final float MAGIC = 0x1.8p23f;

  /** The bits of {@link #MAGIC}: subtract them from a sum's bits to get the whole number. */
  public static final int MAGIC_BITS = 0x4B400000;

  private Rounding() {}
}
