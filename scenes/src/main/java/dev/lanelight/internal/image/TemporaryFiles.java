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
      Runtime.getRuntime().addShutdownHook(new Thread(new TemporaryFiles(), "lanelight-drafts"));
    } catch (IllegalStateException e) {
      exiting = true;
    }
  }

  private TemporaryFiles() {}

  /** Creates a file with the usual permissions; {@code createTempFile} would make it private. */
  static synchronized OutputStream create(Path draft) throws IOException {
    if (exiting) {
      throw new InterruptedIOException("the program is being stopped");
    }
    OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
    OPEN.add(draft);
    return out;
  }

  /** Removes a draft, unless it has been renamed. */
  static synchronized void discard(Path draft) throws IOException {
    OPEN.remove(draft);
    Files.deleteIfExists(draft);
  }

  @Override
  public void run() {
    discardAll();
  }

  private static synchronized void discardAll() {
    exiting = true;
    for (Path draft : OPEN) {
      try {
        Files.deleteIfExists(draft);
      } catch (IOException e) {
        System.err.println(draft + ": cannot remove this unfinished file; delete it");
      }
    }
  }
}
