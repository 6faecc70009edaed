package dev.lanelight.job.option;

import java.util.ArrayList;
import java.util.List;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** Reads a command line that is written as a JSON array. */
public final class JsonArguments {
  private static final JsonFactory FACTORY = new JsonFactory();

  private JsonArguments() {}

  /**
   * Returns the strings of an array, and its numbers as they are written.
   *
   * @throws IllegalArgumentException with a message for the user, if the text is anything else
   */
  public static List<String> parse(byte[] json) {
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), json)) {
      if (parser.nextToken() != JsonToken.START_ARRAY) {
        throw malformed("is not an array");
      }
      List<String> arguments = new ArrayList<>();
      for (JsonToken token = parser.nextToken();
          token != JsonToken.END_ARRAY;
          token = parser.nextToken()) {
        if (token == null || (token != JsonToken.VALUE_STRING && !token.isNumeric())) {
          throw malformed("has an argument that is neither a string nor a number");
        }
        arguments.add(parser.getString());
      }
      if (parser.nextToken() != null) {
        throw malformed("goes on after its array");
      }
      return arguments;
    } catch (JacksonException e) {
      throw malformed("is not valid JSON");
    }
  }

  private static IllegalArgumentException malformed(String problem) {
    return new IllegalArgumentException(
        "the line "
            + problem
            + "; write one JSON array a line, such as [\"render\", \"a.ply\", \"-o\", \"a.png\"]");
  }
}
