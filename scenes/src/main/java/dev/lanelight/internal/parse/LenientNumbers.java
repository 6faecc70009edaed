package dev.lanelight.internal.parse;

import java.util.Locale;
import java.util.OptionalDouble;

/** Numbers as other locales, C libraries and Fortran spell them. */
public final class LenientNumbers {
  private static final int MAX_LENGTH = 400;

  private LenientNumbers() {}

  /** Parses a whole token. A single comma is a decimal point, and one at the end is dropped. */
  public static OptionalDouble parse(String token) {
    if (token.isEmpty() || token.length() > MAX_LENGTH) {
      return OptionalDouble.empty();
    }
    String text = token.toLowerCase(Locale.ROOT).replace('\u2212', '-');
    if (text.endsWith(",") || text.endsWith(";")) {
      text = text.substring(0, text.length() - 1);
    }
    text = text.replace(',', '.');
    boolean negative = text.startsWith("-");
    String unsigned = negative || text.startsWith("+") ? text.substring(1) : text;
    if (unsigned.equals("inf") || unsigned.equals("infinity") || unsigned.startsWith("1.#inf")) {
      return OptionalDouble.of(negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }
    if (unsigned.equals("nan") || unsigned.startsWith("nan(") || unsigned.startsWith("1.#")) {
      return OptionalDouble.of(Double.NaN);
    }
    try {
      return OptionalDouble.of(
          Double.parseDouble(unsigned.startsWith("0x") ? text : text.replace('d', 'e')));
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }
}
