package dev.lanelight.backend;

import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import dev.lanelight.frame.Pipeline;
import dev.lanelight.kernel.Kernels;
import dev.lanelight.model.Scene;
import dev.lanelight.shade.Setting;
import java.util.function.Consumer;

/** Runs the vector kernels on a small stand-in for a scene until they beat the scalar ones. */
final class Rehearsal {
  private static final int SIZE = 48;

  /** A JVM that has not compiled the kernels by now is too busy or unable to. */
  private static final long PATIENCE_NANOS = 60_000_000_000L;

  private final Thread thread;
  private volatile boolean stopped;
  private Kernels kernels = Kernels.SCALAR;

  /** Starts on another thread, which hands over the kernels once they are warm. */
  Rehearsal(Scene scene, RenderOptions options, Consumer<Kernels> whenWarm) {
    Scene standIn = StandIn.of(scene);
    RenderOptions small =
        options.toBuilder()
            .size(SIZE / Setting.samplesAcross(options), SIZE / Setting.samplesAcross(options))
            .build();
    thread =
        Thread.ofPlatform()
            .daemon()
            .name("lanelight-warm-up")
            .start(() -> run(standIn, small, whenWarm));
  }

  void stop() {
    stopped = true;
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void run(Scene scene, RenderOptions options, Consumer<Kernels> whenWarm) {
    Kernels vector;
    try {
      vector = VectorSupport.kernels();
    } catch (UnsupportedOperationException unavailable) {
      // Staying on scalar is the fallback; Renderer.simdProblem gives the reason.
      return;
    }
    try (Pipeline pipeline = new Pipeline(1, () -> kernels)) {
      Picture picture = Picture.blank(options);
      long start = System.nanoTime();
      long scalarNanos = Long.MAX_VALUE;
      while (!stopped && System.nanoTime() - start < PATIENCE_NANOS) {
        scalarNanos =
            Math.min(scalarNanos, time(pipeline, Kernels.SCALAR, scene, options, picture));
        if (time(pipeline, vector, scene, options, picture) < scalarNanos) {
          whenWarm.accept(vector);
          return;
        }
      }
    }
  }

  private long time(
      Pipeline pipeline, Kernels chosen, Scene scene, RenderOptions options, Picture picture) {
    kernels = chosen;
    long start = System.nanoTime();
    pipeline.render(scene, options, picture, false, share -> {});
    return System.nanoTime() - start;
  }
}
