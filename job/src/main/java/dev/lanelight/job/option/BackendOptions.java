package dev.lanelight.job.option;

import dev.lanelight.Backend;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options that choose and measure the kernels and threads. They never change a pixel. */
public final class BackendOptions {
  private Backend backend = Backend.AUTO;
  private @Nullable Integer threads;
  private boolean stats;

  public List<Option> options() {
    return List.of(
        Option.choice(
            "--backend",
            "KERNELS",
            "{choices}; simd fails if it is unavailable (auto).",
            Backend.values(),
            value -> backend = value),
        Option.value(
            "--threads",
            "N",
            "Threads to use (all cores).",
            text -> threads = OptionValues.integer(text)),
        Option.flag(
            "--stats",
            "Report time by stage, counts and how full the lanes were.",
            on -> stats = on));
  }

  public Backend backend() {
    return backend;
  }

  /** Returns the threads asked for, or else {@code cores}. */
  public int threads(int cores) {
    return threads == null ? cores : threads;
  }

  public boolean stats() {
    return stats;
  }
}
