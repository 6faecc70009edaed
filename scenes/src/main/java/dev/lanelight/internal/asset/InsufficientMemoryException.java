package dev.lanelight.internal.asset;

import java.io.IOException;

/**
 * The heap cannot hold a mesh or an image. The file is not at fault, so this is a failure to report
 * or retry, and never a warning.
 */
public final class InsufficientMemoryException extends IOException {
  private static final long serialVersionUID = 1L;
  private static final long MEGABYTE = 1 << 20;

  /** What the JVM and a frame take besides. */
  private static final long OVERHEAD_BYTES = 200 * MEGABYTE;

  /** Says what heap to ask for, given what {@code subject} is estimated to need. */
  public InsufficientMemoryException(String subject, long neededBytes) {
    super(message(subject, neededBytes));
  }

  private static String message(String subject, long neededBytes) {
    long allowed = Runtime.getRuntime().maxMemory();
    long needed = Math.max(neededBytes + OVERHEAD_BYTES, allowed / 2 * 3) / MEGABYTE;
    return "not enough memory: "
        + subject
        + " needs about "
        + needed
        + " MB and Java may use "
        + allowed / MEGABYTE
        + " MB; set LANELIGHT_OPTS=-Xmx"
        + needed
        + "m";
  }
}
