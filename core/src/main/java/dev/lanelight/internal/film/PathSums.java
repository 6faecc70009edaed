package dev.lanelight.internal.film;

import java.util.Arrays;

/**
 * What the paths of a small block of pixels have found so far. One thread owns it. The sums are
 * doubles, which a million samples do not saturate.
 */
public final class PathSums {
  public static final int SIDE = 32;

  // A pixel's sums. The first three are of light that has been scattered on its way.
  static final int SCATTERED = 0;

  /** The first half of the samples' scattered light less the second's, which measures its noise. */
  static final int HALF_DIFFERENCE = 3;

  /** Light that the camera sees glowing, which needs no denoising. */
  static final int EMITTED = 4;

  static final int BACKGROUND = 7;
  static final int ALBEDO = 8;
  static final int NORMAL = 11;
  static final int DEPTH = 14;

  /** The paths that have given a guide. */
  static final int GUIDED = 15;

  static final int LENGTH = 16;

  /** Lets light be divided by the albedo of a black surface. */
  private static final float MIN_ALBEDO = 0.01f;

  final double[] sums = new double[LENGTH * SIDE * SIDE];

  public void clear() {
    Arrays.fill(sums, 0);
  }

  /** Adds light, unless it is no number. {@code half} is 1 or -1. */
  public void addScattered(int pixel, int half, float red, float green, float blue) {
    float sum = red + green + blue;
    if (Math.abs(sum) < Float.POSITIVE_INFINITY) {
      addColor(LENGTH * pixel + SCATTERED, red, green, blue, 0);
      sums[LENGTH * pixel + HALF_DIFFERENCE] += half * sum;
    }
  }

  public void addEmitted(int pixel, float red, float green, float blue) {
    if (red + green + blue < Float.POSITIVE_INFINITY) {
      addColor(LENGTH * pixel + EMITTED, red, green, blue, 0);
    }
  }

  /** Leaves a part of a sample to the background. */
  public void addBackground(int pixel, float weight) {
    sums[LENGTH * pixel + BACKGROUND] += weight < Float.POSITIVE_INFINITY ? weight : 0;
  }

  /** Adds the albedo of the first surface on a path that is not specular. */
  public void addAlbedo(int pixel, float red, float green, float blue) {
    if (red + green + blue < Float.POSITIVE_INFINITY) {
      addColor(LENGTH * pixel + ALBEDO, red, green, blue, MIN_ALBEDO);
      sums[LENGTH * pixel + GUIDED]++;
    }
  }

  /** Adds that surface's normal and distance. */
  public void addGeometry(int pixel, float x, float y, float z, float distance) {
    if (Math.abs(x + y + z + distance) < Float.POSITIVE_INFINITY) {
      add(LENGTH * pixel + NORMAL, x, y, z);
      sums[LENGTH * pixel + DEPTH] += distance;
    }
  }

  /** A mesh's colours may be negative, which light cannot. */
  private void addColor(int at, float red, float green, float blue, float offset) {
    add(
        at,
        (red > 0 ? red : 0) + offset,
        (green > 0 ? green : 0) + offset,
        (blue > 0 ? blue : 0) + offset);
  }

  private void add(int at, float x, float y, float z) {
    sums[at] += x;
    sums[at + 1] += y;
    sums[at + 2] += z;
  }
}
