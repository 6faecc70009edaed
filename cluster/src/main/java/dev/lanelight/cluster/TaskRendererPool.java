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

  /** Returns the cores that Spark gives the running task. */
  @SuppressWarnings("deprecation") // Its successor counts fractions of a core; threads are whole.
  static int cores() {
    return Math.max(1, TaskContext.get().cpus());
  }

  /**
   * Does the work of one Spark task.
   *
   * @param usedFiles the payload of a {@link DependencyScan.Result}
   */
  static TaskReport render(JobContext job, byte[] usedFiles, List<WorkItem> items)
      throws IOException {
    TaskContext task = TaskContext.get();
    TaskRenderer renderer = take(job, usedFiles);
    try {
      TaskReport.Builder report = new TaskReport.Builder(task.attemptNumber());
      for (WorkItem item : items) {
        task.killTaskIfInterrupted();
        renderer.render(item, report);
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

  private static TaskRenderer take(JobContext job, byte[] usedFiles) throws IOException {
    for (TaskRenderer renderer = IDLE.poll(); renderer != null; renderer = IDLE.poll()) {
      if (renderer.serves(job)) {
        return renderer;
      }
      renderer.close();
    }
    return new TaskRenderer(job, Payload.decode(usedFiles, DependencyScan.Result.class), cores());
  }
}
