package dev.lanelight.internal.schedule;

import dev.lanelight.FrameStats;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.ScreenRegion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
  private final KernelSelector kernels;
  private final Supplier<S> newState;
  private final List<@Nullable S> states;
  private boolean timing;
  private @Nullable TriangleCounts triangleCounts;
  private volatile boolean ranScalar;
  private volatile int vectorLanes;

  /** Asks {@code kernels} before each task, and {@code newState} once for each thread. */
  public TileScheduler(int threads, KernelSelector kernels, Supplier<S> newState) {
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
    triangleCounts = null;
    ranScalar = false;
    vectorLanes = 0;
    for (Profiler profiler : profilers()) {
      profiler.reset(timeStages);
    }
    workers.setMonitor(monitor);
  }

  public void endFrame() {
    workers.onWork(count -> {});
    workers.setMonitor(null);
  }

  /**
   * Runs tasks 0 to {@code count - 1}. The back ends agree, so each task may take either.
   *
   * @throws CancellationException if the frame is cancelled; tasks that began have finished
   */
  public void forEach(int count, Task<S> task) {
    forEach(count, kernels, task);
  }

  /** Does the same with another source of kernels. */
  public void forEach(int count, Supplier<Kernels> source, Task<S> task) {
    workers.forEach(count, (worker, index) -> task.run(beginTask(worker, source), index));
  }

  /** Runs a task on each tile of a region. It finds the tile in its state. */
  public void forEachTile(ScreenRegion region, Consumer<S> task) {
    forEach(
        region.tileCount(),
        (state, index) -> {
          state.tile.moveTo(region, index);
          task.accept(state);
        });
  }

  /** Runs a pass over streamed meshes, which gets the source of its kernels. */
  public void stream(Consumer<Supplier<Kernels>> pass) {
    Supplier<Kernels> source = kernels.beginStreaming();
    try {
      pass.accept(() -> record(source.get()));
    } finally {
      kernels.endStreaming();
    }
  }

  /** Runs loops whose tasks keep no times themselves, and counts all their time as one stage. */
  public void timed(Stage stage, Runnable loops) {
    long start = System.nanoTime();
    loops.run();
    long elapsed = System.nanoTime() - start;
    for (Profiler profiler : profilers()) {
      profiler.add(stage, elapsed);
    }
  }

  /** Returns whether this frame pays for full statistics. */
  public boolean isTiming() {
    return timing;
  }

  /** Gives the frame's statistics counts that add up. Those of its last pass stand. */
  public void setTriangleCounts(TriangleCounts counts) {
    triangleCounts = counts;
  }

  /** Returns a counter of the last frame, summed over the threads. */
  public long total(Counter counter) {
    long total = 0;
    for (S state : states) {
      total += state == null ? 0 : state.profiler.get(counter);
    }
    return total;
  }

  /** Returns the statistics of the last frame, whose scene has this many triangles. */
  public FrameStats stats(long triangles) {
    String backend = vectorLanes == 0 ? "scalar" : ranScalar ? "mixed" : "simd";
    return Profiler.summarize(
        profilers(), backend, Math.max(1, vectorLanes), triangles, triangleCounts);
  }

  /** Drops all scratch memory, and with it every reference to a scene. */
  public void releaseScratch() {
    Collections.fill(states, null);
  }

  @Override
  public void close() {
    workers.close();
  }

  private S beginTask(int worker, Supplier<Kernels> source) {
    S state = states.get(worker);
    if (state == null) {
      state = newState.get();
      state.profiler.reset(timing);
      states.set(worker, state);
    }
    state.batch.kernels = record(source.get());
    state.profiler.start();
    return state;
  }

  private Kernels record(Kernels chosen) {
    // Reading first spares the threads a contended write for each task.
    if (!ranScalar && chosen.lanes() == 1) {
      ranScalar = true;
    }
    if (vectorLanes == 0 && chosen.lanes() > 1) {
      vectorLanes = chosen.lanes();
    }
    return chosen;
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
