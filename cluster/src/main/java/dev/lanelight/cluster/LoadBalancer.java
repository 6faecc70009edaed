package dev.lanelight.cluster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Shares work among tasks, so that they take about equally long. Costs are in bytes to parse. */
final class LoadBalancer {
  /** Drawing and encoding a frame of even the smallest model is like parsing this much. */
  private static final double FRAME_BYTES = 2 << 20;

  /** Drawing a model again costs about this share of loading it. */
  private static final double REDRAW_SHARE = 0.1;

  private static final int GZIP_RATIO = 4;
  private static final int TASKS_PER_CORE = 4;
  private static final int FILES_PER_TASK = 8;
  private static final int MIN_TASKS = 64;
  private static final int MAX_TASKS = 50_000;

  private LoadBalancer() {}

  /**
   * Returns enough tasks for the last to end close together. It cannot rest on the cores alone,
   * since executors may still be starting.
   */
  static int taskCount(long files, int cores) {
    return Math.max(
        TASKS_PER_CORE * cores, Math.clamp(files / FILES_PER_TASK, MIN_TASKS, MAX_TASKS));
  }

  /**
   * Returns at most {@code tasks} shares, the heaviest first. A model is cut into runs of outputs
   * only if it outweighs a share, because every piece may have to load it.
   */
  static List<List<WorkItem>> share(
      List<ListedInput> models, int outputs, int shotsPerOutput, int tasks) {
    double total =
        models.stream().mapToDouble(model -> cost(model, outputs * shotsPerOutput)).sum();
    List<Weighed> pieces = new ArrayList<>();
    for (ListedInput model : models) {
      int cuts =
          Math.clamp(Math.round(tasks * cost(model, outputs * shotsPerOutput) / total), 1, outputs);
      for (long cut = 0; cut < cuts; cut++) {
        int from = (int) (outputs * cut / cuts);
        int to = (int) (outputs * (cut + 1) / cuts);
        pieces.add(
            new Weighed(new WorkItem(model, from, to), cost(model, (to - from) * shotsPerOutput)));
      }
    }
    // The heaviest piece that is left goes to the lightest share: within 4/3 of the best possible.
    pieces.sort(Comparator.comparingDouble(Weighed::cost).reversed());
    Comparator<Share> lightestFirst = Comparator.comparingDouble(Share::cost);
    PriorityQueue<Share> shares = new PriorityQueue<>(lightestFirst);
    for (Weighed next : pieces) {
      Share share = shares.size() < tasks ? new Share(new ArrayList<>(), 0) : shares.remove();
      share.pieces().add(next.piece());
      shares.add(new Share(share.pieces(), share.cost() + next.cost()));
    }
    return shares.stream().sorted(lightestFirst.reversed()).map(Share::pieces).toList();
  }

  private static double cost(ListedInput model, int frames) {
    double bytes = (double) model.bytes() * (model.file().endsWith(".gz") ? GZIP_RATIO : 1);
    return bytes + frames * (FRAME_BYTES + REDRAW_SHARE * bytes);
  }

  private record Weighed(WorkItem piece, double cost) {}

  private record Share(List<WorkItem> pieces, double cost) {}
}
