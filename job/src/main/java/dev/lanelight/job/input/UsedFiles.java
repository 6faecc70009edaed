package dev.lanelight.job.input;

import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.image.PictureRevision;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.io.BadFileException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The files that a job's inputs use, which no output may replace. Thread-safe.
 *
 * <p>Loading an input adds its files. The inputs that are still to come are scanned only once an
 * existing file is at stake, so a job that writes new files reads nothing twice.
 */
public final class UsedFiles {
  private final Set<String> identities = ConcurrentHashMap.newKeySet();
  private final Set<Input> unread = Collections.synchronizedSet(new LinkedHashSet<>());
  private final InputReader reader;
  private final Workers workers;
  private volatile @Nullable String scanFailure;

  /** Starts from the inputs' own files. */
  public UsedFiles(List<Input> inputs, InputReader reader, Workers workers) {
    this.reader = reader;
    this.workers = workers;
    unread.addAll(inputs);
    for (Input input : inputs) {
      if (input.source() != null) {
        add(input.source());
      }
    }
  }

  /** Returns a name that is the same for every path to a file. */
  public static String identity(Source file) {
    Path path = file.localPath().orElse(null);
    if (path == null) {
      return file.name();
    }
    try {
      return path.toRealPath().toString();
    } catch (IOException missing) {
      return path.toAbsolutePath().normalize().toString();
    }
  }

  /**
   * Returns whether an existing file is a PNG that Lanelight wrote. Such a file is a finished
   * output, which is known without reading any input.
   */
  public static boolean isRendered(Source file) throws IOException {
    try (InputStream in = file.open()) {
      return PictureRevision.isMarked(in);
    } catch (AccessDeniedException unreadable) {
      return false;
    }
  }

  public void add(Source file) {
    identities.add(identity(file));
  }

  public boolean contains(Source file) {
    return identities.contains(identity(file));
  }

  /** Adds what a scan elsewhere found, and why that scan is incomplete if it is. */
  public void addScanned(Collection<String> scanned, @Nullable String failure) {
    identities.addAll(scanned);
    scanFailure = failure;
  }

  /** Refuses to take an existing file for a finished output if an input uses it. */
  public void checkSkippable(Source existing) throws IOException {
    if (!isRendered(existing)) {
      scanUnread(null);
      checkNotUsed(existing);
    }
  }

  /**
   * Refuses to write a file that any input uses, whether that input was read yet or not.
   *
   * @param next an input that need not be scanned, since it will be loaded before the file is
   *     written
   */
  public void checkReplaceable(Source output, @Nullable Input next) throws IOException {
    checkNotUsed(output);
    if ((!unread.isEmpty() || scanFailure != null) && output.isFile()) {
      scanUnread(next);
      checkNotUsed(output);
      if (scanFailure != null && !isRendered(output)) {
        throw new IOException(
            output.name()
                + " is kept, since it may be a texture of "
                + scanFailure
                + "; choose another name with -o");
      }
    }
  }

  /** Describes an input whose scan failed. */
  public static String scanFailure(Input input, IOException cause) {
    return input.file() + ", which cannot be read (" + cause.getMessage() + ")";
  }

  void markRead(Input input) {
    unread.remove(input);
  }

  private void checkNotUsed(Source output) throws BadFileException {
    if (contains(output)) {
      throw new BadFileException(
          output.name()
              + ": this is an input, or a texture of one, and is kept; choose another name with"
              + " -o");
    }
  }

  private void scanUnread(@Nullable Input except) {
    for (Input input : List.copyOf(unread)) {
      if (!input.equals(except) && unread.remove(input)) {
        try {
          DependencyScanner.scan(input, reader, workers, this::add);
        } catch (IOException e) {
          scanFailure = scanFailure(input, e);
        }
      }
    }
  }
}
