package dev.lanelight.internal.asset;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files that a file names, even if the names were written on another machine. */
public final class AssetResolver {
  private static final Pattern URL = Pattern.compile("(?i)(?!file:)[a-z][a-z0-9+.-]+://.*");
  private static final List<String> USUAL_FOLDERS =
      List.of("textures", "texture", "tex", "maps", "images", "materials", "../textures");
  private static final int MAX_PATH_LENGTH = 4096;
  private static final int MAX_DEPTH = 32;

  private final Source folder;

  /** One search asks for the same folders many times, and they may hold thousands of files. */
  private final Map<String, List<String>> listings = new HashMap<>();

  private AssetResolver(Source folder) {
    this.folder = folder;
  }

  /**
   * Looks for the path as written, then for ever shorter ends of it beside the referrer, then for
   * its last part in the usual texture folders. Quotes, backslashes, letter case and the code page
   * do not matter. Only regular files are found, and a URL never is.
   */
  public static Optional<Source> find(Source referrer, String pathAsWritten) {
    String path = unquote(pathAsWritten.strip());
    if (path.length() > MAX_PATH_LENGTH || isUrl(path)) {
      return Optional.empty();
    }
    AssetResolver companions = new AssetResolver(referrer.parent());
    Optional<Source> found = companions.search(path);
    if (found.isEmpty()) {
      List<String> readings = new ArrayList<>(TextDecoding.otherReadings(path));
      if (path.contains("\\ ") || path.contains("%20")) {
        readings.add(path.replace("\\ ", " ").replace("%20", " "));
      }
      for (int i = 0; i < readings.size() && found.isEmpty(); i++) {
        found = companions.search(readings.get(i));
      }
    }
    return found;
  }

  /** Returns whether the path names something on a network. */
  public static boolean isUrl(String path) {
    return path.contains("://") && URL.matcher(path).matches();
  }

  private static String unquote(String path) {
    boolean quoted =
        path.length() > 1
            && (path.startsWith("\"") || path.startsWith("'"))
            && path.charAt(path.length() - 1) == path.charAt(0);
    return quoted ? path.substring(1, path.length() - 1) : path;
  }

  private Optional<Source> search(String written) {
    String path = written.replace('\\', '/');
    // A leading "//" is a network share on Windows, and a colon could be taken for a scheme.
    boolean remote = path.startsWith("//") || path.indexOf(':') > 1;
    Optional<Source> found = remote ? Optional.empty() : existing(path);
    if (found.isPresent()) {
      return found;
    }
    List<String> parts =
        Stream.of(path.split("/")).filter(part -> !part.isEmpty() && !part.equals(".")).toList();
    for (int i = Math.max(0, parts.size() - MAX_DEPTH); i < parts.size() && found.isEmpty(); i++) {
      found = walk(parts.subList(i, parts.size()));
    }
    for (int i = 0; i < USUAL_FOLDERS.size() && found.isEmpty() && !parts.isEmpty(); i++) {
      found = walk(List.of((USUAL_FOLDERS.get(i) + "/" + parts.getLast()).split("/")));
    }
    return found;
  }

  /** Follows a relative path, taking each name in any letter case. */
  private Optional<Source> walk(List<String> parts) {
    try {
      Source at = folder;
      for (String part : parts) {
        Optional<String> name = part.equals("..") ? Optional.of(part) : entryLike(at, part);
        if (name.isEmpty()) {
          return Optional.empty();
        }
        at = at.resolve(name.get());
      }
      return at.isFile() ? Optional.of(at) : Optional.empty();
    } catch (IOException | UncheckedIOException | IllegalArgumentException unreadable) {
      return Optional.empty();
    }
  }

  private Optional<String> entryLike(Source parent, String name) throws IOException {
    List<String> entries = listings.get(parent.name());
    if (entries == null) {
      entries = parent.list();
      listings.put(parent.name(), entries);
    }
    if (entries.contains(name)) {
      return Optional.of(name);
    }
    String wanted = composed(name);
    return entries.stream().filter(entry -> composed(entry).equalsIgnoreCase(wanted)).findFirst();
  }

  /** macOS stores an accent apart from its letter. */
  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  private Optional<Source> existing(String path) {
    try {
      Source file = folder.resolve(path);
      return file.isFile() ? Optional.of(file) : Optional.empty();
    } catch (IOException | IllegalArgumentException notAPathHere) {
      return Optional.empty();
    }
  }
}
