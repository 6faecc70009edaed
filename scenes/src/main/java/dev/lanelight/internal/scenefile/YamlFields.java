package dev.lanelight.internal.scenefile;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The entries of a mapping whose keys have been checked against the allowed ones. */
final class YamlFields {
  private final YamlValue mapping;
  private final Map<String, YamlValue> entries;

  /** Takes what the mapping is, such as "a camera", for messages. */
  YamlFields(YamlValue mapping, String what, List<String> keys) {
    this.mapping = mapping;
    entries = mapping.entries();
    entries.forEach(
        (key, value) -> {
          if (!keys.contains(key)) {
            throw new SceneFileException(
                value.location()
                    + "unknown key "
                    + YamlValue.quote(key)
                    + " in "
                    + what
                    + "; "
                    + advice(key, keys));
          }
        });
  }

  /** Returns the keys of both lists. */
  static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  boolean has(String key) {
    return entries.containsKey(key);
  }

  YamlValue required(String key) {
    YamlValue value = entries.get(key);
    if (value == null) {
      throw mapping.error("the key '" + key + "' is missing");
    }
    return value;
  }

  /** Returns a key's value as read by {@code reader}, or a default if the key is absent. */
  <T> T get(String key, Function<YamlValue, T> reader, T absent) {
    YamlValue value = entries.get(key);
    return value == null ? absent : value.checked(() -> reader.apply(value));
  }

  /**
   * Passes a key's value to {@code reader} if it is present. A failed range check names its line.
   */
  void with(String key, Consumer<YamlValue> reader) {
    YamlValue value = entries.get(key);
    if (value != null) {
      value.checked(
          () -> {
            reader.accept(value);
            return value;
          });
    }
  }

  /** Returns which one of these keys is present. */
  String oneOf(List<String> kinds) {
    List<String> present = entries.keySet().stream().filter(kinds::contains).toList();
    if (present.isEmpty()) {
      throw mapping.error("add one of the keys " + Spelling.listOfChoices(kinds));
    }
    exclude(present.getFirst(), present.subList(1, present.size()));
    return present.getFirst();
  }

  /** Refuses keys that would have no effect beside {@code key}. */
  void exclude(String key, List<String> others) {
    for (String other : others) {
      if (has(key) && has(other)) {
        throw required(other).error("cannot be used together with '" + key + "'; remove one");
      }
    }
  }

  private static String advice(String key, List<String> keys) {
    if (key.contains(":")) {
      return "put a space after the colon";
    }
    if (key.matches("[-\\d.]+")) {
      return "write decimals with a point, and several numbers as [a, b, c]";
    }
    return Spelling.advice(key, keys);
  }
}
