package dev.lanelight.internal.parse;

import dev.lanelight.internal.asset.TextDecoding;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A cursor over whole lines of text, in any encoding that extends ASCII. It allocates nothing for
 * ordinary numbers and keywords. Lines end with CR, LF or both, and {@code #} starts a comment.
 */
public final class Tokenizer {
  /** The powers of ten that a double holds exactly. */
  static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** Below this, a long has room for another digit. */
  private static final long MANTISSA_LIMIT = 100_000_000_000_000_000L;

  static final int MAX_FAST_DIGITS = 9;

  /** The room that a buffer needs after its text: a line end, read as the first byte of a long. */
  static final int PADDING = Long.BYTES;

  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long HIGH_BITS = EACH_BYTE << 7;

  private final byte[] text;

  /** The same bytes, read eight at a time. Unlike a VarHandle, a buffer costs nothing to start. */
  private final ByteBuffer longs;

  private final int end;
  private final long fileOffset;
  private int position;
  private int zeroBytes;

  /** Takes {@code end} bytes and {@link #PADDING}. A line end put after them stops every loop. */
  Tokenizer(byte[] text, int end, long fileOffset) {
    this.text = text;
    longs = ByteBuffer.wrap(text).order(ByteOrder.LITTLE_ENDIAN);
    this.end = end;
    this.fileOffset = fileOffset;
    text[end] = '\n';
  }

  /** Returns a cursor over the start of a file. */
  public static Tokenizer ofStart(FileBytes bytes, int maxLength) {
    int length = (int) Math.min(bytes.size(), maxLength);
    byte[] text = new byte[length + PADDING];
    bytes.read(0, text, length);
    return new Tokenizer(text, length, 0);
  }

  /** Moves to the next token, past line ends and comments. Returns false if there is none. */
  public boolean seekToken() {
    if (text[position] == '\n' && position < end && startsPlainToken(text[position + 1])) {
      position++;
      return true;
    }
    return seekTokenSlowly();
  }

  private boolean seekTokenSlowly() {
    while (!hasToken()) {
      skipLine();
      if (position == end) {
        return false;
      }
      position++;
    }
    return true;
  }

  /** Moves to the next token of this line. Returns false if there is none. */
  public boolean hasToken() {
    while (text[position] == ' ') {
      position++;
    }
    byte next = text[position];
    return startsPlainToken(next) || (next != '\n' && hasTokenAfterUnusualBlanks());
  }

  /** Moves to the end of this line. */
  public void skipLine() {
    int i = position;
    while (!isLineEnd(text[i])) {
      i = nextControlCharacter(i + 1);
    }
    position = i;
  }

  /** Moves to the end of this line, or of the last one that backslashes join to it. */
  public void skipJoinedLines() {
    int start = position;
    skipLine();
    if (position > start && !startsPlainToken(text[position - 1])) {
      followJoins(start);
    }
  }

  /** Goes on from the end of the line that starts at {@code firstStart}, if a backslash ends it. */
  private void followJoins(int firstStart) {
    for (int start = firstStart; ; skipLine()) {
      int last = position - 1;
      while (last >= start && (text[last] == ' ' || text[last] == '\t')) {
        last--;
      }
      if (last < start || text[last] != '\\' || position == end || hasComment(start, last)) {
        return;
      }
      position = last + joinLength(last);
      start = position;
    }
  }

  /** Returns the byte at the cursor. */
  public byte peek() {
    return text[position];
  }

  /** Takes one character, if it is next. */
  public boolean accept(char character) {
    boolean found = text[position] == character;
    position += found ? 1 : 0;
    return found;
  }

  /** Takes a lower-case keyword, in any case, if it is the token at the cursor. */
  public boolean accept(String keyword) {
    int start = position;
    if (acceptPrefix(keyword) && atTokenEnd()) {
      return true;
    }
    position = start;
    return false;
  }

  /** Takes lower-case letters, in any case, if the token at the cursor starts with them. */
  public boolean acceptPrefix(String prefix) {
    for (int i = 0; i < prefix.length(); i++) {
      if ((text[position + i] | 0x20) != prefix.charAt(i)) {
        return false;
      }
    }
    position += prefix.length();
    return true;
  }

  /** Takes the next token of this line, in lower case. It is empty if there is none. */
  public String word() {
    return token().toLowerCase(Locale.ROOT);
  }

  /** Takes the next token of this line, as written. It is empty if there is none. */
  public String token() {
    hasToken();
    int start = position;
    skipToken();
    return decode(start);
  }

  /** Counts the tokens that are left on this line, without taking them. */
  public int countTokens() {
    Tokenizer ahead = new Tokenizer(text, end, fileOffset);
    ahead.position = position;
    int count = 0;
    for (; ahead.hasToken(); count++) {
      ahead.skipToken();
    }
    return count;
  }

  /** Moves past the next token of this line, if there is one. */
  public void skipToken() {
    hasToken();
    while (!atTokenEnd()) {
      position++;
    }
  }

  /** Takes the rest of this line, comment included, without blanks around it. */
  public String rest() {
    hasToken();
    int start = position;
    skipLine();
    return decode(start).strip();
  }

  /** Takes the {@linkplain #rest rest} of this line and of those that backslashes join to it. */
  public String joinedRest() {
    hasToken();
    int start = position;
    skipJoinedLines();
    String rest = decode(start);
    return (rest.indexOf('\\') < 0 ? rest : rest.replaceAll("\\\\[ \t]*[\r\n]+", " ")).strip();
  }

  /** Takes a number, which may be off by a unit in the last place of a double. */
  public double number() {
    requireToken();
    byte[] bytes = text;
    boolean negative = bytes[position] == '-';
    int first = negative ? position + 1 : position;
    int i = first;
    long mantissa = 0;
    for (; isDigit(bytes[i]) && mantissa < MANTISSA_LIMIT; i++) {
      mantissa = mantissa * 10 + (bytes[i] - '0');
    }
    int digits = i - first;
    int exponent = 0;
    if (bytes[i] == '.') {
      for (i++; isDigit(bytes[i]); i++, digits++) {
        if (mantissa < MANTISSA_LIMIT) {
          mantissa = mantissa * 10 + (bytes[i] - '0');
          exponent--;
        }
      }
    }
    if ((bytes[i] | 0x20) == 'e' && (bytes[i + 1] == '-' || bytes[i + 1] == '+')) {
      int written = 0;
      int sign = bytes[i + 1] == '-' ? -1 : 1;
      digits = isDigit(bytes[i + 2]) ? digits : 0;
      for (i += 2; isDigit(bytes[i]) && written < 1000; i++) {
        written = written * 10 + (bytes[i] - '0');
      }
      exponent += sign * written;
    }
    if (digits == 0 || (bytes[i] & 0xff) > ' ' || Math.abs(exponent) >= POWERS_OF_TEN.length) {
      return lenientNumber(false);
    }
    position = i;
    double value =
        exponent < 0 ? mantissa / POWERS_OF_TEN[-exponent] : mantissa * POWERS_OF_TEN[exponent];
    return negative ? -value : value;
  }

  /** Takes a whole number, which a slash may follow. */
  public int integer() {
    requireToken();
    byte[] bytes = text;
    boolean negative = bytes[position] == '-';
    int first = negative ? position + 1 : position;
    int i = first;
    int value = 0;
    for (; isDigit(bytes[i]); i++) {
      value = value * 10 + (bytes[i] - '0');
    }
    if (i == first || i - first > MAX_FAST_DIGITS || ((bytes[i] & 0xff) > ' ' && bytes[i] != '/')) {
      return lenientInteger();
    }
    position = i;
    return negative ? -value : value;
  }

  /** Returns whether the token at the cursor is written as digits, with no point or exponent. */
  public boolean atDigits() {
    int i = position;
    while (isDigit(text[i])) {
      i++;
    }
    return i > position && ((text[i] & 0xff) <= ' ' || text[i] == '#');
  }

  /** Returns whether a blank or the end of the line is at the cursor. */
  public boolean atTokenEnd() {
    return (text[position] & 0xff) <= ' ' || blankLength() > 0;
  }

  /** Returns whether the text stops at the cursor, with no line end. */
  public boolean atEnd() {
    return position == end;
  }

  /** Returns how many zero bytes were passed over as blanks. A failed copy leaves runs of them. */
  public int zeroBytes() {
    return zeroBytes;
  }

  /** Returns the cursor's position in the file. */
  public long offset() {
    return fileOffset + position;
  }

  /** Returns a refusal that names this line. */
  public MeshParseException error(String cause) {
    return MeshParseException.inLine(offset(), cause);
  }

  byte[] text() {
    return text;
  }

  int cursor() {
    return position;
  }

  int end() {
    return end;
  }

  void moveTo(int target) {
    position = target;
  }

  private void requireToken() {
    if (!hasToken()) {
      throw error(atEnd() ? "the file is cut off" : "the line ends where a number should be");
    }
  }

  private int lenientInteger() {
    int start = position;
    double value = lenientNumber(true);
    String token = decode(start);
    if (token.matches(".*,\\d{3}")) {
      throw error(MeshParseException.quote(token) + " seems to have a thousands separator");
    }
    if (value != (int) value) {
      throw error(
          MeshParseException.quote(token)
              + (value == Math.rint(value) ? " is too large" : " is not a whole number"));
    }
    return (int) value;
  }

  private double lenientNumber(boolean slashEnds) {
    int start = position;
    while (!atTokenEnd()
        && !(slashEnds && text[position] == '/')
        && !(text[position] == '#' && (position == start || text[position - 1] != '.'))) {
      position++;
    }
    String token = decode(start);
    return LenientNumbers.parse(token)
        .orElseThrow(() -> error("expected a number but found " + MeshParseException.quote(token)));
  }

  private boolean hasTokenAfterUnusualBlanks() {
    for (int length = blankLength(); length > 0; length = blankLength()) {
      zeroBytes += text[position] == 0 ? 1 : 0;
      position += length;
    }
    return !isLineEnd(text[position]) && text[position] != '#';
  }

  /** Measures a control character, a no-break space, a byte-order mark or a joined line end. */
  private int blankLength() {
    return switch (text[position] & 0xff) {
      case '\n', '\r' -> 0;
      case '\\' -> joinLength(position);
      case 0xa0 -> 1;
      case 0xc2 -> text[position + 1] == (byte) 0xa0 ? 2 : 0;
      case 0xef -> text[position + 1] == (byte) 0xbb && text[position + 2] == (byte) 0xbf ? 3 : 0;
      default -> (text[position] & 0xff) <= ' ' ? 1 : 0;
    };
  }

  private int joinLength(int backslash) {
    int i = backslash + 1;
    while (text[i] == ' ' || text[i] == '\t') {
      i++;
    }
    if (!isLineEnd(text[i])) {
      return 0;
    }
    int afterReturns = i;
    while (text[afterReturns] == '\r') {
      afterReturns++;
    }
    int lineEnd = text[afterReturns] == '\n' ? afterReturns : i;
    return Math.min(lineEnd + 1, end) - backslash;
  }

  private boolean hasComment(int from, int to) {
    return IntStream.range(from, to).anyMatch(i -> text[i] == '#');
  }

  private String decode(int start) {
    return TextDecoding.decode(Arrays.copyOfRange(text, start, position));
  }

  /** Returns the first position from here on whose byte is at most CR. */
  int nextControlCharacter(int from) {
    for (int i = from; ; i += Long.BYTES) {
      long word = longs.getLong(i);
      // A borrow can set a wrong bit only above the first right one.
      long found = (word - ('\r' + 1) * EACH_BYTE) & ~word & HIGH_BITS;
      if (found != 0) {
        return i + (Long.numberOfTrailingZeros(found) >>> 3);
      }
    }
  }

  /** Returns false for blanks, comments, backslashes and all that is not ASCII. */
  static boolean startsPlainToken(byte value) {
    return value > '#' && value != '\\';
  }

  private static boolean isDigit(byte value) {
    return value >= '0' && value <= '9';
  }

  static boolean isLineEnd(byte value) {
    return value == '\n' || value == '\r';
  }
}
