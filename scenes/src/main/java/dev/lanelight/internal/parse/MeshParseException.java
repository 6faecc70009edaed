package dev.lanelight.internal.parse;

/**
 * Why a mesh file cannot be read. It is unchecked so that it can leave a parallel loop, and it
 * holds an offset so that parsers need not count lines. {@link MeshInput#describe} words it for the
 * user.
 */
public final class MeshParseException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final String ADVICE = "; export or copy the file again";
  private static final int MAX_QUOTED = 40;

  /** How the location is shown. */
  enum LocationKind {
    NONE,
    LINE,
    OFFSET
  }

  private final LocationKind locationKind;
  private final long offset;

  private MeshParseException(LocationKind locationKind, long offset, String message) {
    super(message);
    this.locationKind = locationKind;
    this.offset = offset;
  }

  /** Reports a problem of the file as a whole. The message says what to do. */
  public static MeshParseException of(String message) {
    return new MeshParseException(LocationKind.NONE, 0, message);
  }

  /** Reports damage whose locationKind the message names. */
  public static MeshParseException damaged(String cause) {
    return of(cause + ADVICE);
  }

  /** Reports damage in the line of text that holds this byte. */
  public static MeshParseException inLine(long offset, String cause) {
    return new MeshParseException(LocationKind.LINE, offset, cause + ADVICE);
  }

  /** Reports damage at this byte of binary data. */
  public static MeshParseException atOffset(long offset, String cause) {
    return new MeshParseException(LocationKind.OFFSET, offset, cause + ADVICE);
  }

  /** Returns a piece of the file in a form that is safe to print. */
  public static String quote(String text) {
    String start = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return "'" + printable(start) + "'";
  }

  /** Replaces control characters and line separators. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
  }

  LocationKind locationKind() {
    return locationKind;
  }

  long offset() {
    return offset;
  }
}
