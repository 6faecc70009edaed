package dev.lanelight.model;

/** A colour, or a coefficient for each channel, in linear light. Values may exceed 1. */
public record Color(double red, double green, double blue) {
  public static final Color BLACK = gray(0);
  public static final Color WHITE = gray(1);

  /** Refuses negative and non-finite channels. */
  public Color {
    Require.notNegative("a colour value", red);
    Require.notNegative("a colour value", green);
    Require.notNegative("a colour value", blue);
  }

  /** Returns the colour with {@code value} in every channel. */
  public static Color gray(double value) {
    return new Color(value, value, value);
  }

  public Color times(double factor) {
    return new Color(red * factor, green * factor, blue * factor);
  }

  public Color times(Color other) {
    return new Color(red * other.red, green * other.green, blue * other.blue);
  }

  public boolean isBlack() {
    return red == 0 && green == 0 && blue == 0;
  }
}
