package dev.lanelight.internal.geometry;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Vec3;

/** Numbers a mesh's primitives along a Z-order curve, so that near numbers mean near positions. */
final class MortonGrid {
  static final int KEY_BITS = 30;

  /** The key of a primitive with a corner that is not finite. */
  static final int BROKEN = -1;

  private static final int CELLS = 1 << (KEY_BITS / 3);

  /** Short calls get compiled sooner than one long loop. */
  private static final int VERTICES_A_TASK = 1024;

  /** Each cell number with two zero bits after each of its own. */
  private static final int[] SPREAD = new int[CELLS];

  static {
    for (int cell = 0; cell < CELLS; cell++) {
      SPREAD[cell] = Integer.expand(cell, 0x9249249);
    }
  }

  private final int[] corners;
  private final int cornersEach;
  private final int[] vertexKeys;
  private final float minX;
  private final float minY;
  private final float minZ;
  private final float cellsPerUnit;

  MortonGrid(Mesh mesh, Workers workers) {
    corners = mesh.corners();
    cornersEach = corners.length / Math.max(1, mesh.primitiveCount());
    Vec3 min = mesh.bounds().min().minus(mesh.origin());
    Vec3 size = mesh.bounds().max().minus(mesh.bounds().min());
    minX = (float) min.x();
    minY = (float) min.y();
    minZ = (float) min.z();
    cellsPerUnit = (float) ((CELLS - 1) / Math.max(size.x(), Math.max(size.y(), size.z())));
    vertexKeys = new int[mesh.vertexCount()];
    workers.forEach(
        Math.ceilDiv(vertexKeys.length, VERTICES_A_TASK),
        (worker, task) -> numberVertices(mesh.x(), mesh.y(), mesh.z(), task * VERTICES_A_TASK));
  }

  /**
   * Returns the least key of a primitive's corners. It costs less than the centroid's, and keeps
   * fans whole.
   */
  int key(int primitive) {
    return key(vertex(primitive, 0), vertex(primitive, 1), vertex(primitive, 2));
  }

  int key(int a, int b, int c) {
    return Math.min(vertexKeys[a], Math.min(vertexKeys[b], vertexKeys[c]));
  }

  /** Returns the vertex at corner 0, 1 or 2; lines and points repeat their last. */
  int vertex(int primitive, int which) {
    return corners[primitive * cornersEach + Math.min(which, cornersEach - 1)];
  }

  private void numberVertices(float[] x, float[] y, float[] z, int from) {
    int to = Math.min(vertexKeys.length, from + VERTICES_A_TASK);
    for (int i = from; i < to; i++) {
      vertexKeys[i] =
          Float.isFinite(0.25f * x[i] + 0.25f * y[i] + 0.25f * z[i])
              ? (spread(x[i] - minX) << 2) | (spread(y[i] - minY) << 1) | spread(z[i] - minZ)
              : BROKEN;
    }
  }

  private int spread(float offset) {
    return SPREAD[Math.max(0, Math.min(CELLS - 1, (int) (offset * cellsPerUnit)))];
  }
}
