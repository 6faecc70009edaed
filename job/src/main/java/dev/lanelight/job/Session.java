package dev.lanelight.job;

import dev.lanelight.Backend;
import dev.lanelight.Renderer;
import dev.lanelight.io.LoadedScene;
import dev.lanelight.job.input.InputCache;
import dev.lanelight.job.option.BackendOptions;
import dev.lanelight.job.output.RenderSetup;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What successive commands in one process share: the last inputs, and a renderer with its compiled
 * kernels and the scene that it has prepared.
 */
public final class Session implements AutoCloseable {
  /** As for an endless animation, so that auto moves to the kernels that are faster when warm. */
  static final long FRAMES_AHEAD = Integer.MAX_VALUE;

  /** The objects that an input's own became under some material options. */
  private record Overridden(LoadedScene input, List<String> options, List<SceneObject> objects) {}

  private final InputCache inputs = new InputCache();
  private @Nullable Renderer renderer;
  private Backend backend = Backend.AUTO;
  private int threads;
  private @Nullable Overridden last;

  public InputCache inputs() {
    return inputs;
  }

  /**
   * Returns an input with the objects of the command before, if they are the same. A renderer knows
   * the scene that it has prepared by their identity.
   *
   * @param materialOptions the arguments that change objects
   */
  public LoadedInput reuseObjects(
      LoadedScene file, List<String> materialOptions, LoadedInput loaded) {
    Scene scene = loaded.setup().scene();
    if (last == null || !last.input.equals(file) || !last.options.equals(materialOptions)) {
      last = new Overridden(file, materialOptions, scene.objects());
      return loaded;
    }
    RenderSetup setup =
        new RenderSetup(scene.toBuilder().objects(last.objects).build(), loaded.setup().options());
    return new LoadedInput(setup, loaded.loadMillis(), loaded.warnings());
  }

  /** Returns a renderer with these options, which the caller does not close. */
  public Renderer renderer(BackendOptions options, int threadCount) {
    if (renderer == null || backend != options.backend() || threads != threadCount) {
      closeRenderer();
      renderer = options.createRenderer(threadCount);
      backend = options.backend();
      threads = threadCount;
    }
    options.configure(renderer);
    renderer.expectFrames(FRAMES_AHEAD);
    return renderer;
  }

  /** Frees all that is kept. The session can still go on. */
  public void release() {
    inputs.clear();
    last = null;
    closeRenderer();
  }

  @Override
  public void close() {
    release();
  }

  private void closeRenderer() {
    if (renderer != null) {
      renderer.close();
      renderer = null;
    }
  }
}
