package dev.lanelight.internal.ray;

/**
 * A bounding-volume hierarchy with up to 8 children a node, in flat arrays. Immutable.
 *
 * <pre>
 * a link   28 bits: a leaf's first member, or a node's number | is it a leaf? | 3 bits: members - 1
 * links    from 8 times a node's number: the link of each child
 * boxes    from 6 times that: the children's boxes, in planes of 8
 * </pre>
 *
 * <p>A leaf's members are triangles or instances, which the BVH's owner keeps.
 */
final class Bvh {
  static final int MAX_PRIMITIVES = 1 << 27;

  /** The builder keeps within this many levels. */
  static final int MAX_HEIGHT = 48;

  /** The link of nothing. It counts as a leaf, so an empty BVH ends its traversal at the root. */
  static final int NONE = -1;

  private static final int LEAF = TraceKernels.WIDTH;
  private static final int FIRST_SHIFT = 4;

  final float[] boxes;
  final int[] links;
  final int root;

  Bvh(float[] boxes, int[] links, int root) {
    this.boxes = boxes;
    this.links = links;
    this.root = root;
  }

  static int node(int first, int count) {
    return (first << FIRST_SHIFT) | (count - 1);
  }

  static int leaf(int first, int count) {
    return node(first, count) | LEAF;
  }

  static boolean isLeaf(int link) {
    return (link & LEAF) != 0;
  }

  static int first(int link) {
    return link >>> FIRST_SHIFT;
  }

  static int count(int link) {
    return (link & (LEAF - 1)) + 1;
  }
}
