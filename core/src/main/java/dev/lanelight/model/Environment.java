package dev.lanelight.model;

/** Light from all around: a radiance for each direction. Later releases may add kinds. */
public sealed interface Environment {
  /** Soft boxes in a grey room. It turns with the camera about the up axis. */
  Environment STUDIO = new Studio();

  /** The kind of {@link #STUDIO}. */
  record Studio() implements Environment {}

  /** The same radiance from every direction. */
  record Uniform(Color radiance) implements Environment {}

  /**
   * A picture in latitude and longitude. With +y up, a direction is read at u = 0.5 + atan2(z,
   * x)/2π from the left, and v = acos(y)/π from the top.
   */
  final class Panorama implements Environment {
    /** The greatest width or height. */
    public static final int MAX_SIDE = 16384;

    private final int width;
    private final int height;
    private final float[] rgb;

    /**
     * Wraps the linear red, green and blue of each texel, with row 0 on top. The array is kept, not
     * copied: do not change it. A value that is negative, NaN or above 10¹² counts as 0.
     */
    public Panorama(int width, int height, float[] rgb) {
      Require.between("an environment's width", width, 1, MAX_SIDE);
      Require.between("an environment's height", height, 1, MAX_SIDE);
      if (rgb.length != 3 * width * height) {
        throw new IllegalArgumentException(
            rgb.length + " values do not make " + width + "x" + height + " texels of three");
      }
      this.width = width;
      this.height = height;
      this.rgb = rgb;
    }

    public int width() {
      return width;
    }

    public int height() {
      return height;
    }

    public float[] rgb() {
      return rgb;
    }
  }
}
