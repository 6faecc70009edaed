package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.internal.parse.ScalarType;
import dev.lanelight.internal.parse.Tokenizer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The header of a PLY file.
 *
 * @param order the byte order, or null for text
 * @param textures the images that TextureFile comments name
 * @param length where the data starts
 */
record PlyHeader(
    @Nullable ByteOrder order, List<PlyElement> elements, List<String> textures, long length) {
  private static final int USUAL_BYTES = 1 << 13;
  private static final int MAX_BYTES = 1 << 20;
  private static final int MAX_COUNT_DIGITS = 15;

  static PlyHeader read(MeshInput input) {
    FileBytes bytes = input.bytes();
    String start = new String(bytes.copy(0, USUAL_BYTES), StandardCharsets.ISO_8859_1);
    int end = start.indexOf("\nend_header");
    boolean isShort = end >= 0 && end < USUAL_BYTES / 2;
    Tokenizer tokens = Tokenizer.ofStart(bytes, isShort ? USUAL_BYTES : MAX_BYTES);
    if (!tokens.seekToken() || !tokens.accept("ply")) {
      throw tokens.error("a PLY file must start with 'ply'");
    }
    tokens.skipLine();
    boolean returnsOnly = tokens.peek() == '\r' && !isAt(bytes, tokens.offset() + 1, '\n');
    String format = "";
    List<PlyElement> elements = new ArrayList<>();
    List<String> textures = new ArrayList<>();
    for (; tokens.seekToken(); tokens.skipLine()) {
      String keyword = tokens.word();
      switch (keyword) {
        case "format" -> format = tokens.word();
        case "element" -> elements.add(element(tokens, bytes));
        case "property" -> addProperty(tokens, elements);
        case "comment", "obj_info" -> {
          if (tokens.word().equals("texturefile")) {
            textures.add(tokens.rest());
          }
        }
        case "end_header" -> {
          tokens.skipLine();
          // Binary data may start with the byte of a line feed.
          boolean pair =
              !returnsOnly && tokens.peek() == '\r' && isAt(bytes, tokens.offset() + 1, '\n');
          long length = Math.min(bytes.size(), tokens.offset() + (pair ? 2 : 1));
          elements.removeIf(element -> element.properties().isEmpty());
          return new PlyHeader(order(format, tokens), elements, textures, length);
        }
        default -> skipUnknown(keyword, tokens, input);
      }
    }
    throw tokens.error(
        bytes.size() > MAX_BYTES
            ? "there is no end_header within the limit of 1 MiB"
            : "the file is cut off before end_header");
  }

  /** Returns the first element of this name that has records. */
  Optional<PlyElement> element(String name) {
    for (PlyElement element : elements) {
      if (element.name().equals(name) && element.count() > 0) {
        return Optional.of(element);
      }
    }
    return Optional.empty();
  }

  /** Returns the faces, or else the triangle strips. */
  Optional<PlyElement> surface() {
    return element(element("face").isPresent() ? "face" : "tristrips");
  }

  /** Returns the surface, or else the edges. A point cloud has neither. */
  Optional<PlyElement> connectivity() {
    return surface().isPresent() ? surface() : element("edge");
  }

  Optional<PlyElement> stripsBesideFaces() {
    return element("face").isPresent() ? element("tristrips") : Optional.empty();
  }

  private static PlyElement element(Tokenizer tokens, FileBytes bytes) {
    String name = tokens.word();
    long count = count(tokens, bytes);
    if (count < 0) {
      throw tokens.error("the count of " + MeshParseException.quote(name) + " is negative");
    }
    return new PlyElement(name, count);
  }

  /** Reads a count, which may be too large for the tokenizer's integers. */
  private static long count(Tokenizer tokens, FileBytes bytes) {
    tokens.hasToken();
    byte[] ahead = bytes.copy(tokens.offset(), MAX_COUNT_DIGITS + 1);
    long count = 0;
    for (int i = 0; i < ahead.length; i++) {
      if (ahead[i] < '0' || ahead[i] > '9') {
        if (count > Integer.MAX_VALUE && (ahead[i] & 0xff) <= ' ') {
          tokens.skipToken();
          return count;
        }
        break;
      }
      count = 10 * count + (ahead[i] - '0');
    }
    return tokens.integer();
  }

  private static void skipUnknown(String keyword, Tokenizer tokens, MeshInput input) {
    if (!Character.isLetter(keyword.isEmpty() ? '?' : keyword.charAt(0))) {
      throw tokens.error("expected end_header but found " + MeshParseException.quote(keyword));
    }
    input.warn("skipped a header line that starts with " + MeshParseException.quote(keyword));
  }

  private static boolean isAt(FileBytes bytes, long offset, char wanted) {
    return Arrays.equals(bytes.copy(offset, 1), new byte[] {(byte) wanted});
  }

  private static @Nullable ByteOrder order(String format, Tokenizer tokens) {
    return switch (format) {
      case "ascii" -> null;
      case "binary_little_endian" -> ByteOrder.LITTLE_ENDIAN;
      case "binary_big_endian" -> ByteOrder.BIG_ENDIAN;
      case "" -> throw tokens.error("the header has no format line");
      default ->
          throw tokens.error(
              "the header has the unknown format " + MeshParseException.quote(format));
    };
  }

  private static void addProperty(Tokenizer tokens, List<PlyElement> elements) {
    if (elements.isEmpty()) {
      throw tokens.error("a property comes before any element");
    }
    String first = tokens.word();
    ScalarType lengthType = first.equals("list") ? type(tokens.word(), tokens) : null;
    ScalarType type = type(lengthType == null ? first : tokens.word(), tokens);
    elements.getLast().properties().add(new PlyProperty(tokens.word(), type, lengthType));
  }

  private static ScalarType type(String name, Tokenizer tokens) {
    return switch (name) {
      case "char", "int8" -> ScalarType.INT8;
      case "uchar", "uint8", "byte" -> ScalarType.UINT8;
      case "short", "int16" -> ScalarType.INT16;
      case "ushort", "uint16" -> ScalarType.UINT16;
      case "int", "int32" -> ScalarType.INT32;
      case "uint", "uint32" -> ScalarType.UINT32;
      case "int64", "uint64" -> ScalarType.INT64;
      case "float", "float32" -> ScalarType.FLOAT32;
      case "double", "float64" -> ScalarType.FLOAT64;
      default -> throw tokens.error(MeshParseException.quote(name) + " is not a PLY type");
    };
  }
}
