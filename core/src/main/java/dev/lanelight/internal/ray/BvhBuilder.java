package dev.lanelight.internal.ray;

import static dev.lanelight.internal.ray.TraceKernels.BOX_PLANES;
import static dev.lanelight.internal.ray.TraceKernels.WIDTH;

import dev.lanelight.internal.schedule.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Builds a BVH top down, by the binned surface area heuristic (SAH). The nodes of each level are
 * built in parallel. Threads decide where a node is stored, but never what it holds.
 */
final class BvhBuilder {
  private static final int BINS = 16;

  /** From here down ranges are simply halved, so that each level divides them by 8 at least. */
  private static final int LAST_SAH_LEVEL = Bvh.MAX_HEIGHT - 12;

  /** Consecutive leaves, and the box around them. */
  private record Range(int from, int to, Aabb box) {
    int count() {
      return to - from;
    }
  }

  /** A node to be built, and where in the links its parent expects it. */
  private record PendingNode(Range range, int slot) {}

  private final LeafList leaves;
  private final float[] boxes;
  private final int[] links;

  /** Slot 0 is for the link of the root. */
  private final AtomicInteger used = new AtomicInteger(1);

  private BvhBuilder(LeafList leaves) {
    this.leaves = leaves;
    links = new int[2 * leaves.count];
    boxes = new float[BOX_PLANES * links.length];
  }

  /** Builds a BVH over leaves, which it reorders. */
  static Bvh build(LeafList leaves, Workers workers) {
    return switch (leaves.count) {
      case 0 -> new Bvh(new float[0], new int[0], 0);
      case 1 -> new Bvh(new float[0], leaves.links, leaves.links[0]);
      default -> new BvhBuilder(leaves).buildLevels(workers);
    };
  }

  private Bvh buildLevels(Workers workers) {
    List<PendingNode> next = List.of(new PendingNode(range(0, leaves.count), 0));
    for (int level = 0; !next.isEmpty(); level++) {
      List<PendingNode> nodes = next;
      boolean byMedian = level > LAST_SAH_LEVEL;
      PendingNode[][] pending = new PendingNode[nodes.size()][];
      workers.forEach(nodes.size(), (worker, i) -> pending[i] = buildNode(nodes.get(i), byMedian));
      next = new ArrayList<>();
      for (PendingNode[] some : pending) {
        next.addAll(Arrays.asList(some));
      }
    }
    return new Bvh(
        Arrays.copyOf(boxes, BOX_PLANES * used.get() + WIDTH),
        Arrays.copyOf(links, used.get()),
        links[0]);
  }

  /** Writes one node, and returns those of its children that are not leaves. */
  private PendingNode[] buildNode(PendingNode node, boolean byMedian) {
    List<Range> children = divide(node.range, byMedian);
    int count = children.size();
    int first = used.getAndAdd(count);
    links[node.slot] = Bvh.node(first, count);
    List<PendingNode> pending = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Range child = children.get(i);
      child.box.write(boxes, BOX_PLANES * first + i, count);
      if (child.count() == 1) {
        links[first + i] = leaves.links[child.from];
      } else {
        pending.add(new PendingNode(child, first + i));
      }
    }
    return pending.toArray(new PendingNode[0]);
  }

  /** Splits the largest part again and again. A part that fits one node stays whole, to fill it. */
  private List<Range> divide(Range whole, boolean byMedian) {
    List<Range> parts = new ArrayList<>(WIDTH);
    if (whole.count() <= WIDTH) {
      for (int leaf = whole.from; leaf < whole.to; leaf++) {
        parts.add(range(leaf, leaf + 1));
      }
      return parts;
    }
    parts.add(whole);
    while (parts.size() < WIDTH) {
      int largest = -1;
      double largestSize = -1;
      for (int i = 0; i < parts.size(); i++) {
        double size = byMedian ? parts.get(i).count() : parts.get(i).box.area();
        if (parts.get(i).count() > WIDTH && !(size <= largestSize)) {
          largest = i;
          largestSize = size;
        }
      }
      if (largest < 0) {
        break;
      }
      Range part = parts.remove(largest);
      parts.addAll(byMedian ? splitAtMedian(part) : split(part));
    }
    return parts;
  }

  /** Sorts the leaves into bins along the axis on which they spread most, and cuts between two. */
  private List<Range> split(Range range) {
    Aabb centers = centers(range);
    int axis = centers.longestAxis();
    float low = centers.low(axis);
    float perUnit = (float) (BINS / centers.size(axis));
    Aabb[] bins = new Aabb[BINS];
    Arrays.setAll(bins, bin -> new Aabb());
    int[] counts = new int[BINS];
    for (int leaf = range.from; leaf < range.to; leaf++) {
      int bin = bin(leaf, axis, low, perUnit);
      bins[bin].add(leaves.boxes, leaf);
      counts[bin]++;
    }
    int split = bestSplit(bins, counts, range.count());
    if (split == 0) {
      return splitAtMedian(range);
    }
    int middle = range.from;
    for (int leaf = range.from; leaf < range.to; leaf++) {
      if (bin(leaf, axis, low, perUnit) < split) {
        leaves.swap(leaf, middle++);
      }
    }
    return List.of(
        new Range(range.from, middle, union(bins, 0, split)),
        new Range(middle, range.to, union(bins, split, BINS)));
  }

  /** Returns the first bin of the upper part, or 0 if no cut divides the leaves. */
  private static int bestSplit(Aabb[] bins, int[] counts, int total) {
    double[] upperAreas = new double[BINS];
    Aabb box = new Aabb();
    for (int bin = BINS - 1; bin > 0; bin--) {
      box.add(bins[bin]);
      upperAreas[bin] = box.area();
    }
    box.clear();
    int best = 0;
    double bestCost = Double.POSITIVE_INFINITY;
    for (int split = 1, lower = 0; split < BINS; split++) {
      box.add(bins[split - 1]);
      lower += counts[split - 1];
      double cost = box.area() * lower + upperAreas[split] * (total - lower);
      if (lower > 0 && lower < total && cost < bestCost) {
        best = split;
        bestCost = cost;
      }
    }
    return best;
  }

  private int bin(int leaf, int axis, float low, float perUnit) {
    return Math.min(BINS - 1, (int) ((Aabb.center(leaves.boxes, leaf, axis) - low) * perUnit));
  }

  private Aabb centers(Range range) {
    Aabb centers = new Aabb();
    for (int leaf = range.from; leaf < range.to; leaf++) {
      centers.add(
          Aabb.center(leaves.boxes, leaf, 0),
          Aabb.center(leaves.boxes, leaf, 1),
          Aabb.center(leaves.boxes, leaf, 2));
    }
    return centers;
  }

  private List<Range> splitAtMedian(Range range) {
    int middle = (range.from + range.to) >>> 1;
    return List.of(range(range.from, middle), range(middle, range.to));
  }

  private Range range(int from, int to) {
    Aabb box = new Aabb();
    for (int leaf = from; leaf < to; leaf++) {
      box.add(leaves.boxes, leaf);
    }
    return new Range(from, to, box);
  }

  private static Aabb union(Aabb[] boxes, int from, int to) {
    Aabb union = new Aabb();
    for (int i = from; i < to; i++) {
      union.add(boxes[i]);
    }
    return union;
  }
}
