package dev.lanelight.cli.terminal;

import dev.lanelight.io.BadFileException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/**
 * Something that went wrong, in the user's terms.
 *
 * @param file the input that it belongs to, if any
 * @param defect the cause, if it is our mistake and so deserves a stack trace
 */
public record Failure(
    @Nullable String file, Exit exit, String message, @Nullable Throwable defect) {

  /** Explains an exception, and decides whose mistake it was. */
  public static Failure of(@Nullable String file, Throwable cause) {
    String subject = file == null ? "" : file + ": ";
    String message = String.valueOf(cause.getMessage());
    return switch (cause) {
      case UncheckedIOException e when e.getCause() != null -> of(file, e.getCause());
      case BadFileException _ -> badInput(file, message);
      case NoSuchFileException e -> badInput(file, e.getFile() + ": no such file; check the path");
      case AccessDeniedException e ->
          badInput(file, e.getFile() + ": permission denied; make it readable");
      case IllegalArgumentException _ -> badInput(file, subject + message);
      case IOException _ -> new Failure(file, Exit.FAILED, subject + message, null);
      case UnsupportedOperationException _ when cause.getMessage() != null ->
          new Failure(file, Exit.FAILED, subject + message, null);
      default ->
          new Failure(
              file,
              Exit.FAILED,
              subject + "internal error (" + cause + "); please report it",
              cause);
    };
  }

  public static Failure badInput(@Nullable String file, String message) {
    return new Failure(file, Exit.BAD_INPUT, message, null);
  }
}
