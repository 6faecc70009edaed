package dev.lanelight.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A fixed pool of threads, the caller among them, that runs one parallel loop at a time.
 *
 * <p>An executor would do, but tasks need a stable worker number to find their scratch memory, and
 * a frame is several short loops, so the threads spin briefly between them before they sleep.
 */
public final class Workers implements AutoCloseable {
  /** One step of a loop. */
  @FunctionalInterface
  public interface Task {
    /** Runs step {@code index} on the worker with this number, which is below the thread count. */
    void run(int worker, int index);
  }

  private static final int MAX_THREADS = 1024;
  private static final long SPIN_NANOS = 200_000;

  private final int threads;
  private final List<Thread> pool = new ArrayList<>();
  private volatile @Nullable Loop current;
  private volatile boolean closed;
  private @Nullable FrameMonitor monitor;
  private LongConsumer workListener = count -> {};

  /** Makes a pool. Its threads start when a loop first needs them. */
  public Workers(int threads) {
    checkThreads(threads);
    this.threads = threads;
  }

  /** Refuses a number of threads that no pool can have. */
  public static void checkThreads(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new IllegalArgumentException(
          "threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
  }

  public int threads() {
    return threads;
  }

  /**
   * Runs steps 0 to {@code count - 1}, started in order, and waits for them. After a failure or a
   * cancellation no more start, and the exception of the lowest step is thrown. A loop inside a
   * step runs on its thread alone, as worker 0.
   */
  public void forEach(int count, Task task) {
    if (closed) {
      throw new IllegalStateException("already closed");
    }
    if (count <= 1 || threads == 1 || current != null) {
      for (int index = 0; index < count; index++) {
        checkCancelled();
        task.run(0, index);
      }
      return;
    }
    Loop loop = new Loop(count, task);
    current = loop;
    try {
      wakeThreads(Math.min(count, threads) - 1);
      loop.work(0);
      for (long start = System.nanoTime(); loop.unfinished.get() > 0; ) {
        pause(start);
      }
    } finally {
      current = null;
    }
    loop.rethrow();
  }

  /** Sets, between loops, who hears how many primitives or vertices the loops have read. */
  public void onWork(LongConsumer listener) {
    workListener = listener;
  }

  /** Lets a task say how many primitives or vertices it has read. */
  public void reportWork(long count) {
    workListener.accept(count);
  }

  @Override
  public void close() {
    closed = true;
    for (Thread thread : pool) {
      LockSupport.unpark(thread);
      try {
        thread.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Sets, between loops, the monitor that may cancel them. */
  void setMonitor(@Nullable FrameMonitor newMonitor) {
    monitor = newMonitor;
  }

  private void checkCancelled() {
    if (monitor != null && monitor.isCancelled()) {
      throw new CancellationException("the frame was cancelled");
    }
  }

  private void wakeThreads(int wanted) {
    while (pool.size() < wanted) {
      int worker = pool.size() + 1;
      pool.add(
          Thread.ofPlatform().daemon().name("lanelight-" + worker).start(() -> runWorker(worker)));
    }
    for (int i = 0; i < wanted; i++) {
      LockSupport.unpark(pool.get(i));
    }
  }

  private void runWorker(int worker) {
    long idleSince = System.nanoTime();
    while (!closed) {
      if (joinCurrentLoop(worker)) {
        idleSince = System.nanoTime();
      } else {
        pause(idleSince);
      }
    }
  }

  /**
   * Apart from {@link #runWorker}, so that a sleeping thread holds no reference to a finished loop.
   */
  private boolean joinCurrentLoop(int worker) {
    Loop loop = current;
    if (loop == null || loop.next.get() >= loop.count) {
      return false;
    }
    loop.work(worker);
    return true;
  }

  private static void pause(long waitingSince) {
    if (System.nanoTime() - waitingSince < SPIN_NANOS) {
      Thread.onSpinWait();
    } else {
      LockSupport.park();
    }
  }

  private final class Loop {
    private final int count;
    private final Task task;
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger unfinished;

    // Two fields rather than an object, which a full heap could not allocate.
    private volatile int failedIndex = Integer.MAX_VALUE;
    private volatile @Nullable Throwable failure;

    Loop(int count, Task task) {
      this.count = count;
      this.task = task;
      unfinished = new AtomicInteger(count);
    }

    void work(int worker) {
      for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
        try {
          if (index < failedIndex) {
            checkCancelled();
            task.run(worker, index);
          }
        } catch (RuntimeException | Error e) {
          fail(index, e);
        } finally {
          if (unfinished.decrementAndGet() == 0) {
            LockSupport.unpark(caller);
          }
        }
      }
    }

    private synchronized void fail(int index, Throwable cause) {
      if (index < failedIndex) {
        failedIndex = index;
        failure = cause;
      }
    }

    void rethrow() {
      Throwable failed = failure;
      if (failed == null) {
        return;
      }
      if (failed instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) failed;
    }
  }
}
