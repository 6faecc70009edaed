package dev.lanelight.internal.ray;

import static dev.lanelight.internal.ray.TraceKernels.BOX_PLANES;
import static dev.lanelight.internal.ray.TraceKernels.WIDTH;

import dev.lanelight.internal.schedule.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Builds a tree from the top down, by the surface area heuristic. The nodes of each level are built
 * in parallel. Threads decide where a node is stored, but never what it holds.
 */
final class BvhBuilder {
  private static final int BINS = 16;

  /** From here down ranges are simply halved, so that each level divides them by 8 at least. */
  private static final int LAST_FREE_LEVEL = Bvh.MAX_HEIGHT - 12;

  /** Consecutive leaves, and the box around them. */
  private record Range(int from, int to, Aabb box) {
    int count() {
      return to - from;
    }
  }

  /** A node to be built, and where in the links its parent expects it. */
  private record Job(Range range, int slot) {}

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

  /** Builds a tree over leaves, which it reorders. */
  static Bvh build(LeafList leaves, Workers workers) {
    return switch (leaves.count) {
      case 0 -> new Bvh(new float[0], new int[0], 0);
      case 1 -> new Bvh(new float[0], leaves.links, leaves.links[0]);
      default -> new BvhBuilder(leaves).buildLevels(workers);
    };
  }

  private Bvh buildLevels(Workers workers) {
    List<Job> next = List.of(new Job(range(0, leaves.count), 0));
    for (int level = 0; !next.isEmpty(); level++) {
      List<Job> jobs = next;
      boolean halving = level > LAST_FREE_LEVEL;
      Job[][] below = new Job[jobs.size()][];
      workers.forEach(jobs.size(), (worker, i) -> below[i] = buildNode(jobs.get(i), halving));
      next = new ArrayList<>();
      for (Job[] some : below) {
        next.addAll(Arrays.asList(some));
      }
    }
    return new Bvh(
        Arrays.copyOf(boxes, BOX_PLANES * used.get() + WIDTH),
        Arrays.copyOf(links, used.get()),
        links[0]);
  }

  /** Writes one node, and returns the jobs for those of its children that are not leaves. */
  private Job[] buildNode(Job job, boolean halving) {
    List<Range> children = divide(job.range, halving);
    int count = children.size();
    int first = used.getAndAdd(count);
    links[job.slot] = Bvh.node(first, count);
    List<Job> below = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Range child = children.get(i);
      child.box.write(boxes, BOX_PLANES * first + i, count);
      if (child.count() == 1) {
        links[first + i] = leaves.links[child.from];
      } else {
        below.add(new Job(child, first + i));
      }
    }
    return below.toArray(new Job[0]);
  }

  /** Splits the largest part again and again. A part that fits one node stays whole, to fill it. */
  private List<Range> divide(Range whole, boolean halving) {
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
      double most = -1;
      for (int i = 0; i < parts.size(); i++) {
        double size = halving ? parts.get(i).count() : parts.get(i).box.area();
        if (parts.get(i).count() > WIDTH && !(size <= most)) {
          largest = i;
          most = size;
        }
      }
      if (largest < 0) {
        break;
      }
      Range part = parts.remove(largest);
      parts.addAll(halving ? halve(part) : split(part));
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
    int cut = cheapestCut(bins, counts, range.count());
    if (cut == 0) {
      return halve(range);
    }
    int middle = range.from;
    for (int leaf = range.from; leaf < range.to; leaf++) {
      if (bin(leaf, axis, low, perUnit) < cut) {
        leaves.swap(leaf, middle++);
      }
    }
    return List.of(
        new Range(range.from, middle, union(bins, 0, cut)),
        new Range(middle, range.to, union(bins, cut, BINS)));
  }

  /** Returns the first bin of the upper part, or 0 if no cut divides the leaves. */
  private static int cheapestCut(Aabb[] bins, int[] counts, int total) {
    double[] upperAreas = new double[BINS];
    Aabb box = new Aabb();
    for (int bin = BINS - 1; bin > 0; bin--) {
      box.add(bins[bin]);
      upperAreas[bin] = box.area();
    }
    box.clear();
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int cut = 1, lower = 0; cut < BINS; cut++) {
      box.add(bins[cut - 1]);
      lower += counts[cut - 1];
      double cost = box.area() * lower + upperAreas[cut] * (total - lower);
      if (lower > 0 && lower < total && cost < least) {
        best = cut;
        least = cost;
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

  private List<Range> halve(Range range) {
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
