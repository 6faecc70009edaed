package dev.lanelight.job.option;

import dev.lanelight.Backend;
import dev.lanelight.Preparation;
import dev.lanelight.Renderer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options that choose and measure how frames are rendered. They never change a pixel. */
public final class BackendOptions {
  private Backend backend = Backend.AUTO;
  private Preparation preparation = Preparation.AUTO;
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
        Option.choice(
            "--prepare",
            "WHEN",
            "Prepare meshes rather than stream them: {choices} (auto).",
            Preparation.values(),
            value -> preparation = value),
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

  /**
   * Starts a renderer with these options.
   *
   * @throws UnsupportedOperationException if the back end is unavailable
   */
  public Renderer createRenderer(int threadCount) {
    return createRenderer(backend, threadCount);
  }

  /** Does the same on a given back end. */
  public Renderer createRenderer(Backend kernels, int threadCount) {
    Renderer renderer = Renderer.create(kernels, threadCount);
    configure(renderer);
    return renderer;
  }

  /** Applies the options that a renderer can change as it runs. */
  public void configure(Renderer renderer) {
    renderer.preparation(preparation);
    renderer.timeStages(stats);
  }

  public Preparation preparation() {
    return preparation;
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
