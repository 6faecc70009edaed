package dev.lanelight.internal.scenefile;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The names of constants in scene files, and suggestions for misspelled names. */
public final class Spelling {
  private static final int MAX_LISTED = 30;

  private Spelling() {}

  /** Returns constants by their names in scene files: TORRANCE_SPARROW is torrance-sparrow. */
  static <E extends Enum<E>> Map<String, E> namesOf(E[] constants) {
    Map<String, E> names = new LinkedHashMap<>();
    for (E constant : constants) {
      names.put(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), constant);
    }
    return names;
  }

  /** Returns "a, b or c". */
  static String listOfChoices(Collection<String> names) {
    List<String> list = List.copyOf(names);
    int last = list.size() - 1;
    if (last >= MAX_LISTED) {
      return String.join(", ", list.subList(0, MAX_LISTED)) + ", ...";
    }
    return last == 0
        ? list.getFirst()
        : String.join(", ", list.subList(0, last)) + " or " + list.getLast();
  }

  /** Returns advice: the nearest valid name, or all of them if none is near. */
  static String advice(String wrong, Collection<String> valid) {
    return nearest(wrong, valid)
        .map(name -> "did you mean '" + name + "'?")
        .orElse(valid.isEmpty() ? "none is defined" : "use " + listOfChoices(valid));
  }

  /**
   * Returns the valid name at the least edit distance, if that is at most about a third of its
   * length.
   */
  public static Optional<String> nearest(String wrong, Collection<String> valid) {
    String typed = normalized(wrong);
    String nearest = null;
    int minimum = Math.max(1, (typed.length() + 1) / 3) + 1;
    for (String name : valid) {
      int distance = distance(typed, normalized(name));
      if (distance < minimum) {
        minimum = distance;
        nearest = name;
      }
    }
    return Optional.ofNullable(nearest);
  }

  private static String normalized(String name) {
    String letters = name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    return letters.substring(0, Math.min(letters.length(), 100));
  }

  /** The Damerau-Levenshtein distance; Commons Text would add two jars for these few lines. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
