package dev.lanelight.internal.scenefile;

import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Vec3;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * A value in a scene file, with its location for error messages.
 *
 * <p>Scalars stay text until a reader asks for a type, so YAML's guesses (a material called {@code
 * no}, a file called {@code 1e3}) cannot go wrong.
 *
 * @param key the nearest key above the value, or nothing at the top
 */
record YamlValue(String file, int line, String key, Content content) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern HEX_COLOR = Pattern.compile("#(\\p{XDigit}{3}){1,2}");
  private static final int MAX_QUOTED = 60;

  /**
   * A scalar, sequence or mapping. An alias shares its anchor's content, so readers cache by its
   * identity.
   */
  sealed interface Content {}

  record Scalar(String text) implements Content {}

  record Sequence(List<YamlValue> items) implements Content {}

  record Mapping(Map<String, YamlValue> entries) implements Content {}

  boolean isList() {
    return content instanceof Sequence;
  }

  boolean isMapping() {
    return content instanceof Mapping;
  }

  boolean is(String word) {
    return content instanceof Scalar scalar && scalar.text.strip().equalsIgnoreCase(word);
  }

  String text(String expected) {
    if (content instanceof Scalar scalar && !scalar.text.isBlank()) {
      return scalar.text;
    }
    throw expected(expected);
  }

  List<YamlValue> list(String expected) {
    if (content instanceof Sequence sequence) {
      return sequence.items;
    }
    throw expected(expected);
  }

  List<YamlValue> list(int length, String expected) {
    List<YamlValue> items = list(expected);
    if (items.size() != length) {
      throw expected(expected);
    }
    return items;
  }

  Map<String, YamlValue> entries() {
    if (content instanceof Mapping mapping) {
      return mapping.entries;
    }
    throw expected("keys with values, as in {key: value}");
  }

  double number() {
    return number("a number");
  }

  double number(String expected) {
    String text = text(expected).strip();
    double number = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    if (Double.isNaN(number)) {
      throw expected(expected);
    }
    if (Math.abs(number) > Float.MAX_VALUE) {
      throw error(text + " is too large; numbers stay within ±3.4e38");
    }
    return number;
  }

  double positive() {
    if (number() <= 0) {
      throw expected("a number above 0");
    }
    return number();
  }

  int integer(int min, int max) {
    double number = number("a whole number");
    if (number != Math.rint(number) || number < min || number > max) {
      throw expected("a whole number from " + min + " to " + max);
    }
    return (int) number;
  }

  boolean bool() {
    return switch (text("true or false").strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw expected("true or false");
    };
  }

  double[] numbers(int length, String expected) {
    List<YamlValue> items = list(length, expected);
    double[] numbers = new double[length];
    for (int i = 0; i < length; i++) {
      numbers[i] = items.get(i).number();
    }
    return numbers;
  }

  Vec3 vector() {
    double[] xyz = numbers(3, "three numbers, as in [x, y, z]");
    return new Vec3(xyz[0], xyz[1], xyz[2]);
  }

  Color color(ColorSpace space) {
    String expected = "a colour: [r, g, b], one number, or \"#rrggbb\" in quotes";
    if (isList()) {
      double[] rgb = numbers(3, expected);
      return checked(() -> new Color(rgb[0], rgb[1], rgb[2]));
    }
    String text = text(expected).strip();
    if (HEX_COLOR.matcher(text).matches()) {
      String digits = text.substring(1);
      return space.decodeRgb(
          Integer.parseInt(digits.length() == 3 ? digits.replaceAll("\\w", "$0$0") : digits, 16));
    }
    return checked(() -> Color.gray(number(expected)));
  }

  /** Returns what this word stands for, in whatever case it is typed. */
  <T> T choice(Map<String, T> names) {
    String word = text(Spelling.listOfChoices(names.keySet())).strip();
    T chosen = names.get(word.toLowerCase(Locale.ROOT));
    if (chosen == null) {
      throw error("unknown value " + quote(word) + "; " + Spelling.advice(word, names.keySet()));
    }
    return chosen;
  }

  <E extends Enum<E>> E choice(E[] constants) {
    return choice(Spelling.namesOf(constants));
  }

  /** Runs one of the model's own range checks, and reports a failure at this value's line. */
  <T> T checked(Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  SceneFileException expected(String what) {
    String found = "keys with values";
    if (content instanceof Scalar scalar) {
      found = scalar.text.isBlank() ? "nothing" : quote(scalar.text);
    } else if (content instanceof Sequence sequence) {
      found = "a list of " + sequence.items.size();
    }
    return error("expected " + what + ", but found " + found);
  }

  SceneFileException error(String problem) {
    return new SceneFileException(describe(problem));
  }

  /** Returns a line about this value, for an error or a warning. */
  String describe(String problem) {
    return location() + (key.isEmpty() ? "" : key + ": ") + problem;
  }

  String location() {
    return file + ":" + line + ": ";
  }

  static String quote(String text) {
    return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
  }
}
