package dev.lanelight.job.option;

import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import java.util.HexFormat;

/**
 * A colour as it was typed. What {@code #rrggbb} means depends on the colour space, which a scene
 * file may choose later.
 *
 * @param encoded whether the values are stored ones rather than linear light
 */
record ColorArgument(Color values, boolean encoded) {
  static ColorArgument parse(String text) {
    if (text.startsWith("#")) {
      if (!text.matches("#\\p{XDigit}{6}")) {
        throw new IllegalArgumentException("'" + text + "' is not #rrggbb");
      }
      int rgb = HexFormat.fromHexDigits(text.substring(1));
      return new ColorArgument(ColorSpace.LINEAR.decodeRgb(rgb), true);
    }
    String form = "R,G,B or #rrggbb";
    if (text.indexOf(',') < 0) {
      return new ColorArgument(Color.gray(OptionValues.numbers(text, 1, form)[0]), false);
    }
    double[] rgb = OptionValues.numbers(text, 3, form);
    return new ColorArgument(new Color(rgb[0], rgb[1], rgb[2]), false);
  }

  Color in(ColorSpace space) {
    if (!encoded) {
      return values;
    }
    return new Color(
        space.decode(values.red()), space.decode(values.green()), space.decode(values.blue()));
  }
}
