package dev.lanelight.job.input;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One thing to read.
 *
 * @param file the input as messages and results show it
 * @param name what {@code {name}} stands for
 * @param path its place on disk; null for standard input and generated scenes
 * @param problem why it is already known to be unreadable, if it is
 */
public record Input(String file, String name, @Nullable Path path, @Nullable String problem) {
  public static final String STANDARD_INPUT = "-";
  public static final String DEMO = "demo:";
}
