package dev.lanelight.internal.asset;

import java.io.IOException;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Which meshes stay in their files, rather than being parsed into arrays.
 *
 * @param minFileBytes the size from which a file is read in place even if its arrays would fit
 * @param errors makes the API's exception, from a message and a cause, for a fault that shows only
 *     after loading
 */
public record InPlacePolicy(
    long minFileBytes, BiFunction<String, @Nullable Throwable, IOException> errors) {
  /** Below this, parsing takes less time than setting up a mapping. */
  private static final long LARGE_FILE_BYTES = 4L << 20;

  /** Returns the policy for a value of {@code LoadOptions.inPlace}. */
  public static InPlacePolicy of(
      boolean inPlace, BiFunction<String, @Nullable Throwable, IOException> errors) {
    return new InPlacePolicy(inPlace ? LARGE_FILE_BYTES : Long.MAX_VALUE, errors);
  }

  /** Returns whether to read in place a file whose parsing would take this much of the heap. */
  public boolean applies(long fileBytes, long arrayBytes) {
    return fileBytes >= minFileBytes || arrayBytes > Runtime.getRuntime().maxMemory() / 2;
  }
}
