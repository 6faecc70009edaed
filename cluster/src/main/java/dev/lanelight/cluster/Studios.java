package dev.lanelight.cluster;

import java.io.IOException;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.apache.spark.TaskContext;

/**
 * An executor's studios, one for each task that it runs at once. They outlive their tasks, so the
 * next one finds the kernels compiled, the buffers allocated and a turntable's model prepared.
 */
final class Studios {
  private static final Deque<Studio> IDLE = new ConcurrentLinkedDeque<>();

  private Studios() {}

  /** Does the work of one Spark task. */
  static TaskReport render(Job job, List<Piece> share) throws IOException {
    TaskContext task = TaskContext.get();
    @SuppressWarnings("deprecation") // Its successor counts fractions of a core; threads are whole.
    int cores = Math.max(1, task.cpus());
    Studio studio = take(job, cores);
    try {
      TaskReport.Builder report = new TaskReport.Builder(task.attemptNumber());
      for (Piece piece : share) {
        task.killTaskIfInterrupted();
        studio.render(piece, report);
      }
      task.killTaskIfInterrupted();
      return report.build();
    } finally {
      IDLE.push(studio);
    }
  }

  static void closeIdle() {
    for (Studio studio = IDLE.poll(); studio != null; studio = IDLE.poll()) {
      studio.close();
    }
  }

  private static Studio take(Job job, int cores) throws IOException {
    for (Studio studio = IDLE.poll(); studio != null; studio = IDLE.poll()) {
      if (studio.serves(job)) {
        return studio;
      }
      studio.close();
    }
    return new Studio(job, cores);
  }
}
