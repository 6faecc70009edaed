package dev.lanelight.internal.schedule;

import dev.lanelight.internal.kernel.Kernels;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Looks for the vector kernels once, when they are first wanted. */
public final class VectorLoader {
  private static @Nullable Kernels found;

  private VectorLoader() {}

  /**
   * Returns the vector kernels.
   *
   * @throws UnsupportedOperationException with the reason, if they cannot run
   */
  public static synchronized Kernels kernels() {
    if (found == null) {
      found = load();
    }
    return found;
  }

  private static Kernels load() {
    if (!VectorModule.load()) {
      throw new UnsupportedOperationException(
          "the JVM was started without --add-modules jdk.incubator.vector");
    }
    try {
      return Kernels.vector(
          ServiceLoader.load(Kernels.Provider.class, VectorLoader.class.getClassLoader())
              .findFirst()
              .orElseThrow(
                  () ->
                      new UnsupportedOperationException(
                          "lanelight-simd is not on the class path or module path")));
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new UnsupportedOperationException(
          "the vector kernels do not load on this JVM: " + e, e);
    }
  }
}
