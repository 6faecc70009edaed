package dev.lanelight.internal.light;

/** The texels of a {@link Environment.Panorama}, with the values that are no radiance read as 0. */
final class LatLongImage {
  /** Far above the sun in any unit. Files store infinity as their greatest number. */
  private static final float MAX_RADIANCE = 1e12f;

  final int width;
  final int height;
  private final float[] rgb;

  LatLongImage(int width, int height, float[] rgb) {
    this.width = width;
    this.height = height;
    this.rgb = rgb;
  }

  /** Returns the x (row 0) and z (row 1) of the level direction in the middle of each column. */
  static float[][] columnDirections(int columns) {
    float[][] directions = new float[2][columns];
    for (int column = 0; column < columns; column++) {
      double angle = 2 * Math.PI * ((column + 0.5) / columns - 0.5);
      directions[0][column] = (float) StrictMath.cos(angle);
      directions[1][column] = (float) StrictMath.sin(angle);
    }
    return directions;
  }

  float value(int column, int row, int channel) {
    float value = rgb[3 * (row * width + column) + channel];
    return value > 0 && value <= MAX_RADIANCE ? value : 0;
  }

  /** Writes the bilinear colour in a unit direction. */
  void colorAt(float x, float y, float z, float[] color) {
    float u = (float) (0.5 + StrictMath.atan2(z, x) / (2 * Math.PI)) * width - 0.5f;
    float v = Math.clamp((float) (StrictMath.acos(y) / Math.PI) * height - 0.5f, 0, height - 1);
    int left = (int) Math.floor(u);
    int top = (int) v;
    float across = u - left;
    float down = v - top;
    int right = (left + 1) % width;
    int bottom = Math.min(top + 1, height - 1);
    left = (left + width) % width;
    for (int c = 0; c < 3; c++) {
      float upper = value(left, top, c) * (1 - across) + value(right, top, c) * across;
      float lower = value(left, bottom, c) * (1 - across) + value(right, bottom, c) * across;
      color[c] = upper * (1 - down) + lower * down;
    }
  }
}
