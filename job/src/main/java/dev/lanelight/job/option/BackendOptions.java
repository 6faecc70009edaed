package dev.lanelight.job.option;

import dev.lanelight.Backend;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The picocli mixin that chooses the kernels and the threads, which never change a pixel. */
public final class BackendOptions {
  @Option(
      names = "--backend",
      paramLabel = "KERNELS",
      converter = Backends.class,
      completionCandidates = Backends.class,
      description = "${COMPLETION-CANDIDATES}; simd fails if it is unavailable (auto).")
  private Backend backend = Backend.AUTO;

  @Option(names = "--threads", paramLabel = "N", description = "Threads to use (all cores).")
  private @Nullable Integer threads;

  public Backend backend() {
    return backend;
  }

  /** Returns the threads asked for, or else {@code cores}. */
  public int threads(int cores) {
    return threads == null ? cores : threads;
  }

  static final class Backends extends OptionValues.Words<Backend> {
    Backends() {
      super(Backend.values());
    }
  }
}
