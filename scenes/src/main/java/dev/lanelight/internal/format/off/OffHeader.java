package dev.lanelight.internal.format.off;

import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.internal.parse.Tokenizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The start of an OFF file: the optional keyword {@code [ST][C][N][4][n]OFF} and the counts.
 *
 * @param dimension the coordinates of a vertex, without the homogeneous one
 * @param bodyOffset where the first vertex starts
 */
record OffHeader(
    boolean hasUvs,
    boolean hasColors,
    boolean hasNormals,
    boolean homogeneous,
    boolean binary,
    int dimension,
    int vertexCount,
    int faceCount,
    long bodyOffset) {

  /**
   * Case matters only in {@code nOFF}, which has a dimension where {@code NOFF} has normals. Some
   * data sets run the first count into the keyword, as in {@code OFF8 6 12}.
   */
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?i)(?<uvs>ST)?(?<attributes>|C|N|NC|CN)(?<homogeneous>4)?(?-i:(?<n>n)OFF|(?i:OFF))"
              + "(?<count>\\d{1,9})?(#.*)?");

  private static final int MAX_BYTES = 1 << 20;

  static boolean isKeyword(String word) {
    return word.toLowerCase(Locale.ROOT).contains("off") && KEYWORD.matcher(word).matches();
  }

  static OffHeader read(FileBytes bytes) {
    Tokenizer tokens = Tokenizer.ofStart(bytes, MAX_BYTES);
    tokens.seekToken();
    String word = tokens.atDigits() ? "OFF" : tokens.token();
    Matcher keyword = KEYWORD.matcher(word);
    if (!keyword.matches()) {
      throw tokens.error("expected OFF but found " + MeshParseException.quote(word));
    }
    if (word.contains("#")) {
      tokens.skipLine();
    }
    tokens.seekToken();
    boolean binary = tokens.accept("binary");
    int[] counts = new int[keyword.group("n") == null ? 2 : 3];
    long bodyOffset =
        binary
            ? readBinary(bytes, tokens, counts)
            : readText(tokens, keyword.group("count"), counts);
    int dimension = counts.length == 3 ? counts[0] : 3;
    if (dimension < 1 || IntStream.of(counts).anyMatch(count -> count < 0)) {
      throw tokens.error("the counts must not be negative, nor the dimension 0");
    }
    String attributes = keyword.group("attributes").toUpperCase(Locale.ROOT);
    return new OffHeader(
        keyword.group("uvs") != null,
        attributes.contains("C"),
        attributes.contains("N"),
        keyword.group("homogeneous") != null,
        binary,
        dimension,
        counts[counts.length - 2],
        counts[counts.length - 1],
        bodyOffset);
  }

  /** Returns how many values the keyword promises after a vertex's position and normal. */
  int colorAndUvValues() {
    return (hasColors ? 4 : 0) + (hasUvs ? 2 : 0);
  }

  /** Reads the counts but that of the edges, which nothing uses, and returns where they end. */
  private static long readText(Tokenizer tokens, @Nullable String firstCount, int[] counts) {
    for (int i = 0; i < counts.length; i++) {
      tokens.seekToken();
      counts[i] = i == 0 && firstCount != null ? Integer.parseInt(firstCount) : tokens.integer();
    }
    if (tokens.hasToken()) {
      tokens.skipToken();
      // One more count is that of Stella's cells; more than one would be the first vertex.
      if (tokens.countTokens() <= 1) {
        tokens.skipLine();
      }
      return tokens.offset();
    }
    // The edge count is often left out, so the next line holds it only if it holds nothing else.
    if (tokens.seekToken() && tokens.countTokens() == 1) {
      tokens.skipLine();
    }
    return tokens.offset();
  }

  private static long readBinary(FileBytes bytes, Tokenizer tokens, int[] counts) {
    tokens.skipLine();
    tokens.accept('\r');
    long start = tokens.offset() + (tokens.peek() == '\n' ? 1 : 0);
    BinaryOffValues values = new BinaryOffValues(bytes, start);
    Arrays.setAll(counts, i -> values.integer());
    values.integer();
    return start + Integer.BYTES * (counts.length + 1L);
  }
}
