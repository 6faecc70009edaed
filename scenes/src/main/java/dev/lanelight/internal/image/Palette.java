package dev.lanelight.internal.image;

import static dev.lanelight.internal.image.Pixels.channel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * A palette made by variance-based quantisation: the box of colours with the largest squared error
 * is split at its mean, until there are enough.
 */
final class Palette {
  /** One short of 256, which leaves an index for transparency. */
  static final int MAX_COLORS = 255;

  /** A colour that covers one part in this many, such as the background, is kept exactly. */
  private static final int DOMINANT_FRACTION = 32;

  /** How many times the squared error of a fresh palette an old one may have, and stay. */
  private static final double TOLERATED_ERROR = 3;

  private final int[] colors;

  private Palette(int[] colors) {
    this.colors = colors;
  }

  static Palette of(ColorHistogram histogram) {
    if (histogram.size() == 0) {
      return new Palette(new int[1]);
    }
    long dominant =
        IntStream.range(0, histogram.size()).mapToLong(histogram::pixels).sum() / DOMINANT_FRACTION;
    int[] exact =
        IntStream.range(0, histogram.size())
            .filter(i -> histogram.pixels(i) > dominant)
            .map(histogram::color)
            .toArray();
    int[] rest =
        IntStream.range(0, histogram.size()).filter(i -> histogram.pixels(i) <= dominant).toArray();

    PriorityQueue<ColorBox> boxes =
        new PriorityQueue<>(Comparator.comparingDouble(box -> -box.squaredError));
    if (rest.length > 0) {
      boxes.add(new ColorBox(histogram, rest));
    }
    while (boxes.size() < Math.min(MAX_COLORS - exact.length, rest.length)) {
      ColorBox widest = boxes.remove();
      boxes.add(widest.split(true));
      boxes.add(widest.split(false));
    }
    return new Palette(
        IntStream.concat(Arrays.stream(exact), boxes.stream().mapToInt(ColorBox::meanColor))
            .toArray());
  }

  /** Returns this palette, unless a new one would show these colours much better. */
  Palette reuseOrRebuild(ColorHistogram histogram) {
    Palette fresh = of(histogram);
    return error(histogram) <= TOLERATED_ERROR * fresh.error(histogram) ? this : fresh;
  }

  int size() {
    return colors.length;
  }

  /** Returns a colour as {@code 0xrrggbb}. */
  int color(int index) {
    return colors[index];
  }

  /** Returns the index of the nearest colour. */
  int nearest(int rgb) {
    int best = 0;
    int bestDistance = Integer.MAX_VALUE;
    for (int index = 0; index < colors.length; index++) {
      int distance = Pixels.dot(rgb, colors[index], colors[index]);
      if (distance < bestDistance) {
        best = index;
        bestDistance = distance;
      }
    }
    return best;
  }

  private double error(ColorHistogram histogram) {
    double error = 0;
    for (int i = 0; i < histogram.size(); i++) {
      int shown = colors[nearest(histogram.color(i))];
      error += histogram.weight(i) * Pixels.dot(histogram.color(i), shown, shown);
    }
    return error;
  }

  /** Some of the counted colours, with their mean and the channel in which they differ most. */
  private static final class ColorBox {
    private final ColorHistogram histogram;
    private final int[] members;
    private final double[] mean = new double[3];
    private int widestChannel;
    private double squaredError;

    ColorBox(ColorHistogram histogram, int[] members) {
      this.histogram = histogram;
      this.members = members;
      double widest = 0;
      for (int c = 0; c < 3; c++) {
        double weight = 0;
        for (int member : members) {
          weight += histogram.weight(member);
          mean[c] += histogram.weight(member) * channel(histogram.color(member), c);
        }
        mean[c] /= weight;
        double squares = 0;
        for (int member : members) {
          double offset = channel(histogram.color(member), c) - mean[c];
          squares += histogram.weight(member) * offset * offset;
        }
        squaredError += squares;
        if (squares > widest) {
          widest = squares;
          widestChannel = c;
        }
      }
    }

    ColorBox split(boolean lower) {
      return new ColorBox(
          histogram, Arrays.stream(members).filter(m -> isLow(m) == lower).toArray());
    }

    int meanColor() {
      return Pixels.pack(0, (int) (mean[0] + 0.5), (int) (mean[1] + 0.5), (int) (mean[2] + 0.5));
    }

    private boolean isLow(int member) {
      return channel(histogram.color(member), widestChannel) < mean[widestChannel];
    }
  }
}
