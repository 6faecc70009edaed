package dev.lanelight.internal.scenefile;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Things that refer to each other by name or alias. Each is read once, and none may hold itself.
 */
final class Definitions<T> {
  private static final int MAX_DEPTH = 64;

  private final String kind;
  private final Map<String, YamlValue> byName = new LinkedHashMap<>();
  private final IdentityHashMap<YamlValue.Content, T> finished = new IdentityHashMap<>();
  private final Set<YamlValue.Content> underWay =
      Collections.newSetFromMap(new IdentityHashMap<>());

  Definitions(String kind, Map<String, YamlValue> definitions) {
    this.kind = kind;
    definitions.forEach((name, definition) -> byName.put(composed(name), definition));
  }

  Collection<YamlValue> all() {
    return byName.values();
  }

  /** Returns the definition that a value names. */
  YamlValue named(YamlValue reference) {
    String name = reference.text("the name of a " + kind);
    YamlValue definition = byName.get(composed(name));
    if (definition == null) {
      throw reference.error(
          "there is no "
              + kind
              + " "
              + YamlValue.quote(name)
              + "; "
              + Spelling.advice(name, byName.keySet()));
    }
    if (underWay.contains(definition.content())) {
      throw reference.error("the " + kind + " " + YamlValue.quote(name) + " refers to itself");
    }
    return definition;
  }

  /** Returns what {@code reader} makes of a value, or made of it before. */
  T once(YamlValue value, Supplier<T> reader) {
    T result = finished.get(value.content());
    if (result == null) {
      if (!underWay.add(value.content())) {
        throw value.error("this " + kind + " refers to itself");
      }
      if (underWay.size() > MAX_DEPTH) {
        throw value.error("references and groups are nested more than " + MAX_DEPTH + " deep");
      }
      result = reader.get();
      underWay.remove(value.content());
      finished.put(value.content(), result);
    }
    return result;
  }

  /** An accent can be part of its letter or follow it, and both look the same. */
  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
