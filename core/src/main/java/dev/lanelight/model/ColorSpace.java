package dev.lanelight.model;

/** How stored colour values relate to linear light. */
public enum ColorSpace {
  /** The sRGB transfer curve, as screens and image files use it. */
  SRGB,
  /** No conversion. */
  LINEAR;

  /** Converts a stored value in 0..1 to linear light. */
  public double decode(double stored) {
    if (this == LINEAR) {
      return stored;
    }
    return stored <= 0.04045 ? stored / 12.92 : StrictMath.pow((stored + 0.055) / 1.055, 2.4);
  }

  /** Converts linear light in 0..1 to a stored value. */
  public double encode(double linear) {
    if (this == LINEAR) {
      return linear;
    }
    return linear <= 0.0031308 ? linear * 12.92 : 1.055 * StrictMath.pow(linear, 1 / 2.4) - 0.055;
  }

  /** Converts a stored {@code 0xrrggbb} to linear light. */
  public Color decodeRgb(int rgb) {
    return new Color(
        decode(((rgb >> 16) & 255) / 255.0),
        decode(((rgb >> 8) & 255) / 255.0),
        decode((rgb & 255) / 255.0));
  }
}
