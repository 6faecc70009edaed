package dev.lanelight.job.report;

import dev.lanelight.internal.schedule.MemoryLimitError;
import dev.lanelight.io.BadFileException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An error as the user sees it: a message and an exit code.
 *
 * @param file the input that it belongs to, if any
 * @param defect the cause, if it is a bug and so deserves a stack trace
 */
public record Failure(
    @Nullable String file, ExitCode exit, String message, @Nullable Throwable defect) {

  /** Classifies an exception as bad input, a failure of the machine or a bug. */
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

  /**
   * Returns whether the heap ran out. The JVM wraps that error when it strikes a class initializer,
   * or both a block and the closing of its resource.
   */
  public static boolean isOutOfMemory(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return true;
      }
    }
    return false;
  }

  /** Returns the refusal of work that the heap could never hold, if that is what was thrown. */
  public static Optional<MemoryLimitError> memoryLimit(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof MemoryLimitError limit) {
        return Optional.of(limit);
      }
    }
    return Optional.empty();
  }

  public JsonObject toJson() {
    return JsonObject.forInput(file).put("error", message);
  }

  /** Returns the lines of the stack trace, if this is a bug. */
  public List<String> stackTrace() {
    StringWriter text = new StringWriter();
    if (defect != null) {
      defect.printStackTrace(new PrintWriter(text));
    }
    return text.toString().replace("\t", "    ").lines().toList();
  }

  public static Failure badInput(@Nullable String file, String message) {
    return new Failure(file, ExitCode.BAD_INPUT, message, null);
  }
}
