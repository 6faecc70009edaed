package dev.lanelight.cli.compare;

/**
 * How much two pictures may differ and still pass.
 *
 * @param levels a pixel differs when a channel is off by more than this
 * @param allowed how many pixels may differ
 * @param percent whether that is a percentage of the picture rather than a count
 */
public record Tolerance(int levels, double allowed, boolean percent) {
  /** What a change of rounding between two picture revisions can do. */
  static final Tolerance ROUNDING = new Tolerance(2, 0.1, true);

  /** Reads the options: a count such as {@code 20}, or a share such as {@code 0.01%}. */
  public static Tolerance of(int levels, String allowed) {
    if (levels < 0 || levels > 255) {
      throw new IllegalArgumentException("--tolerance must be from 0 to 255, not " + levels);
    }
    if (!allowed.matches("\\d+|\\d*\\.?\\d+%")) {
      throw new IllegalArgumentException(
          "--max-differing takes a count such as 20 or a share such as 0.01%, not '"
              + allowed
              + "'");
    }
    return new Tolerance(
        levels, Double.parseDouble(allowed.replace("%", "")), allowed.endsWith("%"));
  }

  boolean accepts(Difference difference) {
    return difference.differingPixels()
        <= (percent ? allowed * difference.pixels() / 100 : allowed);
  }
}
