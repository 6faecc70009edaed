package dev.lanelight.job.input;

import dev.lanelight.internal.asset.Source;
import org.jspecify.annotations.Nullable;

/**
 * One mesh, scene file or demo to read.
 *
 * @param file the input as messages and results show it
 * @param name what {@code {name}} stands for
 * @param source where to read it; null for standard input and demos
 * @param bytes the file's length; 0 if that is unknown
 * @param problem why it is already known to be unreadable, if it is
 * @param location what its name was made from, if that is known
 */
public record Input(
    String file,
    String name,
    @Nullable Source source,
    long bytes,
    @Nullable String problem,
    InputNames.@Nullable Location location) {
  static final String STANDARD_INPUT = "-";
  private static final String DEMO_PREFIX = "demo:";

  /** Written out, as is {@link #equals}, since linking the generated ones delays every command. */
  @Override
  public int hashCode() {
    return file.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Input input && file.equals(input.file) && name.equals(input.name);
  }

  /** Returns whether an argument names a generated scene. */
  public static boolean isDemo(String argument) {
    return argument.startsWith(DEMO_PREFIX);
  }
}
