package dev.lanelight.internal.schedule;

import dev.lanelight.FrameStats;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.Tile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a frame's parallel loops. Each task gets its thread's state and the current kernels.
 *
 * @param <S> one thread's scratch memory, which is reused from frame to frame
 */
public final class TileScheduler<S extends WorkerState> implements AutoCloseable {
  /** One iteration of a parallel loop. */
  @FunctionalInterface
  public interface Task<S> {
    void run(S state, int index);
  }

  private final Workers workers;
  private final Supplier<Kernels> kernels;
  private final Supplier<S> newState;
  private final List<@Nullable S> states;
  private boolean timing;
  private volatile boolean ranScalar;
  private volatile int vectorLanes;

  /** Asks {@code kernels} before each task, and {@code newState} once for each thread. */
  public TileScheduler(int threads, Supplier<Kernels> kernels, Supplier<S> newState) {
    workers = new Workers(threads);
    this.kernels = kernels;
    this.newState = newState;
    states = new ArrayList<>(Collections.<@Nullable S>nCopies(threads, null));
  }

  /** Returns the threads, for loops that need neither state nor kernels. */
  public Workers workers() {
    return workers;
  }

  /** Resets the statistics, and lets the monitor cancel every loop until {@link #endFrame}. */
  public void beginFrame(boolean timeStages, FrameMonitor monitor) {
    timing = timeStages;
    ranScalar = false;
    vectorLanes = 0;
    for (Profiler profiler : profilers()) {
      profiler.reset(timeStages);
    }
    workers.setMonitor(monitor);
  }

  public void endFrame() {
    workers.setMonitor(null);
  }

  /**
   * Runs tasks 0 to {@code count - 1}. The back ends agree, so each task may take either.
   *
   * @throws CancellationException if the frame is cancelled; tasks that began have finished
   */
  public void forEach(int count, Task<S> task) {
    workers.forEach(count, (worker, index) -> task.run(beginTask(worker), index));
  }

  /** Runs a task on each tile of a grid of samples. It finds the tile in its state. */
  public void forEachTile(int width, int height, Consumer<S> task) {
    workers.forEach(
        Tile.count(width, height),
        (worker, index) -> {
          S state = beginTask(worker);
          state.tile.moveTo(index, width, height);
          task.accept(state);
        });
  }

  /** Does the same for the tiles of the picture, and reports each as it is finished. */
  public void renderTiles(int width, int height, FrameMonitor monitor, Consumer<S> task) {
    int tiles = Tile.count(width, height);
    AtomicInteger finished = new AtomicInteger();
    forEachTile(
        width,
        height,
        state -> {
          task.accept(state);
          monitor.tileFinished(state.tile, (double) finished.incrementAndGet() / tiles);
        });
  }

  /** Returns the statistics of the last frame, whose scene has this many triangles. */
  public FrameStats stats(long triangles) {
    String backend = vectorLanes == 0 ? "scalar" : ranScalar ? "mixed" : "simd";
    return Profiler.summarize(profilers(), backend, Math.max(1, vectorLanes), triangles);
  }

  /** Drops all scratch memory, and with it every reference to a scene. */
  public void releaseScratch() {
    Collections.fill(states, null);
  }

  @Override
  public void close() {
    workers.close();
  }

  private S beginTask(int worker) {
    S state = states.get(worker);
    if (state == null) {
      state = newState.get();
      state.profiler.reset(timing);
      states.set(worker, state);
    }
    Kernels chosen = kernels.get();
    // Reading first spares the threads a contended write for each task.
    if (!ranScalar && chosen.hasScalarGroups()) {
      ranScalar = true;
    }
    if (vectorLanes == 0 && chosen.lanes() > 1) {
      vectorLanes = chosen.lanes();
    }
    state.batch.kernels = chosen;
    state.profiler.start();
    return state;
  }

  private List<Profiler> profilers() {
    List<Profiler> profilers = new ArrayList<>();
    for (S state : states) {
      if (state != null) {
        profilers.add(state.profiler);
      }
    }
    return profilers;
  }
}
