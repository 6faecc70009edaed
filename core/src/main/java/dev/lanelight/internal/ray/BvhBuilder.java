package dev.lanelight.internal.ray;

import static dev.lanelight.internal.ray.TraceKernels.BOX_PLANES;
import static dev.lanelight.internal.ray.TraceKernels.WIDTH;

import dev.lanelight.internal.ray.SahSplitter.Range;
import dev.lanelight.internal.ray.SahSplitter.Split;
import dev.lanelight.internal.schedule.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a BVH top down. The nodes of each level are built in parallel. */
final class BvhBuilder {
  /** From here down ranges are simply halved, so that each level divides them by 4 at least. */
  private static final int LAST_SAH_LEVEL = Bvh.MAX_HEIGHT - 16;

  /** With more members than this, they are small and even, and the longest axis serves as well. */
  private static final int MAX_THOROUGH_MEMBERS = 400_000;

  /**
   * What fits one leaf is still cut, if its parts' areas sum to less than this fraction of its own.
   */
  private static final double LEAF_CUT_GAIN = 0.9;

  /** Makes a leaf of a range of items, from any thread, and returns its link. */
  @FunctionalInterface
  interface LeafWriter {
    int write(Range range);

    /** Makes a leaf of some of the members of a range's one item, and finds its box. */
    default int writePart(Range range, int from, int count, Aabb box) {
      throw new UnsupportedOperationException("every item must fit a leaf");
    }
  }

  /** A node to be built, and where in the links its parent expects it. */
  private record PendingNode(Range range, int slot) {}

  private final BuildItems items;
  private final LeafWriter leaves;
  private final @Nullable SahSplitter[] splitters;
  private float[] boxes = new float[0];
  private int[] links = new int[0];
  private int root;
  private boolean thorough;

  private BvhBuilder(BuildItems items, LeafWriter leaves, int threads) {
    this.items = items;
    this.leaves = leaves;
    splitters = new SahSplitter[threads];
  }

  /** Builds a BVH over items, which it reorders. */
  static Bvh build(BuildItems items, LeafWriter leaves, Workers workers) {
    Range all = new SahSplitter(items).range(0, items.count, 0);
    if (items.count == 0 || all.members() <= WIDTH) {
      return new Bvh(new float[0], new int[0], items.count == 0 ? Bvh.NONE : leaves.write(all));
    }
    return new BvhBuilder(items, leaves, workers.threads()).buildLevels(all, workers);
  }

  private Bvh buildLevels(Range all, Workers workers) {
    thorough = all.members() <= MAX_THOROUGH_MEMBERS;
    List<PendingNode> next = List.of(new PendingNode(all, -1));
    for (int level = 0; !next.isEmpty(); level++) {
      List<PendingNode> nodes = next;
      boolean halves = level > LAST_SAH_LEVEL;
      int first = links.length / WIDTH;
      links = Arrays.copyOf(links, WIDTH * (first + nodes.size()));
      boxes = Arrays.copyOf(boxes, BOX_PLANES * links.length);
      PendingNode[][] pending = new PendingNode[nodes.size()][];
      workers.forEach(
          nodes.size(),
          (worker, i) -> pending[i] = buildNode(nodes.get(i), first + i, splitter(worker), halves));
      next = new ArrayList<>();
      for (PendingNode[] some : pending) {
        Collections.addAll(next, some);
      }
    }
    return new Bvh(boxes, links, root);
  }

  private SahSplitter splitter(int worker) {
    SahSplitter splitter = splitters[worker];
    if (splitter == null) {
      splitter = new SahSplitter(items);
      splitters[worker] = splitter;
    }
    return splitter;
  }

  /** Writes one node, and returns those of its children that are not leaves. */
  private PendingNode[] buildNode(
      PendingNode node, int number, SahSplitter splitter, boolean halves) {
    if (node.range.count() == 1) {
      link(node, number, writeLeaves(node.range, number));
      return new PendingNode[0];
    }
    Range[] children = new Range[WIDTH];
    int count = divide(node.range, children, splitter, halves);
    link(node, number, count);
    PendingNode[] pending = new PendingNode[count];
    int inner = 0;
    for (int i = 0; i < count; i++) {
      children[i].box().write(boxes, BOX_PLANES * WIDTH * number + i, WIDTH);
      if (children[i].members() <= WIDTH) {
        links[WIDTH * number + i] = leaves.write(children[i]);
      } else {
        pending[inner++] = new PendingNode(children[i], WIDTH * number + i);
      }
    }
    return Arrays.copyOf(pending, inner);
  }

  private void link(PendingNode node, int number, int children) {
    if (node.slot < 0) {
      root = Bvh.node(number, children);
    } else {
      links[node.slot] = Bvh.node(number, children);
    }
  }

  /**
   * Fills a node with the members of one item, which are in the order of its leaves. Returns how
   * many those are.
   */
  private int writeLeaves(Range item, int number) {
    Aabb box = new Aabb();
    int count = Math.ceilDiv(item.members(), WIDTH);
    for (int i = 0; i < count; i++) {
      links[WIDTH * number + i] =
          leaves.writePart(item, WIDTH * i, Math.min(WIDTH, item.members() - WIDTH * i), box);
      box.write(boxes, BOX_PLANES * WIDTH * number + i, WIDTH);
    }
    return count;
  }

  /** Cuts the largest part again and again, and returns the number of parts. */
  private int divide(Range whole, Range[] parts, SahSplitter splitter, boolean halves) {
    if (whole.count() <= WIDTH && whole.members() > whole.count() * WIDTH / 2) {
      // No two items are likely to fit one leaf.
      for (int i = 0, member = whole.firstMember();
          i < whole.count();
          member += parts[i++].members()) {
        parts[i] = splitter.range(whole.from() + i, whole.from() + i + 1, member);
      }
      return whole.count();
    }

    parts[0] = whole;
    int count = 1;
    for (int kept = 0; count < WIDTH; ) {
      int largest = largest(parts, count, kept, halves);
      if (largest < 0) {
        break;
      }
      Range part = parts[largest];
      Split split = halves ? splitter.halve(part) : splitter.split(part, thorough);
      if (part.members() > WIDTH
          || split.lower().box().area() + split.upper().box().area()
              < LEAF_CUT_GAIN * part.box().area()) {
        parts[largest] = split.lower();
        parts[count++] = split.upper();
      } else {
        kept |= 1 << largest;
      }
    }
    return count;
  }

  /** Returns the part to cut next, or -1. {@code kept} has a bit for each that stays whole. */
  private static int largest(Range[] parts, int count, int kept, boolean byCount) {
    int largest = -1;
    double largestSize = -1;
    for (int i = 0; i < count; i++) {
      double size = byCount ? parts[i].count() : parts[i].box().area();
      if (parts[i].count() > 1 && ((kept >> i) & 1) == 0 && !(size <= largestSize)) {
        largest = i;
        largestSize = size;
      }
    }
    return largest;
  }
}
