package dev.lanelight.cluster;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One input.
 *
 * @param file its full address, or the name of a demo
 * @param name what {@code {name}} stands for
 * @param bytes its length; 0 if that is unknown
 * @param problem why it is already known to be unreadable, if it is
 */
record ListedInput(String file, String name, long bytes, @Nullable String problem)
    implements Serializable {
  static final String DEMO = "demo:";
}
