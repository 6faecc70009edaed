package dev.lanelight.internal.image;

import static dev.lanelight.internal.image.Pixels.channel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Colours chosen for a picture by splitting, again and again, the group that is most spread out.
 */
final class Palette {
  /** One short of 256, which leaves an index for transparency. */
  static final int MAX_COLORS = 255;

  /** A colour that covers one part in this many, such as the background, is kept exactly. */
  private static final int FLAT_SHARE = 32;

  /** How many times the squared error of a fresh palette an old one may have, and stay. */
  private static final double TOLERATED_ERROR = 3;

  private final int[] colors;

  private Palette(int[] colors) {
    this.colors = colors;
  }

  static Palette of(ColorHistogram counts) {
    if (counts.size() == 0) {
      return new Palette(new int[1]);
    }
    long flat = IntStream.range(0, counts.size()).mapToLong(counts::pixels).sum() / FLAT_SHARE;
    int[] exact =
        IntStream.range(0, counts.size())
            .filter(i -> counts.pixels(i) > flat)
            .map(counts::color)
            .toArray();
    int[] rest = IntStream.range(0, counts.size()).filter(i -> counts.pixels(i) <= flat).toArray();

    PriorityQueue<Group> groups =
        new PriorityQueue<>(Comparator.comparingDouble(group -> -group.spread));
    if (rest.length > 0) {
      groups.add(new Group(counts, rest));
    }
    while (groups.size() < Math.min(MAX_COLORS - exact.length, rest.length)) {
      Group widest = groups.remove();
      groups.add(widest.half(true));
      groups.add(widest.half(false));
    }
    return new Palette(
        IntStream.concat(Arrays.stream(exact), groups.stream().mapToInt(Group::meanColor))
            .toArray());
  }

  /** Returns this palette, unless a new one would show these colours much better. */
  Palette orBetterFor(ColorHistogram counts) {
    Palette fresh = of(counts);
    return error(counts) <= TOLERATED_ERROR * fresh.error(counts) ? this : fresh;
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

  private double error(ColorHistogram counts) {
    double error = 0;
    for (int i = 0; i < counts.size(); i++) {
      int shown = colors[nearest(counts.color(i))];
      error += counts.weight(i) * Pixels.dot(counts.color(i), shown, shown);
    }
    return error;
  }

  /** Some of the counted colours, with their mean and the channel in which they differ most. */
  private static final class Group {
    private final ColorHistogram counts;
    private final int[] members;
    private final double[] mean = new double[3];
    private int widestChannel;
    private double spread;

    Group(ColorHistogram counts, int[] members) {
      this.counts = counts;
      this.members = members;
      double widest = 0;
      for (int c = 0; c < 3; c++) {
        double weight = 0;
        for (int member : members) {
          weight += counts.weight(member);
          mean[c] += counts.weight(member) * channel(counts.color(member), c);
        }
        mean[c] /= weight;
        double squares = 0;
        for (int member : members) {
          double offset = channel(counts.color(member), c) - mean[c];
          squares += counts.weight(member) * offset * offset;
        }
        spread += squares;
        if (squares > widest) {
          widest = squares;
          widestChannel = c;
        }
      }
    }

    Group half(boolean lower) {
      return new Group(counts, Arrays.stream(members).filter(m -> isLow(m) == lower).toArray());
    }

    int meanColor() {
      return Pixels.pack(0, (int) (mean[0] + 0.5), (int) (mean[1] + 0.5), (int) (mean[2] + 0.5));
    }

    private boolean isLow(int member) {
      return channel(counts.color(member), widestChannel) < mean[widestChannel];
    }
  }
}
