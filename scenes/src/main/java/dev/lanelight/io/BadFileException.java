package dev.lanelight.io;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A file that is missing, damaged or past a limit. The message is one line, meant for the user. */
public final class BadFileException extends IOException {
  private static final long serialVersionUID = 1L;

  /** Takes a message with the file, the line or offset, the cause and what to do. */
  public BadFileException(String message) {
    super(message);
  }

  /** Takes such a message, and the failure behind it. */
  public BadFileException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
