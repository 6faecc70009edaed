package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * A JSON value, or the absence of one, that knows where it is. Asking it for the wrong type refuses
 * the file with that path, such as {@code accessors[3].count}.
 */
final class Json {
  private static final int MAX_NESTING = 200;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_NESTING)
                  .maxStringLength(Limits.MAX_PIECE_BYTES)
                  .build())
          .build();

  private final @Nullable Json parent;

  /** A member's name or an element's position. */
  private final Object key;

  private final @Nullable Object value;

  private Json(@Nullable Json parent, Object key, @Nullable Object value) {
    this.parent = parent;
    this.key = key;
    this.value = value;
  }

  /** Parses the first value of the text, and ignores any padding after it. */
  static Json parse(String text) {
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
      return new Json(null, "", parser.nextToken() == null ? null : readValue(parser));
    } catch (StreamConstraintsException e) {
      throw MeshParseException.damaged(
          "the JSON is nested deeper than the limit of "
              + MAX_NESTING
              + ", or has an overlong name or number");
    } catch (JacksonException e) {
      TokenStreamLocation at = e.getLocation();
      String place =
          at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
      boolean cut =
          e instanceof UnexpectedEndOfInputException
              || String.valueOf(e.getOriginalMessage()).contains("end-of-input");
      throw MeshParseException.damaged(
          place + (cut ? "the JSON is cut off" : "this is not valid JSON"));
    }
  }

  boolean exists() {
    return value != null;
  }

  /** Returns a member of an object. */
  Json get(String name) {
    return new Json(this, name, members().get(name));
  }

  Json extension(String name) {
    return get("extensions").get(name);
  }

  List<String> names() {
    return members().keySet().stream().map(String::valueOf).toList();
  }

  /** Returns the length of an array; 0 if it is absent. */
  int size() {
    return list().size();
  }

  Json get(int position) {
    return new Json(this, position, position < size() ? list().get(position) : null);
  }

  List<Json> elements() {
    return IntStream.range(0, size()).mapToObj(this::get).toList();
  }

  /** Returns this value as a position in an array. */
  int indexInto(Json array) {
    long index = count();
    if (index >= array.size()) {
      throw damage("is " + index + ", but there are " + array.size() + " " + array.path());
    }
    return (int) index;
  }

  /** Returns the element of an array that this value is the position of. */
  Json lookUp(Json array) {
    return array.get(indexInto(array));
  }

  long count() {
    if (value instanceof Double number && number >= 0 && number < 1e15 && number % 1 == 0) {
      return number.longValue();
    }
    throw wrongType("a whole number, 0 or more");
  }

  long count(long otherwise) {
    return exists() ? count() : otherwise;
  }

  double number(double otherwise) {
    if (value instanceof Double number && Float.isFinite(number.floatValue())) {
      return number;
    }
    if (exists()) {
      throw wrongType("a finite number");
    }
    return otherwise;
  }

  /** Returns a number, held within 0 to 1. */
  double fraction(double otherwise) {
    return Math.clamp(number(otherwise), 0, 1);
  }

  /** Returns an array of three numbers; what is absent is {@code otherwise}. */
  Vec3 vector(double otherwise) {
    return new Vec3(get(0).number(otherwise), get(1).number(otherwise), get(2).number(otherwise));
  }

  String text(String otherwise) {
    if (value instanceof String text) {
      return text;
    }
    if (exists()) {
      throw wrongType("a string");
    }
    return otherwise;
  }

  boolean isTrue() {
    return value instanceof Boolean flag && flag;
  }

  boolean isFalse() {
    return value instanceof Boolean flag && !flag;
  }

  /** Returns the constant that this string names. */
  <E extends Enum<E>> E constant(Class<E> type) {
    for (E constant : type.getEnumConstants()) {
      if (constant.name().equals(value)) {
        return constant;
      }
    }
    throw wrongType("one of " + List.of(type.getEnumConstants()));
  }

  /** Returns an error that starts with this value's path. */
  MeshParseException damage(String predicate) {
    return MeshParseException.damaged(path() + " " + predicate);
  }

  String path() {
    if (parent == null) {
      return "the JSON";
    }
    String above = parent.parent == null ? "" : parent.path();
    return key instanceof Integer
        ? above + "[" + key + "]"
        : above + (above.isEmpty() ? "" : ".") + key;
  }

  private MeshParseException wrongType(String wanted) {
    return damage(exists() ? "must be " + wanted : "is missing");
  }

  private Map<?, ?> members() {
    if (value instanceof Map<?, ?> members) {
      return members;
    }
    if (exists()) {
      throw wrongType("an object");
    }
    return Map.of();
  }

  private List<?> list() {
    if (value instanceof List<?> list) {
      return list;
    }
    if (exists()) {
      throw wrongType("an array");
    }
    return List.of();
  }

  private static @Nullable Object readValue(JsonParser parser) {
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
          parser.nextToken();
          members.put(name, readValue(parser));
        }
        yield members;
      }
      case START_ARRAY -> {
        List<@Nullable Object> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          elements.add(readValue(parser));
        }
        yield elements;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_STRING -> parser.getString();
      default -> null;
    };
  }
}
