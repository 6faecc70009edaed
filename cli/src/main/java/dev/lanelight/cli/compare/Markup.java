package dev.lanelight.cli.compare;

/** Keeps file names and messages as text in HTML and XML, in elements and in attributes. */
public final class Markup {
  private Markup() {}

  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            point -> {
              switch (point) {
                case '<', '>', '&', '"', '\'', '\n', '\r', '\t' ->
                    escaped.append("&#").append(point).append(';');
                default -> escaped.appendCodePoint(fitsXml(point) ? point : 0xfffd);
              }
            });
    return escaped.toString();
  }

  /** XML 1.0 has no way to write the others, not even by number. */
  private static boolean fitsXml(int point) {
    return point >= ' '
        && Character.getType(point) != Character.SURROGATE
        && point != 0xfffe
        && point != 0xffff;
  }
}
