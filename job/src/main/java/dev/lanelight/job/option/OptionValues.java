package dev.lanelight.job.option;

import dev.lanelight.model.Vec3;

/** Parses the values of options. A malformed one is an {@link IllegalArgumentException}. */
final class OptionValues {
  private OptionValues() {}

  static boolean bool(String text) {
    if (!text.isEmpty() && !text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw malformed(text, "true or false");
    }
    return Boolean.parseBoolean(text);
  }

  static int integer(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw malformed(text, "a whole number");
    }
  }

  static double number(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw malformed(text, "a number");
    }
  }

  static double positive(String text) {
    double number = numberOrNan(text);
    if (!(number > 0 && Double.isFinite(number))) {
      throw malformed(text, "a number above 0");
    }
    return number;
  }

  /**
   * Parses exactly {@code count} finite numbers between commas. {@code form} is for the message.
   */
  static double[] numbers(String text, int count, String form) {
    String[] parts = text.split(",", -1);
    double[] numbers = new double[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = parts.length == count ? numberOrNan(parts[i]) : Double.NaN;
      if (!Double.isFinite(numbers[i])) {
        throw malformed(text, form);
      }
    }
    return numbers;
  }

  static Vec3 vector(String text, String form) {
    double[] xyz = numbers(text, 3, form);
    return new Vec3(xyz[0], xyz[1], xyz[2]);
  }

  static IllegalArgumentException malformed(String text, String form) {
    return new IllegalArgumentException("'" + text + "' is not " + form);
  }

  private static double numberOrNan(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
