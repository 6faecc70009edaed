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

  /** Returns the vector kernels if they can run, or else scalar. */
  static synchronized Kernels kernelsOrScalar() {
    try {
      return kernels();
    } catch (UnsupportedOperationException unavailable) {
      // Renderer.simdProblem gives the reason.
      return Kernels.SCALAR;
    }
  }

  /** Returns the lanes of {@link #kernels}, and fails as that does. */
  public static int widestLanes() {
    return kernels().lanes();
  }

  private static Kernels load() {
    if (!VectorModule.load()) {
      throw new UnsupportedOperationException(
          "the JVM was started without --add-modules jdk.incubator.vector");
    }
    try {
      Kernels.Provider provider =
          ServiceLoader.load(Kernels.Provider.class, VectorLoader.class.getClassLoader())
              .findFirst()
              .orElseThrow(
                  () ->
                      new UnsupportedOperationException(
                          "lanelight-simd is not on the class path or module path"));

      return Kernels.vector(provider);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new UnsupportedOperationException(
          "the vector kernels do not load on this JVM: " + e, e);
    }
  }
}
