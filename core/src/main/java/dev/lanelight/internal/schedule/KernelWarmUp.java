package dev.lanelight.internal.schedule;

import dev.lanelight.internal.kernel.Kernels;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Moves one pass over to the vector kernels without stopping it. The first thread to ask loads them
 * and takes them alone for a few tasks, in which they are compiled. The others stay on scalar until
 * then, since vector code that is not compiled is far slower.
 */
final class KernelWarmUp implements Supplier<Kernels> {
  private static final int WARM_UP_TASKS = 12;

  private final Supplier<Kernels> vector;
  private final AtomicReference<@Nullable Thread> first = new AtomicReference<>();
  private volatile @Nullable Kernels warm;
  private int tasks;

  /** Takes a source of the vector kernels, which gives the scalar ones if there are none. */
  KernelWarmUp(Supplier<Kernels> vector) {
    this.vector = vector;
  }

  @Override
  public Kernels get() {
    Kernels ready = warm;
    if (ready != null) {
      return ready;
    }
    first.compareAndSet(null, Thread.currentThread());
    if (!Thread.currentThread().equals(first.get())) {
      return Kernels.SCALAR;
    }
    Kernels kernels = vector.get();
    if (++tasks > WARM_UP_TASKS) {
      warm = kernels;
    }
    return kernels;
  }
}
