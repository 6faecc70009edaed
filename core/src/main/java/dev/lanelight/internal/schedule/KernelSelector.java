package dev.lanelight.internal.schedule;

import dev.lanelight.internal.kernel.Kernels;
import java.util.function.Supplier;

/** Says which kernels a task is to run. Any thread may ask. */
@FunctionalInterface
public interface KernelSelector extends Supplier<Kernels> {
  /** Hears how many primitives the coming frame streams, counting each of its views. */
  default void expectStreaming(long primitives) {}

  /** Hears how many paths the coming frame traces, ahead of its tiles. */
  default void expectPaths(long paths) {}

  /** Starts a pass over streamed meshes, and returns the source of that pass's kernels. */
  default Supplier<Kernels> beginStreaming() {
    return this;
  }

  default void endStreaming() {}
}
