package dev.lanelight.cli.compare;

import dev.lanelight.Picture;
import dev.lanelight.internal.image.PictureRevision;
import dev.lanelight.io.Pictures;
import dev.lanelight.job.report.TextFormat;
import java.io.IOException;
import java.nio.file.Path;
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
    /** The label of a stored baseline. */
    public static final String BASELINE = "baseline";

    public Side(String label, Picture picture, double millis) {
      this(label, picture, millis, PictureRevision.CURRENT);
    }

    public static Side read(String label, Path file) throws IOException {
      long start = System.nanoTime();
      Picture picture = Pictures.load(file);
      return new Side(label, picture, (System.nanoTime() - start) / 1e6);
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
    return !sizesDiffer() && (tolerance.accepts(difference) || outdated);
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

  public boolean sizesDiffer() {
    return !Difference.sameSize(expected.picture(), actual.picture());
  }

  /** Returns the figures as a sentence. */
  public String summary() {
    if (sizesDiffer()) {
      String sizes =
          "the sizes differ: "
              + expected.label()
              + " is "
              + size(expected)
              + ", "
              + actual.label()
              + " is "
              + size(actual);
      return expected.label().equals(Side.BASELINE)
          ? sizes
              + "; compare with --size "
              + size(expected)
              + ", or add --update to replace the baseline"
          : sizes + "; render both with one --size";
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
    return side.picture().width() + "x" + side.picture().height();
  }
}
