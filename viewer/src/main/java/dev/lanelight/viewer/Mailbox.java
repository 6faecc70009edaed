package dev.lanelight.viewer;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Hands work to the rendering thread. There is no queue: new work cancels what waits and what runs.
 */
final class Mailbox {
  /** Work that ends with a {@code CancellationException} soon after it is told that it is stale. */
  @FunctionalInterface
  interface Work {
    Reply run(BooleanSupplier isStale);
  }

  /** Work, and where its sender waits. */
  record Letter(Work work, CompletableFuture<Reply> reply) {
    void deliver() {
      try {
        reply.complete(work.run(reply::isCancelled));
      } catch (RuntimeException | Error e) {
        reply.completeExceptionally(e);
      }
    }
  }

  private @Nullable Letter latest;
  private boolean waiting;

  /** Returns the reply to come, which is cancelled if newer work arrives first. */
  synchronized CompletableFuture<Reply> post(Work work) {
    cancel();
    Letter letter = new Letter(work, new CompletableFuture<>());
    latest = letter;
    waiting = true;
    notifyAll();
    return letter.reply;
  }

  synchronized void cancel() {
    if (latest != null) {
      latest.reply.cancel(false);
    }
    waiting = false;
  }

  synchronized Letter take() throws InterruptedException {
    while (!waiting) {
      wait();
    }
    waiting = false;
    return Objects.requireNonNull(latest);
  }
}
