package dev.lanelight.internal.schedule;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;

/** What every task of a frame gets from its thread. Subclasses add the stages' scratch memory. */
public class WorkerState {
  public final Profiler profiler = new Profiler();

  /** The tile of the current task, in a loop over tiles. */
  public final Tile tile = new Tile();

  /** Also carries the kernels that the current task is to run. */
  public final SampleBatch batch = new SampleBatch();

  protected WorkerState() {}
}
