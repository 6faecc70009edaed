package dev.lanelight.internal.format.obj;

import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.parse.LenientNumbers;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.model.Color;
import dev.lanelight.model.Texture;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One {@code newmtl} as the file gives it.
 *
 * @param values the numbers of each statement, by its keyword in lower case
 */
record MtlEntry(Source file, Map<String, List<Double>> values, Map<Texture.Slot, MtlMap> maps) {
  private static final Set<String> NUMERIC =
      Set.of("ka", "kd", "ks", "ke", "ns", "ni", "d", "tr", "illum", "pr", "pm");
  private static final Map<String, Texture.Slot> SLOTS =
      Map.ofEntries(
          Map.entry("map_kd", Texture.Slot.COLOR),
          Map.entry("map_ks", Texture.Slot.SPECULAR),
          Map.entry("map_ke", Texture.Slot.EMISSION),
          Map.entry("map_d", Texture.Slot.OPACITY),
          Map.entry("map_opacity", Texture.Slot.OPACITY),
          Map.entry("bump", Texture.Slot.HEIGHT),
          Map.entry("map_bump", Texture.Slot.HEIGHT),
          Map.entry("norm", Texture.Slot.NORMAL),
          Map.entry("map_kn", Texture.Slot.NORMAL),
          Map.entry("map_normal", Texture.Slot.NORMAL),
          Map.entry("map_pr", Texture.Slot.ROUGHNESS),
          Map.entry("map_pm", Texture.Slot.METALNESS));
  private static final Pattern BLANKS = Pattern.compile("[\\s\u00a0\ufeff\\x00\\x1a]+");
  private static final Pattern JOINED_LINE_END = Pattern.compile("\\\\[ \\t]*+\\z");

  /** Parses a library into its entries, by name. A line that makes no sense is a warning. */
  static Map<String, MtlEntry> parse(Source file, String text, Consumer<String> warnings) {
    Map<String, MtlEntry> entries = new LinkedHashMap<>();
    MtlEntry entry = new MtlEntry(file, new HashMap<>(), new EnumMap<>(Texture.Slot.class));
    StringBuilder statement = new StringBuilder();
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      Matcher joined = JOINED_LINE_END.matcher(line);
      // A map whose name was left out can end in its folder's backslash.
      if (joined.find() && !line.contains("#") && line.indexOf('\\') == joined.start()) {
        statement.append(line, 0, joined.start()).append(' ');
        continue;
      }
      String[] parts = splitKeyword(statement.append(line).toString());
      statement.setLength(0);
      String keyword = parts[0].toLowerCase(Locale.ROOT);
      String arguments = parts.length > 1 ? parts[1].strip() : "";
      if (keyword.equals("newmtl")) {
        entry = new MtlEntry(file, new HashMap<>(), new EnumMap<>(Texture.Slot.class));
        entries.putIfAbsent(arguments, entry);
      } else if (!entry.add(keyword, arguments)) {
        warnings.accept(
            file.fileName()
                + ": line "
                + number
                + ": skipped "
                + MeshParseException.quote(line.strip()));
      }
    }
    return entries;
  }

  /**
   * Drops what follows a blank and a {@code #}. Names may hold that too, so try them whole first.
   */
  static String withoutComment(String text) {
    for (int i = text.indexOf('#', 1); i > 0; i = text.indexOf('#', i + 1)) {
      if (Character.isWhitespace(text.charAt(i - 1))) {
        return text.substring(0, i).strip();
      }
    }
    return text;
  }

  boolean has(String keyword) {
    return values.containsKey(keyword);
  }

  double number(String keyword, double otherwise) {
    return values.getOrDefault(keyword, List.of(otherwise)).getFirst();
  }

  /** One value stands for all three. */
  Color color(String keyword, double otherwise) {
    List<Double> rgb = values.getOrDefault(keyword, List.of(otherwise));
    return rgb.size() < 3
        ? Color.gray(rgb.getFirst())
        : new Color(rgb.get(0), rgb.get(1), rgb.get(2));
  }

  private static String[] splitKeyword(String statement) {
    Matcher blanks = BLANKS.matcher(statement);
    return BLANKS.split(blanks.lookingAt() ? statement.substring(blanks.end()) : statement, 2);
  }

  private boolean add(String keyword, String arguments) {
    Texture.Slot slot = SLOTS.get(keyword);
    if (slot != null || keyword.equals("map_ka")) {
      MtlMap map = MtlMap.parse(arguments);
      if (map.path().isEmpty()) {
        return true;
      }
      if (slot == null) {
        // The ambient term takes the surface colour, so this map can only stand in for map_Kd.
        maps.putIfAbsent(Texture.Slot.COLOR, map);
      } else {
        maps.put(slot, map);
      }
    }
    return !NUMERIC.contains(keyword) || addNumbers(keyword, arguments);
  }

  private boolean addNumbers(String keyword, String arguments) {
    List<Double> numbers = new ArrayList<>();
    for (String word : BLANKS.split(withoutComment(arguments), 0)) {
      double value = LenientNumbers.parse(word).orElse(Double.NaN);
      if (Float.isFinite((float) value)) {
        numbers.add(Math.max(0, value));
      } else if (!word.equalsIgnoreCase("-halo")) {
        return false;
      }
    }
    if (!numbers.isEmpty()) {
      values.put(keyword, numbers);
    }
    return !numbers.isEmpty();
  }
}
