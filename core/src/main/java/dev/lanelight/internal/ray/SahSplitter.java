package dev.lanelight.internal.ray;

import static dev.lanelight.internal.ray.TraceKernels.WIDTH;

import java.util.Arrays;

/** Cuts ranges of items in two, by the binned surface area heuristic (SAH). One thread owns it. */
final class SahSplitter {
  private static final int MAX_BINS = 16;

  /**
   * Consecutive items, and the box around them.
   *
   * @param firstMember the members of all items before these
   */
  record Range(int from, int to, int firstMember, int members, Aabb box) {
    int count() {
      return to - from;
    }
  }

  /** The two parts of a range. */
  record Split(Range lower, Range upper) {}

  private final BuildItems items;
  private final Aabb[] bins = new Aabb[MAX_BINS];
  private final int[] members = new int[MAX_BINS];
  private final double[] upperAreas = new double[MAX_BINS];
  private final Aabb centers = new Aabb();
  private final Aabb sweep = new Aabb();

  // The best cut so far.
  private double bestCost;
  private int bestAxis;
  private int bestBin;

  SahSplitter(BuildItems items) {
    this.items = items;
    Arrays.setAll(bins, bin -> new Aabb());
  }

  Range range(int from, int to, int firstMember) {
    Aabb box = new Aabb();
    int count = 0;
    for (int item = from; item < to; item++) {
      box.add(items.boxes, item);
      count += items.members[item];
    }
    return new Range(from, to, firstMember, count, box);
  }

  Split halve(Range range) {
    return splitAt(range, (range.from + range.to) >>> 1);
  }

  /** Cuts a range of two or more items. Only if it is {@code thorough} are all three axes tried. */
  Split split(Range range, boolean thorough) {
    if (range.count() == 2) {
      return halve(range);
    }
    findCenters(range);
    int binCount = Math.min(MAX_BINS, range.count() + 1);
    bestCost = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      if (thorough ? centers.size(axis) > 0 : axis == centers.longestAxis()) {
        fillBins(range, axis, binCount);
        findCut(range, axis, binCount);
      }
    }
    return bestCost < Double.POSITIVE_INFINITY
        ? splitAt(range, partition(range, binCount))
        : halve(range);
  }

  private Split splitAt(Range range, int middle) {
    Range lower = range(range.from, middle, range.firstMember);
    return new Split(lower, range(middle, range.to, range.firstMember + lower.members));
  }

  private void findCenters(Range range) {
    centers.clear();
    for (int item = range.from; item < range.to; item++) {
      centers.add(
          Aabb.center(items.boxes, item, 0),
          Aabb.center(items.boxes, item, 1),
          Aabb.center(items.boxes, item, 2));
    }
  }

  private void fillBins(Range range, int axis, int binCount) {
    for (int bin = 0; bin < binCount; bin++) {
      bins[bin].clear();
      members[bin] = 0;
    }
    float low = centers.low(axis);
    float perUnit = (float) (binCount / centers.size(axis));
    for (int item = range.from; item < range.to; item++) {
      int bin =
          Math.min(binCount - 1, (int) ((Aabb.center(items.boxes, item, axis) - low) * perUnit));
      bins[bin].add(items.boxes, item);
      members[bin] += items.members[item];
    }
  }

  /** A leaf costs the same however full it is. */
  private void findCut(Range range, int axis, int binCount) {
    sweep.clear();
    for (int bin = binCount - 1; bin > 0; bin--) {
      sweep.add(bins[bin]);
      upperAreas[bin] = sweep.area();
    }
    sweep.clear();
    for (int bin = 1, lower = 0; bin < binCount; bin++) {
      sweep.add(bins[bin - 1]);
      lower += members[bin - 1];
      double cost =
          sweep.area() * Math.ceilDiv(lower, WIDTH)
              + upperAreas[bin] * Math.ceilDiv(range.members - lower, WIDTH);
      if (lower > 0 && lower < range.members && cost < bestCost) {
        bestCost = cost;
        bestAxis = axis;
        bestBin = bin;
      }
    }
  }

  private int partition(Range range, int binCount) {
    float low = centers.low(bestAxis);
    float perUnit = (float) (binCount / centers.size(bestAxis));
    int middle = range.from;
    for (int end = range.to; middle < end; ) {
      if ((int) ((Aabb.center(items.boxes, middle, bestAxis) - low) * perUnit) < bestBin) {
        middle++;
      } else {
        items.swap(middle, --end);
      }
    }
    return middle;
  }
}
