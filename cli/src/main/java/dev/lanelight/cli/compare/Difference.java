package dev.lanelight.cli.compare;

import dev.lanelight.Picture;

/**
 * How far two pictures are apart.
 *
 * @param differingPixels pixels that differ by more than the tolerated levels
 * @param maxDifference the greatest difference in a channel, alpha included, in levels of 255
 * @param values how many channel values the error is summed over; alpha counts if either has any
 */
public record Difference(
    long pixels, long differingPixels, int maxDifference, long squaredError, long values) {
  /** The difference of no pictures. */
  public static final Difference NONE = new Difference(0, 0, 0, 0, 0);

  private static final int MAX_LEVEL = 255;
  private static final int CHANNELS = 4;

  /**
   * Compares two pictures. With no levels tolerated, float planes must match bit for bit too, if
   * both have them. Pictures of two sizes differ wholly.
   */
  public static Difference between(Picture a, Picture b, int levels) {
    if (!sameSize(a, b)) {
      long pixels = Math.max(a.argb().length, b.argb().length);
      return new Difference(pixels, pixels, MAX_LEVEL, pixels * MAX_LEVEL * MAX_LEVEL, pixels);
    }
    int[] first = a.argb();
    int[] second = b.argb();
    long differing = 0;
    long squaredError = 0;
    int max = 0;
    int alphas = -1;
    for (int i = 0; i < first.length; i++) {
      alphas &= first[i] & second[i];
      int distance = distance(first[i], second[i]);
      for (int channel = 0; distance > 0 && channel < CHANNELS; channel++) {
        long error = channelDistance(first[i], second[i], channel);
        squaredError += error * error;
      }
      max = Math.max(max, distance);
      if (distance > levels || (levels == 0 && floatsDiffer(a, b, i))) {
        differing++;
      }
    }
    long channels = alphas >>> 24 == MAX_LEVEL ? CHANNELS - 1 : CHANNELS;
    return new Difference(first.length, differing, max, squaredError, channels * first.length);
  }

  /** Returns the difference over the pictures of both. */
  public Difference plus(Difference other) {
    return new Difference(
        pixels + other.pixels,
        differingPixels + other.differingPixels,
        Math.max(maxDifference, other.maxDifference),
        squaredError + other.squaredError,
        values + other.values);
  }

  /** Returns the peak signal-to-noise ratio in decibels: infinite for identical pixels. */
  public double psnr() {
    return squaredError == 0
        ? Double.POSITIVE_INFINITY
        : 10 * Math.log10((double) MAX_LEVEL * MAX_LEVEL * values / squaredError);
  }

  static boolean sameSize(Picture a, Picture b) {
    return a.width() == b.width() && a.height() == b.height();
  }

  /** The colour under a wholly clear pixel cannot be seen, and many tools do not keep it. */
  static int distance(int first, int second) {
    if (first == second || (first | second) >>> 24 == 0) {
      return 0;
    }
    int distance = 0;
    for (int channel = 0; channel < CHANNELS; channel++) {
      distance = Math.max(distance, channelDistance(first, second, channel));
    }
    return distance;
  }

  static boolean floatsDiffer(Picture a, Picture b, int pixel) {
    for (int channel = 0; a.hasPlanes() && b.hasPlanes() && channel < CHANNELS; channel++) {
      if (Float.compare(a.plane(channel)[pixel], b.plane(channel)[pixel]) != 0) {
        return true;
      }
    }
    return false;
  }

  private static int channelDistance(int first, int second, int channel) {
    return Math.abs(
        ((first >>> (8 * channel)) & MAX_LEVEL) - ((second >>> (8 * channel)) & MAX_LEVEL));
  }
}
