package dev.lanelight.internal.parse;

/**
 * The fast path for runs of lines that start with the same keyword and are written plainly: spaces,
 * decimals without an exponent, no comment. Large files are little else.
 *
 * <p>Each method is one small loop over local variables, which the JIT compiles early and once. It
 * starts with the cursor just after a keyword, and takes that line and those like it that follow.
 * It leaves the cursor at the end of the last one, or where it was if it returns 0. The values are
 * exactly those that {@link Tokenizer} would give.
 */
public final class FastLineParser {
  /** With no more digits than this, {@link Tokenizer#number} keeps them all. */
  private static final int MAX_DIGITS = 17;

  private FastLineParser() {}

  /** Skips lines, whatever their arguments, and returns how many. */
  public static int skip(Tokenizer tokens, int keywordLength) {
    byte[] text = tokens.text();
    int keyword = tokens.cursor() - keywordLength;
    int lines = 0;
    for (int i = tokens.cursor(); i >= 0 && text[i] == ' '; lines++) {
      i = tokens.nextControlCharacter(i);
      int last = text[i - 1] == ' ' ? i - 2 : i - 1;
      if (!Tokenizer.isLineEnd(text[i]) || !Tokenizer.startsPlainToken(text[last])) {
        break;
      }
      i = nextLine(tokens, i, keyword, keywordLength);
    }
    return lines;
  }

  /** Reads lines of {@code each} numbers, as many as fit, and returns how many. */
  public static int readNumbers(Tokenizer tokens, int keywordLength, int each, double[] values) {
    byte[] text = tokens.text();
    int keyword = tokens.cursor() - keywordLength;
    int count = 0;
    int lineStart = 0;
    for (int i = tokens.cursor(); i >= 0 && count < values.length && text[i] == ' '; ) {
      while (text[i + 1] == ' ') {
        i++;
      }
      int minus = text[i + 1] == '-' ? 1 : 0;
      i += 1 + minus;
      int first = i;
      long mantissa = 0;
      for (int digit; (digit = (text[i] - '0') & 0xff) <= 9; i++) {
        mantissa = mantissa * 10 + digit;
      }
      int wholeDigits = i - first;
      int decimals = 0;
      if (text[i] == '.') {
        int fraction = ++i;
        for (int digit; (digit = (text[i] - '0') & 0xff) <= 9; i++) {
          mantissa = mantissa * 10 + digit;
        }
        decimals = i - fraction;
      }
      if (wholeDigits == 0 || wholeDigits + decimals > MAX_DIGITS) {
        break;
      }
      values[count++] = mantissa / Tokenizer.POWERS_OF_TEN[decimals] * (1 - 2 * minus);
      if (count - lineStart == each) {
        i += text[i] == ' ' ? 1 : 0;
        if (!Tokenizer.isLineEnd(text[i])) {
          break;
        }
        lineStart = count;
        i = nextLine(tokens, i, keyword, keywordLength);
      }
    }
    return lineStart / each;
  }

  /**
   * Reads lines of three indices after a keyword of one letter, as many as fit, and returns how
   * many. Each is written from 1 to {@code max}, and stored from 0.
   */
  public static int readTriangles(Tokenizer tokens, int max, int[] indices) {
    byte[] text = tokens.text();
    int keyword = tokens.cursor() - 1;
    int count = 0;
    int lineStart = 0;
    for (int i = tokens.cursor(); i >= 0 && count < indices.length && text[i] == ' '; ) {
      int first = ++i;
      int value = 0;
      for (int digit; (digit = (text[i] - '0') & 0xff) <= 9; i++) {
        value = value * 10 + digit;
      }
      if (i - first > Tokenizer.MAX_FAST_DIGITS || value < 1 || value > max) {
        break;
      }
      indices[count++] = value - 1;
      if (count - lineStart == 3) {
        i += text[i] == ' ' ? 1 : 0;
        if (!Tokenizer.isLineEnd(text[i])) {
          break;
        }
        lineStart = count;
        i = nextLine(tokens, i, keyword, 1);
      }
    }
    return lineStart / 3;
  }

  /**
   * Moves the cursor to a line end. Returns the position after the keyword on the next line, or -1
   * if that starts otherwise. A keyword has one letter or two.
   */
  private static int nextLine(Tokenizer tokens, int lineEnd, int keyword, int keywordLength) {
    byte[] text = tokens.text();
    tokens.moveTo(lineEnd);
    int start = text[lineEnd] == '\r' && text[lineEnd + 1] == '\n' ? lineEnd + 2 : lineEnd + 1;
    int last = keywordLength - 1;
    boolean same =
        start + keywordLength < tokens.end()
            && text[start] == text[keyword]
            && text[start + last] == text[keyword + last];
    return same ? start + keywordLength : -1;
  }
}
