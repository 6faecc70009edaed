package dev.lanelight.cluster;

import java.io.IOException;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.apache.spark.TaskContext;

/**
 * An executor's renderers, one for each task that it runs at once. They outlive their tasks, so the
 * next one finds the kernels compiled, the buffers allocated and a turntable's model prepared.
 */
final class TaskRendererPool {
  private static final Deque<TaskRenderer> IDLE = new ConcurrentLinkedDeque<>();

  private TaskRendererPool() {}

  /** Does the work of one Spark task. */
  static TaskReport render(JobContext job, List<WorkItem> share) throws IOException {
    TaskContext task = TaskContext.get();
    @SuppressWarnings("deprecation") // Its successor counts fractions of a core; threads are whole.
    int cores = Math.max(1, task.cpus());
    TaskRenderer renderer = take(job, cores);
    try {
      TaskReport.Builder report = new TaskReport.Builder(task.attemptNumber());
      for (WorkItem piece : share) {
        task.killTaskIfInterrupted();
        renderer.render(piece, report);
      }
      task.killTaskIfInterrupted();
      return report.build();
    } finally {
      IDLE.push(renderer);
    }
  }

  static void closeIdle() {
    for (TaskRenderer renderer = IDLE.poll(); renderer != null; renderer = IDLE.poll()) {
      renderer.close();
    }
  }

  private static TaskRenderer take(JobContext job, int cores) throws IOException {
    for (TaskRenderer renderer = IDLE.poll(); renderer != null; renderer = IDLE.poll()) {
      if (renderer.serves(job)) {
        return renderer;
      }
      renderer.close();
    }
    return new TaskRenderer(job, cores);
  }
}
