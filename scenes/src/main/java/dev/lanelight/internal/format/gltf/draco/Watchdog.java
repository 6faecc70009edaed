package dev.lanelight.internal.format.gltf.draco;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.zip.DataFormatException;

/**
 * Gives up on a decoder that does not end. The library (1.4.5) loops for ever on some damage, such
 * as a negative range of normals, which lies too deep in the stream to be checked beforehand. Java
 * cannot stop a thread, so the decoder runs on a daemon, which is then abandoned.
 */
final class Watchdog {
  private Watchdog() {}

  /** The limit is in processor time, so that a busy machine does not pass for a damaged file. */
  static <T> T run(Callable<T> decoder, Duration limit) throws DataFormatException {
    FutureTask<T> task = new FutureTask<>(decoder);
    Thread thread = Thread.ofPlatform().name("lanelight-draco").daemon().start(task);
    for (int seconds = 1; ; seconds++) {
      try {
        return task.get(1, TimeUnit.SECONDS);
      } catch (TimeoutException stillRunning) {
        if (seconds > limit.toSeconds() && hasUsed(thread, limit) && !task.isDone()) {
          throw new DataFormatException();
        }
      } catch (ExecutionException failure) {
        if (failure.getCause() instanceof Error error) {
          throw error;
        }
        throw new DataFormatException();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("loading was interrupted");
      }
    }
  }

  /** Where processor time is not measured, the time that has passed must do. */
  private static boolean hasUsed(Thread thread, Duration limit) {
    long nanos = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.threadId());
    return nanos < 0 || nanos > limit.toNanos();
  }
}
