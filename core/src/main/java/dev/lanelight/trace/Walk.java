package dev.lanelight.trace;

import static dev.lanelight.kernel.TraceKernels.BOX_PLANES;
import static dev.lanelight.kernel.TraceKernels.WIDTH;

import dev.lanelight.kernel.Ray;
import dev.lanelight.kernel.TraceKernels;

/** Visits the leaves of a tree that a ray meets, nearer boxes first. One thread owns a walk. */
final class Walk {
  /** The link of no leaf. */
  static final int END = 0;

  /** The links that wait, each below the distance at which the ray enters its box. */
  private final long[] stack = new long[Tree.MAX_HEIGHT * WIDTH];

  private final int[] entries = new int[WIDTH];
  private int size;

  /** Returns the first leaf, or {@link #END}. */
  int first(Tree tree, Ray ray, TraceKernels kernels) {
    stack[0] = Integer.toUnsignedLong(tree.root);
    size = tree.isEmpty() ? 0 : 1;
    return next(tree, ray, kernels);
  }

  /** Returns the next leaf, or {@link #END}. The ray may have been shortened since the last. */
  int next(Tree tree, Ray ray, TraceKernels kernels) {
    int far = Float.floatToRawIntBits(ray.far);
    int top = size;
    while (top > 0) {
      long waiting = stack[--top];
      int link = (int) waiting;
      if ((int) (waiting >> Integer.SIZE) > far) {
        continue;
      }
      if (Tree.isLeaf(link)) {
        size = top;
        return link;
      }
      int first = Tree.first(link);
      int met = kernels.meetBoxes(tree.boxes, BOX_PLANES * first, Tree.count(link), ray, entries);
      for (int bottom = top; met != 0; met &= met - 1) {
        int child = Integer.numberOfTrailingZeros(met);
        long key =
            ((long) entries[child] << Integer.SIZE)
                | Integer.toUnsignedLong(tree.links[first + child]);
        int at = top++;
        // By distance alone: links depend on which thread built what.
        for (; at > bottom && (int) (stack[at - 1] >> Integer.SIZE) < entries[child]; at--) {
          stack[at] = stack[at - 1];
        }
        stack[at] = key;
      }
    }
    size = 0;
    return END;
  }
}
