package dev.lanelight.internal.image;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;

/**
 * The unfinished files of this JVM, which are removed if it is stopped. {@code File.deleteOnExit}
 * would remember every picture of a long batch, and miss one that is started during the exit.
 */
final class TemporaryFiles implements Runnable {
  private static final Set<Path> OPEN = new HashSet<>();
  private static boolean exiting;

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(new TemporaryFiles(), "lanelight-cleanup"));
    } catch (IllegalStateException e) {
      exiting = true;
    }
  }

  private TemporaryFiles() {}

  /** Creates a file with the usual permissions; {@code createTempFile} would make it private. */
  static synchronized OutputStream create(Path file) throws IOException {
    if (exiting) {
      throw new InterruptedIOException("the program is being stopped");
    }
    OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
    OPEN.add(file);
    return out;
  }

  /** Removes a file, unless it has been renamed. */
  static synchronized void discard(Path file) throws IOException {
    OPEN.remove(file);
    Files.deleteIfExists(file);
  }

  @Override
  public void run() {
    discardAll();
  }

  private static synchronized void discardAll() {
    exiting = true;
    for (Path file : OPEN) {
      try {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        System.err.println(file + ": cannot remove this unfinished file; delete it");
      }
    }
  }
}
