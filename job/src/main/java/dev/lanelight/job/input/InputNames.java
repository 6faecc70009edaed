package dev.lanelight.job.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * What {@code {name}} stands for: an input's file name without its extension, made unique in its
 * batch. Inputs that would share a name take on the folders above them ({@code a-chair}, {@code
 * b-chair}) or their extensions ({@code chair-obj}, {@code chair-stl}). Their order does not
 * matter.
 */
public final class InputNames {
  /**
   * Where an input lies, with forward slashes.
   *
   * @param folder the whole path of the folder that was searched, or that holds a named file
   * @param path the rest, which names keep, so that outputs mirror a tree of inputs
   */
  public record Location(String folder, String path) {}

  private InputNames() {}

  /** Returns a name for each location. No two are the same, even on a disk that ignores case. */
  public static List<String> of(List<Location> locations) {
    List<Candidate> candidates = locations.stream().map(Candidate::new).toList();
    for (boolean changed = true; changed; ) {
      Map<String, List<Candidate>> groups = new HashMap<>();
      for (Candidate candidate : candidates) {
        groups.computeIfAbsent(key(candidate.name()), name -> new ArrayList<>()).add(candidate);
      }
      changed = false;
      for (List<Candidate> group : groups.values()) {
        changed |= group.size() > 1 && disambiguate(group);
      }
    }
    Set<String> taken = new HashSet<>();
    Comparator<Candidate> byLocation =
        (a, b) -> a.location.toString().compareTo(b.location.toString());
    for (Candidate candidate : candidates.stream().sorted(byLocation).toList()) {
      while (!taken.add(key(candidate.name()))) {
        candidate.number++;
      }
    }
    return candidates.stream().map(Candidate::name).toList();
  }

  /**
   * Returns the names that a location may get among other inputs: the plain one first, and then
   * ever more specific ones.
   */
  public static List<String> alternatives(Location location) {
    Candidate candidate = new Candidate(location);
    List<String> names = new ArrayList<>();
    for (int shown = 0; shown <= candidate.folders.size(); shown++) {
      candidate.foldersShown = shown;
      candidate.extensionShown = false;
      names.add(candidate.name());
      candidate.extensionShown = true;
      names.add(candidate.name());
    }
    return names;
  }

  /** Adds what tells these inputs apart, and returns whether there was anything to add. */
  private static boolean disambiguate(List<Candidate> group) {
    boolean oneFolder = group.stream().map(each -> each.location.folder()).distinct().count() == 1;
    boolean changed = false;
    for (Candidate candidate : group) {
      if (!oneFolder && candidate.foldersShown < candidate.folders.size()) {
        candidate.foldersShown++;
        changed = true;
      } else if (!candidate.extensionShown) {
        candidate.extensionShown = true;
        changed = true;
      }
    }
    return changed;
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static final class Candidate {
    private final Location location;
    private final List<String> folders;
    private int foldersShown;
    private boolean extensionShown;
    private int number = 1;

    Candidate(Location location) {
      this.location = location;
      folders =
          List.of(location.folder().split("[/:]", -1)).stream().filter(s -> !s.isEmpty()).toList();
    }

    String name() {
      String path = location.path();
      String stem = withoutExtension(key(path).endsWith(".gz") ? withoutExtension(path) : path);
      List<String> parts =
          new ArrayList<>(folders.subList(folders.size() - foldersShown, folders.size()));
      parts.add(extensionShown ? stem + path.substring(stem.length()).replace('.', '-') : stem);
      if (number > 1) {
        parts.add(Integer.toString(number));
      }
      return String.join("-", parts);
    }

    private static String withoutExtension(String path) {
      int dot = path.lastIndexOf('.');
      return dot > path.lastIndexOf('/') + 1 ? path.substring(0, dot) : path;
    }
  }
}
