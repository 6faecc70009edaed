package dev.lanelight.internal.ray;

import static dev.lanelight.internal.ray.TraceKernels.BOX_PLANES;
import static dev.lanelight.internal.ray.TraceKernels.WIDTH;

/**
 * Visits the leaves of a BVH that any ray of a packet hits, the nearest first. Each subtree is
 * entered only by the rays that hit its box. One thread owns it.
 */
final class BvhTraverser {
  /** With fewer rays, testing the intervals first saves nothing. */
  private static final int MIN_RAYS_TO_CULL = 6;

  private final int[] stackLinks = new int[(Bvh.MAX_HEIGHT + 1) * WIDTH];
  private final int[] stackRays = new int[stackLinks.length];

  /** The bits of the least distance at which those rays enter. */
  private final int[] stackEntries = new int[stackLinks.length];

  private int size;
  private boolean hasIntervals;
  private boolean sorts;

  /** The rays that hit the last leaf. */
  int rays;

  /**
   * Returns the first leaf, or {@link Bvh#NONE}. The order matters only to a search for closest
   * hits.
   */
  int first(Bvh bvh, RayPacket packet, int chosen, boolean nearestFirst, TraceKernels kernels) {
    sorts = nearestFirst;
    hasIntervals = Integer.bitCount(chosen) >= MIN_RAYS_TO_CULL && packet.hasIntervals();
    stackLinks[0] = bvh.root;
    stackRays[0] = chosen;
    stackEntries[0] = 0;
    size = 1;
    return next(bvh, packet, kernels);
  }

  /** Returns the next leaf, or {@link Bvh#NONE}. Rays may have been shortened. */
  int next(Bvh bvh, RayPacket packet, TraceKernels kernels) {
    while (size > 0) {
      size--;
      rays = kernels.reaching(packet, stackRays[size], stackEntries[size]);
      int link = stackLinks[size];
      if (rays == 0) {
        continue;
      }
      if (Bvh.isLeaf(link)) {
        return link;
      }
      int first = WIDTH * Bvh.first(link);
      int children = (1 << Bvh.count(link)) - 1;
      if (hasIntervals && Integer.bitCount(rays) >= MIN_RAYS_TO_CULL) {
        children &= kernels.cullBoxes(bvh.boxes, BOX_PLANES * first, packet);
      }
      children = kernels.intersectBoxes(bvh.boxes, BOX_PLANES * first, children, packet, rays);
      push(bvh.links, first, children, packet);
    }
    return Bvh.NONE;
  }

  /** An insertion sort, which leaves the nearest child on top. */
  private void push(int[] links, int first, int children, RayPacket packet) {
    int bottom = size;
    for (int rest = children; rest != 0; rest &= rest - 1) {
      int child = Integer.numberOfTrailingZeros(rest);
      int entry = packet.childEntries[child];
      int at = size++;
      for (; sorts && at != bottom && stackEntries[at - 1] < entry; at--) {
        stackLinks[at] = stackLinks[at - 1];
        stackRays[at] = stackRays[at - 1];
        stackEntries[at] = stackEntries[at - 1];
      }
      stackLinks[at] = links[first + child];
      stackRays[at] = packet.childRays[child];
      stackEntries[at] = entry;
    }
  }
}
