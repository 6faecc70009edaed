package dev.lanelight.cluster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Divides work among tasks, so that they take about equally long. Costs are in bytes to parse. */
final class LoadBalancer {
  /** Drawing and encoding a frame of even the smallest model is like parsing this much. */
  private static final double FRAME_BYTES = 2 << 20;

  /** Drawing a model again costs about this fraction of loading it. */
  private static final double REDRAW_FRACTION = 0.1;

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
   * Returns at most {@code tasks} partitions, the heaviest first. An input is split by its outputs
   * only if it costs more than one partition, because every item may have to load it.
   */
  static List<List<WorkItem>> partition(
      List<ListedInput> inputs, int outputs, int framesPerOutput, int tasks) {
    double total =
        inputs.stream().mapToDouble(input -> cost(input, outputs * framesPerOutput)).sum();
    List<WeightedItem> items = new ArrayList<>();
    for (ListedInput input : inputs) {
      int splits =
          Math.clamp(
              Math.round(tasks * cost(input, outputs * framesPerOutput) / total), 1, outputs);
      for (long split = 0; split < splits; split++) {
        int from = (int) (outputs * split / splits);
        int to = (int) (outputs * (split + 1) / splits);
        items.add(
            new WeightedItem(
                new WorkItem(input, from, to), cost(input, (to - from) * framesPerOutput)));
      }
    }
    // The heaviest item that is left goes to the lightest partition: within 4/3 of the best
    // possible.
    items.sort(Comparator.comparingDouble(WeightedItem::cost).reversed());
    Comparator<Partition> lightestFirst = Comparator.comparingDouble(Partition::cost);
    PriorityQueue<Partition> partitions = new PriorityQueue<>(lightestFirst);
    for (WeightedItem next : items) {
      Partition partition =
          partitions.size() < tasks ? new Partition(new ArrayList<>(), 0) : partitions.remove();
      partition.items().add(next.item());
      partitions.add(new Partition(partition.items(), partition.cost() + next.cost()));
    }
    return partitions.stream().sorted(lightestFirst.reversed()).map(Partition::items).toList();
  }

  private static double cost(ListedInput input, int frames) {
    double bytes = (double) input.bytes() * (input.file().endsWith(".gz") ? GZIP_RATIO : 1);
    return bytes + frames * (FRAME_BYTES + REDRAW_FRACTION * bytes);
  }

  private record WeightedItem(WorkItem item, double cost) {}

  private record Partition(List<WorkItem> items, double cost) {}
}
