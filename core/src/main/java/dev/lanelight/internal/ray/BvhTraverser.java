package dev.lanelight.internal.ray;

import static dev.lanelight.internal.ray.TraceKernels.WIDTH;

/** Visits the leaves of a BVH that a ray hits, the nearest child first. One thread owns it. */
public final class BvhTraverser {
  /** The link of nothing. It counts as a leaf, which ends a descent, and none starts this late. */
  public static final int END = -1;

  /** The low bits of a distance give way to the child's number, so that a minimum names both. */
  public static final int CHILD_BITS = WIDTH - 1;

  /** The links to visit, and the bits of the distance to each one's box. */
  public final int[] stackLinks = new int[(Bvh.MAX_HEIGHT + 1) * WIDTH];

  public final int[] stackEntries = new int[stackLinks.length];
  public int size;

  /** The arrays of the current BVH. */
  public float[] boxes = new float[0];

  public int[] links = new int[0];

  /** For each child of the current node, the bits of the distance at which the ray enters it. */
  public final int[] entries = new int[WIDTH];

  /** Returns the first leaf, or {@link #END}. */
  int first(Bvh bvh, Ray ray, TraceKernels kernels) {
    size = 0;
    // Comparing first spares the collector's barrier on a store.
    if (boxes != bvh.boxes) {
      boxes = bvh.boxes;
      links = bvh.links;
    }
    return Bvh.isLeaf(bvh.root) ? bvh.root : kernels.descend(this, bvh.root, ray);
  }

  /** Returns the next leaf, or {@link #END}. The ray may have been shortened since the last. */
  int next(Ray ray, TraceKernels kernels) {
    int link = pop(Float.floatToRawIntBits(ray.far));
    return Bvh.isLeaf(link) ? link : kernels.descend(this, link, ray);
  }

  /**
   * Returns the link to visit after a node, which is the nearest child, and stacks the others that
   * were hit. Sorting those would cost more than it saves.
   *
   * @param far the bits of the ray's far end
   */
  public int choose(int node, int hitMask, int far) {
    if (hitMask == 0) {
      return pop(far);
    }
    int first = WIDTH * Bvh.first(node);
    int nearest = Integer.MAX_VALUE;
    for (int hits = hitMask; hits != 0; hits &= hits - 1) {
      int child = Integer.numberOfTrailingZeros(hits);
      nearest = Math.min(nearest, (entries[child] & ~CHILD_BITS) | child);
    }
    for (int others = hitMask & ~(1 << (nearest & CHILD_BITS)); others != 0; others &= others - 1) {
      int child = Integer.numberOfTrailingZeros(others);
      stackLinks[size] = links[first + child];
      stackEntries[size++] = entries[child];
    }
    return links[first + (nearest & CHILD_BITS)];
  }

  private int pop(int far) {
    while (size != 0) {
      if (stackEntries[--size] <= far) {
        return stackLinks[size];
      }
    }
    return END;
  }
}
