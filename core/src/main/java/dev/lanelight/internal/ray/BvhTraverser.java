package dev.lanelight.internal.ray;

import static dev.lanelight.internal.ray.TraceKernels.BOX_PLANES;
import static dev.lanelight.internal.ray.TraceKernels.WIDTH;

/** Visits the leaves of a BVH that a ray hits, nearer boxes first. One thread owns it. */
final class BvhTraverser {
  /** The link of nothing. No node starts at slot 0. */
  static final int END = 0;

  /** Links to visit, in the low half; the high half is the distance to the link's box. */
  private final long[] stack = new long[Bvh.MAX_HEIGHT * WIDTH];

  private final int[] entries = new int[WIDTH];
  private int size;

  /** Whether nearer boxes come first. That is wasted on a ray which any hit ends. */
  boolean ordered = true;

  /** Returns the first leaf, or {@link #END}. */
  int first(Bvh bvh, Ray ray, TraceKernels kernels) {
    size = 0;
    return bvh.isEmpty() ? END : descend(bvh.root, bvh, ray, kernels);
  }

  /** Returns the next leaf, or {@link #END}. The ray may have been shortened since the last. */
  int next(Bvh bvh, Ray ray, TraceKernels kernels) {
    return descend(pop(ray), bvh, ray, kernels);
  }

  private int descend(int from, Bvh bvh, Ray ray, TraceKernels kernels) {
    int link = from;
    while (link != END && !Bvh.isLeaf(link)) {
      int first = Bvh.first(link);
      int hitMask =
          kernels.intersectBoxes(bvh.boxes, BOX_PLANES * first, Bvh.count(link), ray, entries);
      link =
          hitMask == 0
              ? pop(ray)
              : ordered ? nearest(bvh.links, first, hitMask) : any(bvh.links, first, hitMask);
    }
    return link;
  }

  /** Returns the nearest of the children that were hit, and stacks the others in order. */
  private int nearest(int[] links, int first, int hitMask) {
    int child = Integer.numberOfTrailingZeros(hitMask);
    int others = hitMask & (hitMask - 1);
    if (others == 0) {
      return links[first + child];
    }
    long nearest = key(child, links[first + child]);
    int bottom = size;
    int top = bottom;
    for (; others != 0; others &= others - 1) {
      child = Integer.numberOfTrailingZeros(others);
      long key = key(child, links[first + child]);
      long farther = Math.max(key, nearest);
      nearest = Math.min(key, nearest);
      // An insertion sort without a branch that depends on the keys, which none could predict.
      for (int at = bottom; at < top; at++) {
        long stacked = stack[at];
        stack[at] = Math.max(stacked, farther);
        farther = Math.min(stacked, farther);
      }
      stack[top++] = farther;
    }
    size = top;
    return (int) nearest;
  }

  /** Returns one of the children that were hit, and stacks the others. */
  private int any(int[] links, int first, int hitMask) {
    for (int others = hitMask & (hitMask - 1); others != 0; others &= others - 1) {
      stack[size++] = Integer.toUnsignedLong(links[first + Integer.numberOfTrailingZeros(others)]);
    }
    return links[first + Integer.numberOfTrailingZeros(hitMask)];
  }

  private long key(int child, int link) {
    return ((long) entries[child] << Integer.SIZE) | Integer.toUnsignedLong(link);
  }

  private int pop(Ray ray) {
    int far = Float.floatToRawIntBits(ray.far);
    while (size > 0) {
      long stacked = stack[--size];
      if ((int) (stacked >> Integer.SIZE) <= far) {
        return (int) stacked;
      }
    }
    return END;
  }
}
