package dev.lanelight.internal.schedule;

import dev.lanelight.FrameStats;
import dev.lanelight.internal.integrator.Workspace;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.raster.MeshletKernels;
import dev.lanelight.internal.raster.Projection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a frame's tasks on the threads, each with its workspace and the kernels of the moment. */
public final class TileScheduler {
  /** One of a frame's tasks. */
  @FunctionalInterface
  public interface Task {
    void run(Workspace workspace, int index);
  }

  private final Workers workers;
  private final Supplier<Kernels> kernels;
  private final @Nullable Workspace[] workspaces;
  private boolean timing;
  private volatile boolean ranScalar;
  private volatile int vectorLanes;

  TileScheduler(Workers workers, Supplier<Kernels> kernels) {
    this.workers = workers;
    this.kernels = kernels;
    workspaces = new Workspace[workers.threads()];
  }

  public Workers workers() {
    return workers;
  }

  /** Runs tasks 0 to {@code count - 1}. The back ends agree, so each task may take either. */
  public void forEach(int count, Task task) {
    workers.forEach(
        count,
        (worker, index) -> {
          Workspace workspace = workspace(worker);
          Kernels chosen = kernels.get();
          if (chosen.lanes() == 1 && !ranScalar) {
            ranScalar = true;
          }
          if (chosen.lanes() > 1 && vectorLanes == 0) {
            vectorLanes = chosen.lanes();
          }
          workspace.batch.kernels = chosen;
          workspace.meter.start();
          task.run(workspace, index);
        });
  }

  /** Finds the extents of the meshlets in a projection that has been aimed. */
  void bound(Projection projection, Stage stage) {
    forEach(
        projection.boundTasks(),
        (workspace, task) -> {
          projection.bound(task, MeshletKernels.of(workspace.batch.kernels));
          workspace.meter.lap(stage);
        });
  }

  void beginFrame(boolean withTimes) {
    timing = withTimes;
    ranScalar = false;
    vectorLanes = 0;
    for (Profiler meter : meters()) {
      meter.reset(withTimes);
    }
  }

  /** Drops all scratch memory, and with it every reference to a scene. */
  void forget() {
    Arrays.fill(workspaces, null);
  }

  FrameStats stats(long triangles) {
    String vector = ranScalar ? "mixed" : "simd";
    return Profiler.summarize(
        meters(), vectorLanes == 0 ? "scalar" : vector, Math.max(1, vectorLanes), triangles);
  }

  private Workspace workspace(int worker) {
    Workspace workspace = workspaces[worker];
    if (workspace == null) {
      workspace = new Workspace();
      workspace.meter.reset(timing);
      workspaces[worker] = workspace;
    }
    return workspace;
  }

  private List<Profiler> meters() {
    List<Profiler> meters = new ArrayList<>();
    for (Workspace workspace : workspaces) {
      if (workspace != null) {
        meters.add(workspace.meter);
      }
    }
    return meters;
  }
}
