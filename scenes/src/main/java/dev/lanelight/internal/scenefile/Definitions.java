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
 * Named materials or objects, which may refer to each other. Each is read once, and cycles are
 * errors.
 */
final class Definitions<T> {
  private static final int MAX_DEPTH = 64;

  private final String kind;
  private final Map<String, YamlValue> byName = new LinkedHashMap<>();
  private final IdentityHashMap<YamlValue.Content, T> finished = new IdentityHashMap<>();
  private final Set<YamlValue.Content> inProgress =
      Collections.newSetFromMap(new IdentityHashMap<>());

  Definitions(String kind, Map<String, YamlValue> definitions) {
    this.kind = kind;
    definitions.forEach((name, definition) -> byName.put(toNfc(name), definition));
  }

  Collection<YamlValue> all() {
    return byName.values();
  }

  /** Returns the definition that a value names. */
  YamlValue named(YamlValue reference) {
    String name = reference.text("the name of a " + kind);
    YamlValue definition = byName.get(toNfc(name));
    if (definition == null) {
      throw reference.error(
          "there is no "
              + kind
              + " "
              + YamlValue.quote(name)
              + "; "
              + Spelling.advice(name, byName.keySet()));
    }
    if (inProgress.contains(definition.content())) {
      throw reference.error("the " + kind + " " + YamlValue.quote(name) + " refers to itself");
    }
    return definition;
  }

  /** Returns what {@code reader} makes of a value, or made of it before. */
  T readOnce(YamlValue value, Supplier<T> reader) {
    T result = finished.get(value.content());
    if (result == null) {
      if (!inProgress.add(value.content())) {
        throw value.error("this " + kind + " refers to itself");
      }
      if (inProgress.size() > MAX_DEPTH) {
        throw value.error("references and groups are nested more than " + MAX_DEPTH + " deep");
      }
      result = reader.get();
      inProgress.remove(value.content());
      finished.put(value.content(), result);
    }
    return result;
  }

  /** Composed and decomposed accents look the same, so they must match. */
  private static String toNfc(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
