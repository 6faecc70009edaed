package dev.lanelight.job.option;

import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A colour as it was typed. What {@code #rrggbb} means depends on the colour space, which a scene
 * file may choose later.
 *
 * @param encoded whether the values are stored ones rather than linear light
 */
record ColorArgument(Color values, boolean encoded) {
  /** Values up to this may be meant as bright light. */
  private static final int MAX_PLAUSIBLE = 10;

  static ColorArgument parse(String text) {
    if (text.startsWith("#")) {
      if (!text.matches("#\\p{XDigit}{6}")) {
        throw new IllegalArgumentException("'" + text + "' is not #rrggbb");
      }
      int rgb = HexFormat.fromHexDigits(text.substring(1));
      return new ColorArgument(ColorSpace.LINEAR.decodeRgb(rgb), true);
    }
    String form = "R,G,B or #rrggbb, such as 1,1,1 or '#ffffff' for white";
    if (text.indexOf(',') < 0) {
      return new ColorArgument(Color.gray(OptionValues.numbers(text, 1, form)[0]), false);
    }
    double[] rgb = OptionValues.numbers(text, 3, form);
    return new ColorArgument(new Color(rgb[0], rgb[1], rgb[2]), false);
  }

  /** Returns a hint if an option's colour looks as if it were meant to run from 0 to 255. */
  static Optional<String> rangeWarning(String option, @Nullable ColorArgument color) {
    if (color == null) {
      return Optional.empty();
    }
    int rgb = 0;
    boolean bright = false;
    for (double value :
        new double[] {color.values.red(), color.values.green(), color.values.blue()}) {
      if (value != Math.rint(value) || value < 0 || value > 255) {
        return Optional.empty();
      }
      rgb = (rgb << Byte.SIZE) | (int) value;
      bright |= value > MAX_PLAUSIBLE;
    }
    return bright
        ? Optional.of(
            String.format(Locale.ROOT, "%s runs from 0 to 1; did you mean '#%06x'?", option, rgb))
        : Optional.empty();
  }

  Color in(ColorSpace space) {
    if (!encoded) {
      return values;
    }
    return new Color(
        space.decode(values.red()), space.decode(values.green()), space.decode(values.blue()));
  }
}
