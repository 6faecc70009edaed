package dev.lanelight.internal.image;

import dev.lanelight.internal.asset.BadInputException;
import java.io.EOFException;
import java.util.Locale;

/** Words the error for an image that cannot be decoded. */
final class DecodeErrors {
  static final String TRUNCATED = "it is cut short";

  private DecodeErrors() {}

  static BadInputException of(String name, String format, String reason) {
    return new BadInputException(message(name, format, reason));
  }

  /**
   * Explains a decoder's exception. If that wraps a lack of memory, the error is thrown instead.
   */
  static BadInputException of(String name, String format, Exception failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    if (root instanceof OutOfMemoryError outOfMemory) {
      throw outOfMemory;
    }
    return new BadInputException(message(name, format, reason(root)), failure);
  }

  private static String message(String name, String format, String reason) {
    return name
        + ": cannot decode this "
        + format
        + " image ("
        + reason
        + "); save or copy it again";
  }

  private static String reason(Throwable root) {
    if (root instanceof EOFException) {
      return TRUNCATED;
    }
    // Decoders meet damage with all kinds of unchecked exceptions, whose messages help nobody.
    String message = root instanceof RuntimeException ? null : root.getMessage();
    return message == null
        ? "it is damaged"
        : message.replaceAll("[\\s\\p{Cntrl}]+", " ").strip().toLowerCase(Locale.ROOT);
  }
}
