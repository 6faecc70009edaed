package dev.lanelight.cli.compare;

import dev.lanelight.Picture;
import dev.lanelight.cli.terminal.Figures;

/** Two pictures of one shot, and the verdict on them. */
public record Comparison(
    String name, Side expected, Side actual, Tolerance tolerance, Difference difference) {

  /**
   * One of the two pictures.
   *
   * @param millis how long it took to render or to read
   */
  public record Side(String label, Picture picture, double millis) {}

  public static Comparison of(String name, Side expected, Side actual, Tolerance tolerance) {
    Difference difference =
        Difference.between(expected.picture(), actual.picture(), tolerance.levels());
    return new Comparison(name, expected, actual, tolerance, difference);
  }

  public boolean passes() {
    return Difference.sameSize(expected.picture(), actual.picture())
        && tolerance.accepts(difference);
  }

  public Picture heatMap() {
    return HeatMap.of(expected.picture(), actual.picture(), tolerance.levels());
  }

  /** Returns the figures as a sentence. */
  public String summary() {
    if (!Difference.sameSize(expected.picture(), actual.picture())) {
      return "the sizes differ: " + size(expected) + ", " + size(actual);
    }
    String pixels = Figures.count(difference.differingPixels(), "differing pixel");
    if (difference.maxDifference() == 0) {
      return pixels
          + (difference.differingPixels() == 0 ? ", identical" : ", in their floats only");
    }
    return pixels
        + " ("
        + Figures.fixed(100.0 * difference.differingPixels() / difference.pixels(), 3)
        + "%), largest difference "
        + difference.maxDifference()
        + ", PSNR "
        + Figures.fixed(difference.psnr(), 1)
        + " dB";
  }

  private static String size(Side side) {
    return side.label() + " is " + side.picture().width() + "x" + side.picture().height();
  }
}
