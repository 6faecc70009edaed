package dev.lanelight.internal.asset;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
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
  private final FolderIndexes indexes;

  private AssetResolver(Source referrer) {
    folder = referrer.parent();
    indexes = new FolderIndexes(referrer);
  }

  /**
   * Looks for the path as written, then for ever shorter ends of it beside the referrer, then for
   * its last part in the usual texture folders. Quotes, backslashes, letter case and the code page
   * do not matter. Only regular files are found, and a URL never is.
   *
   * @throws UncheckedIOException if the file system fails, so that the answer is not known
   */
  public static Optional<Source> find(Source referrer, String pathAsWritten) {
    String path = unquote(pathAsWritten.strip());
    if (path.length() > MAX_PATH_LENGTH || isUrl(path)) {
      return Optional.empty();
    }
    AssetResolver resolver = new AssetResolver(referrer);
    Optional<Source> found = resolver.search(path);
    if (found.isEmpty()) {
      List<String> spellings = new ArrayList<>(TextDecoding.inOtherCodePages(path));
      if (path.contains("\\ ") || path.contains("%20")) {
        spellings.add(path.replace("\\ ", " ").replace("%20", " "));
      }
      for (int i = 0; i < spellings.size() && found.isEmpty(); i++) {
        found = resolver.search(spellings.get(i));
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
      found = followIgnoringCase(parts.subList(i, parts.size()));
    }
    for (int i = 0; i < USUAL_FOLDERS.size() && found.isEmpty() && !parts.isEmpty(); i++) {
      found =
          followIgnoringCase(List.of((USUAL_FOLDERS.get(i) + "/" + parts.getLast()).split("/")));
    }
    return found;
  }

  /** Follows a relative path, taking each name in any letter case. */
  private Optional<Source> followIgnoringCase(List<String> parts) {
    try {
      Source current = folder;
      for (String part : parts) {
        Optional<String> name =
            part.equals("..") ? Optional.of(part) : indexes.of(current).match(part);
        if (name.isEmpty()) {
          return Optional.empty();
        }
        current = current.resolve(name.get());
      }
      return current.isFile() ? Optional.of(current) : Optional.empty();
    } catch (IllegalArgumentException notAPathHere) {
      return Optional.empty();
    } catch (IOException e) {
      return notFound(e);
    }
  }

  private Optional<Source> existing(String path) {
    try {
      Source file = folder.resolve(path);
      return file.isFile() ? Optional.of(file) : Optional.empty();
    } catch (IllegalArgumentException notAPathHere) {
      return Optional.empty();
    } catch (IOException e) {
      return notFound(e);
    }
  }

  /** A search may stray into folders that are gone or not ours. Any other error is a failure. */
  private static Optional<Source> notFound(IOException error) {
    if (error instanceof NoSuchFileException
        || error instanceof FileNotFoundException
        || error instanceof AccessDeniedException) {
      return Optional.empty();
    }
    throw new UncheckedIOException(error);
  }
}
