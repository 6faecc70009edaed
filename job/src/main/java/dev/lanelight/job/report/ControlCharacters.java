package dev.lanelight.job.report;

import java.util.HexFormat;

/** Escapes what file names and file contents could use to take over a terminal or forge a line. */
public final class ControlCharacters {
  private ControlCharacters() {}

  /** Returns the text on one line, with each control character written as in JSON. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        escaped.append("\\n");
      } else if (isControl(c)) {
        escaped.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }

  /** Includes Unicode's line separators and its overrides of the writing direction. */
  private static boolean isControl(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
