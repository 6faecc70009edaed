package dev.lanelight.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A fixed team of threads, the caller among them, that runs one loop at a time.
 *
 * <p>An executor would do, but tasks need a stable worker number to find their scratch memory, and
 * a frame is several short loops, so the team spins briefly between them before it sleeps.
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
  private final List<Thread> helpers = new ArrayList<>();
  private volatile @Nullable Loop current;
  private volatile boolean closed;

  /** Makes a team. Its threads start when a loop first needs them. */
  public Workers(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new IllegalArgumentException(
          "threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    this.threads = threads;
  }

  public int threads() {
    return threads;
  }

  /**
   * Runs steps 0 to {@code count - 1}, started in order, and waits for them. After a failure no
   * more start, and that of the lowest step is thrown. A loop inside a step runs on its thread
   * alone, as worker 0.
   */
  public void forEach(int count, Task task) {
    if (closed) {
      throw new IllegalStateException("already closed");
    }
    if (count <= 1 || threads == 1 || current != null) {
      for (int index = 0; index < count; index++) {
        task.run(0, index);
      }
      return;
    }
    Loop loop = new Loop(count, task);
    current = loop;
    try {
      wakeHelpers(Math.min(count, threads) - 1);
      loop.work(0);
      for (long start = System.nanoTime(); loop.unfinished.get() > 0; ) {
        pause(start);
      }
    } finally {
      current = null;
    }
    loop.rethrow();
  }

  /**
   * Runs two jobs that do not divide well. Two threads take one each; a larger team takes them in
   * turn. Each job is given the team to use.
   */
  public void both(Consumer<Workers> first, Consumer<Workers> second) {
    if (threads == 2) {
      forEach(2, (worker, job) -> (job == 0 ? first : second).accept(new Workers(1)));
    } else {
      first.accept(this);
      second.accept(this);
    }
  }

  @Override
  public void close() {
    closed = true;
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
      try {
        helper.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void wakeHelpers(int wanted) {
    while (helpers.size() < wanted) {
      int worker = helpers.size() + 1;
      helpers.add(
          Thread.ofPlatform().daemon().name("lanelight-" + worker).start(() -> serve(worker)));
    }
    for (int i = 0; i < wanted; i++) {
      LockSupport.unpark(helpers.get(i));
    }
  }

  private void serve(int worker) {
    long idleSince = System.nanoTime();
    while (!closed) {
      if (joinCurrentLoop(worker)) {
        idleSince = System.nanoTime();
      } else {
        pause(idleSince);
      }
    }
  }

  /** Apart from {@link #serve}, so that a sleeping thread holds no reference to a finished loop. */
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

  private record Failure(int index, Throwable cause) {}

  private static final class Loop {
    private final int count;
    private final Task task;
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger unfinished;
    private final AtomicReference<@Nullable Failure> failure = new AtomicReference<>();

    Loop(int count, Task task) {
      this.count = count;
      this.task = task;
      unfinished = new AtomicInteger(count);
    }

    void work(int worker) {
      for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
        try {
          Failure failed = failure.get();
          if (failed == null || index < failed.index) {
            task.run(worker, index);
          }
        } catch (RuntimeException | Error e) {
          fail(new Failure(index, e));
        } finally {
          if (unfinished.decrementAndGet() == 0) {
            LockSupport.unpark(caller);
          }
        }
      }
    }

    private synchronized void fail(Failure failed) {
      Failure earlier = failure.get();
      if (earlier == null || failed.index < earlier.index) {
        failure.set(failed);
      }
    }

    void rethrow() {
      Failure failed = failure.get();
      if (failed == null) {
        return;
      }
      if (failed.cause instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) failed.cause;
    }
  }
}
