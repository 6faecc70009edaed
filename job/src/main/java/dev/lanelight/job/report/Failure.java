package dev.lanelight.job.report;

import dev.lanelight.io.BadFileException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import org.jspecify.annotations.Nullable;

/**
 * Something that went wrong, in the user's terms.
 *
 * @param file the input that it belongs to, if any
 * @param defect the cause, if it is our mistake and so deserves a stack trace
 */
public record Failure(
    @Nullable String file, ExitCode exit, String message, @Nullable Throwable defect) {

  /** Explains an exception, and decides whose mistake it was. */
  public static Failure of(@Nullable String file, Throwable cause) {
    String subject = file == null ? "" : file + ": ";
    String message = String.valueOf(cause.getMessage());
    if (cause instanceof UncheckedIOException && cause.getCause() != null) {
      return of(file, cause.getCause());
    }
    if (cause instanceof BadFileException) {
      return badInput(file, message);
    }
    if (cause instanceof AccessDeniedException denied) {
      return badInput(file, denied.getFile() + ": permission denied; make it readable");
    }
    if (cause instanceof IllegalArgumentException) {
      return badInput(file, subject + message);
    }
    // The second is how a renderer says that SIMD is unavailable.
    if (cause instanceof IOException
        || (cause instanceof UnsupportedOperationException && cause.getMessage() != null)) {
      return new Failure(file, ExitCode.FAILED, subject + message, null);
    }
    String defect = subject + "internal error (" + cause + "); please report it";
    return new Failure(file, ExitCode.FAILED, defect, cause);
  }

  public static Failure badInput(@Nullable String file, String message) {
    return new Failure(file, ExitCode.BAD_INPUT, message, null);
  }
}
