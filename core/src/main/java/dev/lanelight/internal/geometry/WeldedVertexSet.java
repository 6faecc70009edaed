package dev.lanelight.internal.geometry;

import dev.lanelight.internal.schedule.Workers;

/**
 * Some of a triangle mesh's points, each with a <em>slot</em> from 0 to {@code size() - 1}. A point
 * is what faces share when normals are computed: a vertex, a group of welded vertices or, in a
 * soup, a position. Any number of threads may look points up.
 */
interface WeldedVertexSet {
  /** The slot of a point that is not in the set. */
  int ABSENT = -1;

  /** Collects points from several threads. */
  interface Builder {
    /** Adds the corners of a batch whose indices have been read. */
    void addCorners(BatchScratch scratch);

    WeldedVertexSet build(Workers workers);
  }

  /** Starts a set that will get the corners of at most this many triangles. */
  static Builder builder(MeshSource source, long triangles) {
    return source.topology() == MeshSource.Topology.SOUP
        ? new PositionSet(source, 3 * triangles)
        : new VertexSet(source, new RankedBits(source.vertexCount()));
  }

  int size();

  /**
   * Keeps, of a batch whose indices have been read, the triangles that may have a corner in the
   * set, and finds their slots. In a soup it also leaves their positions.
   */
  void select(BatchScratch scratch);

  /** Finds the slots of a batch's corners. In a soup their positions must have been read. */
  void lookUp(BatchScratch scratch);

  /** Returns the points with these slots. A slot's rank there is its point's new slot. */
  WeldedVertexSet subset(RankedBits slots, Workers workers);
}
