package dev.lanelight.cli.compare;

import dev.lanelight.Picture;
import dev.lanelight.internal.image.PictureRevision;
import dev.lanelight.job.report.TextFormat;
import java.util.Optional;

/**
 * Two pictures of one viewpoint, and how they differ.
 *
 * @param outdated whether the expected picture is of an older revision, and differs by no more than
 *     rounding
 */
public record Comparison(
    String name,
    Side expected,
    Side actual,
    Tolerance tolerance,
    Difference difference,
    boolean outdated) {

  /**
   * One of the two pictures.
   *
   * @param millis how long it took to render or to read
   * @param revision the {@link PictureRevision} of a baseline; otherwise the current one
   */
  public record Side(String label, Picture picture, double millis, int revision) {
    public Side(String label, Picture picture, double millis) {
      this(label, picture, millis, PictureRevision.CURRENT);
    }
  }

  public static Comparison of(String name, Side expected, Side actual, Tolerance tolerance) {
    Difference difference =
        Difference.between(expected.picture(), actual.picture(), tolerance.levels());
    boolean outdated =
        expected.revision() < actual.revision()
            && Tolerance.ROUNDING.accepts(
                Difference.between(
                    expected.picture(), actual.picture(), Tolerance.ROUNDING.levels()));
    return new Comparison(name, expected, actual, tolerance, difference, outdated);
  }

  public boolean passes() {
    return Difference.sameSize(expected.picture(), actual.picture())
        && (tolerance.accepts(difference) || outdated);
  }

  /** Returns a note if the pictures pass only because the baseline is of an older revision. */
  public Optional<String> note() {
    return outdated && !tolerance.accepts(difference)
        ? Optional.of(
            "only rounding differs from this baseline of picture revision "
                + expected.revision()
                + "; --update rewrites it")
        : Optional.empty();
  }

  public Picture heatMap() {
    return HeatMap.of(expected.picture(), actual.picture(), tolerance.levels());
  }

  /** Returns the figures as a sentence. */
  public String summary() {
    if (!Difference.sameSize(expected.picture(), actual.picture())) {
      return "the sizes differ: " + size(expected) + ", " + size(actual);
    }
    String pixels = TextFormat.count(difference.differingPixels(), "differing pixel");
    if (difference.maxDifference() == 0) {
      return pixels
          + (difference.differingPixels() == 0 ? ", identical" : ", in their floats only");
    }
    return pixels
        + " ("
        + TextFormat.fixed(100.0 * difference.differingPixels() / difference.pixels(), 3)
        + "%), largest difference "
        + difference.maxDifference()
        + ", PSNR "
        + TextFormat.fixed(difference.psnr(), 1)
        + " dB"
        + note().map(note -> "; " + note).orElse("");
  }

  private static String size(Side side) {
    return side.label() + " is " + side.picture().width() + "x" + side.picture().height();
  }
}
