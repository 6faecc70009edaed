package dev.lanelight.internal.asset;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A file that is missing, damaged or past a limit, so that trying again cannot help. The message is
 * one line for the user. The API reports it as {@code BadFileException}.
 */
public final class BadInputException extends IOException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
