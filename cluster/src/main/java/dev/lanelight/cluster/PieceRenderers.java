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
final class PieceRenderers {
  private static final Deque<PieceRenderer> IDLE = new ConcurrentLinkedDeque<>();

  private PieceRenderers() {}

  /** Does the work of one Spark task. */
  static TaskReport render(Job job, List<Piece> share) throws IOException {
    TaskContext task = TaskContext.get();
    @SuppressWarnings("deprecation") // Its successor counts fractions of a core; threads are whole.
    int cores = Math.max(1, task.cpus());
    PieceRenderer renderer = take(job, cores);
    try {
      TaskReport.Builder report = new TaskReport.Builder(task.attemptNumber());
      for (Piece piece : share) {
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
    for (PieceRenderer renderer = IDLE.poll(); renderer != null; renderer = IDLE.poll()) {
      renderer.close();
    }
  }

  private static PieceRenderer take(Job job, int cores) throws IOException {
    for (PieceRenderer renderer = IDLE.poll(); renderer != null; renderer = IDLE.poll()) {
      if (renderer.serves(job)) {
        return renderer;
      }
      renderer.close();
    }
    return new PieceRenderer(job, cores);
  }
}
