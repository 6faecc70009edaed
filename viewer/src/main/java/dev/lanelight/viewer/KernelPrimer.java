package dev.lanelight.viewer;

import dev.lanelight.Backend;
import dev.lanelight.Preparation;
import dev.lanelight.Renderer;
import dev.lanelight.internal.load.Inputs;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.io.LoadedScene;
import dev.lanelight.model.Camera;
import java.io.IOException;

/**
 * Has the vector kernels compiled by drawing a small scene on a thread of its own. A frame that
 * meets them cold waits for the compiler, which would freeze the first drag for seconds.
 */
final class KernelPrimer implements AutoCloseable {
  private static final String SCENE = "demo:knot:50k";
  private static final int FRAMES = 24;
  private static final int WIDTH = 256;
  private static final int HEIGHT = 192;

  private final Thread thread =
      Thread.ofPlatform().daemon().name("lanelight-primer").unstarted(this::run);

  private volatile boolean closed;

  /** Starts, unless it has done so before. */
  void start() {
    if (thread.getState() == Thread.State.NEW) {
      thread.start();
    }
  }

  boolean isRunning() {
    return thread.isAlive();
  }

  @Override
  public void close() {
    closed = true;
  }

  private void run() {
    try (Workers workers = new Workers(1);
        Renderer renderer = Renderer.create(Backend.SIMD, 1)) {
      renderer.preparation(Preparation.ALWAYS);
      renderer.timeStages(true);
      LoadedScene demo = Inputs.demo(SCENE, workers);
      // Small and large triangles, with and without anti-aliasing.
      for (int frame = 0; frame < FRAMES && !closed; frame++) {
        Camera camera = demo.scene().camera().toBuilder().zoom(1 << (2 * (frame % 3))).build();
        renderer.render(
            demo.scene().toBuilder().camera(camera).build(),
            demo.options().toBuilder().size(WIDTH, HEIGHT).samples(frame % 2 == 0 ? 1 : 4).build());
      }
    } catch (IOException | UnsupportedOperationException e) {
      // Without SIMD there is nothing to compile.
    }
  }
}
