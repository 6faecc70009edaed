package dev.lanelight.job.report;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** A JSON object whose keys keep their order. */
public final class JsonObject {
  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  /** Starts the result of an input. */
  public static JsonObject forInput(@Nullable String file) {
    return new JsonObject().put("file", file);
  }

  /** Adds a string, number, boolean or object, or a list or map of them. Infinity is null. */
  public JsonObject put(String key, @Nullable Object value) {
    members.put(key, value);
    return this;
  }

  /** Adds a time, to the microsecond. */
  public JsonObject putMillis(String key, double millis) {
    // Zero stays an integer, which is how a skipped input reports its times.
    return millis == 0 ? put(key, 0) : put(key, Math.round(millis * 1000) / 1000.0);
  }

  /** Reads back an object that {@link #toString} wrote. */
  public static JsonObject parse(String line) {
    try (JsonParser in = new JsonFactory().createParser(ObjectReadContext.empty(), line)) {
      in.nextToken();
      return readObject(in);
    }
  }

  public Set<String> keys() {
    return Collections.unmodifiableSet(members.keySet());
  }

  /** Returns a member that is known to be there, and not null. */
  public <T> T get(String key, Class<T> type) {
    return type.cast(Objects.requireNonNull(members.get(key), key));
  }

  /** Returns the object on one line. */
  @Override
  public String toString() {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(ObjectWriteContext.empty(), text)) {
      write(members, out);
    }
    // JSON itself lets DEL and the C1 controls through.
    return ControlCharacters.escape(text.toString());
  }

  private static JsonObject readObject(JsonParser in) {
    JsonObject object = new JsonObject();
    for (String key = in.nextName(); key != null; key = in.nextName()) {
      in.nextToken();
      object.put(key, read(in));
    }
    return object;
  }

  private static @Nullable Object read(JsonParser in) {
    return switch (in.currentToken()) {
      case START_OBJECT -> readObject(in);
      case START_ARRAY -> {
        List<@Nullable Object> list = new ArrayList<>();
        while (in.nextToken() != JsonToken.END_ARRAY) {
          list.add(read(in));
        }
        yield list;
      }
      case VALUE_STRING -> in.getString();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> in.getNumberValue();
      case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
      default -> null;
    };
  }

  private static void write(@Nullable Object value, JsonGenerator out) {
    if (value instanceof JsonObject object) {
      write(object.members, out);
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> member : map.entrySet()) {
        out.writeName(String.valueOf(member.getKey()));
        write(member.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object element : list) {
        write(element, out);
      }
      out.writeEndArray();
    } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      out.writeNumber(number.toString());
    } else if (value instanceof Boolean truth) {
      out.writeBoolean(truth);
    } else if (value instanceof String text) {
      out.writeString(text);
    } else {
      out.writeNull();
    }
  }
}
