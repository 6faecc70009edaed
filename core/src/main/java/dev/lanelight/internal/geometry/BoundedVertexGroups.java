package dev.lanelight.internal.geometry;

/**
 * The positions that a mesh draws, in groups that each have a bounding box. A position may stand in
 * several groups. Coordinates are those of the {@link VertexLayout}.
 */
interface BoundedVertexGroups {
  /** Boxes grow by this fraction of their coordinates: more than projection can round them by. */
  float BOX_SLACK = 0x1p-20f;

  /** Takes planes of x, y and z that lie {@code stride} apart. */
  @FunctionalInterface
  interface Visitor {
    void visit(float[] planes, int from, int stride, int count);
  }

  int groupCount();

  /** Writes a group's centre and half-sizes, or returns false if the group is empty. */
  boolean box(int group, double[] box);

  void read(int group, BatchScratch scratch, Visitor visitor);
}
