package dev.lanelight.internal.asset;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Tells a fault of the input from a failure of the machine, which a retry may not meet again. */
public final class ReadErrors {
  private static final String NO_SUCH_FILE = ": no such file; check the path";

  private ReadErrors() {}

  /**
   * Returns what to throw for an error that was met while reading {@code input} or a file that it
   * names: a {@link BadInputException} if a file is missing or forbidden, and else the error
   * itself.
   */
  public static IOException classify(Source input, IOException error) {
    if (error instanceof BadInputException || error instanceof InsufficientMemoryException) {
      return error;
    }
    if (error instanceof AccessDeniedException denied) {
      return new BadInputException(
          fileOf(denied, input) + ": permission denied; make the file readable", error);
    }
    if (error instanceof NoSuchFileException missing) {
      return new BadInputException(fileOf(missing, input) + NO_SUCH_FILE, error);
    }
    try {
      if (!input.isFile()) {
        boolean folder = input.localPath().filter(Files::isDirectory).isPresent();
        return new BadInputException(
            input.name() + (folder ? ": this is a folder; name a file in it" : NO_SUCH_FILE),
            error);
      }
    } catch (IOException stillFailing) {
      // The first error says more.
    }
    return error;
  }

  /** Does the same for an error that left a parallel loop. */
  public static IOException classify(Source input, UncheckedIOException error) {
    return classify(input, Objects.requireNonNull(error.getCause()));
  }

  private static String fileOf(FileSystemException error, Source otherwise) {
    return Objects.requireNonNullElse(error.getFile(), otherwise.name());
  }
}
