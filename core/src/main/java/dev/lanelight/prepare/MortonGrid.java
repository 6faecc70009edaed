package dev.lanelight.prepare;

import dev.lanelight.model.Mesh;
import dev.lanelight.model.Vec3;

/** Numbers a mesh's primitives along a Z-order curve, so that near numbers mean near places. */
final class MortonGrid {
  static final int KEY_BITS = 30;

  /** The key of a primitive with a corner that is not finite. */
  static final int BROKEN = (1 << KEY_BITS) - 1;

  private static final int CELLS = 1 << (KEY_BITS / 3);

  /** Each cell number with two zero bits after each of its own. */
  private static final int[] SPREAD = new int[CELLS];

  static {
    for (int cell = 0; cell < CELLS; cell++) {
      SPREAD[cell] = Integer.expand(cell, 0x9249249);
    }
  }

  private final Mesh mesh;
  private final int cornersEach;
  private final float minX;
  private final float minY;
  private final float minZ;
  private final float cellsPerUnit;

  MortonGrid(Mesh mesh) {
    this.mesh = mesh;
    cornersEach = mesh.corners().length / Math.max(1, mesh.primitiveCount());
    Vec3 min = mesh.bounds().min().minus(mesh.origin());
    Vec3 size = mesh.bounds().max().minus(mesh.bounds().min());
    minX = (float) min.x();
    minY = (float) min.y();
    minZ = (float) min.z();
    cellsPerUnit = (float) ((CELLS - 2) / Math.max(size.x(), Math.max(size.y(), size.z())));
  }

  /**
   * Returns the place in the mesh's corners of corner 0, 1 or 2; lines and points repeat their
   * last.
   */
  int corner(int primitive, int which) {
    return primitive * cornersEach + Math.min(which, cornersEach - 1);
  }

  /** Returns the key of a primitive's centroid. */
  int key(int primitive) {
    int[] corners = mesh.corners();
    int a = corners[corner(primitive, 0)];
    int b = corners[corner(primitive, 1)];
    int c = corners[corner(primitive, 2)];
    float x = mean(mesh.x(), a, b, c);
    float y = mean(mesh.y(), a, b, c);
    float z = mean(mesh.z(), a, b, c);
    if (!Float.isFinite(0.25f * x + 0.25f * y + 0.25f * z)) {
      return BROKEN;
    }
    return (spread(x - minX) << 2) | (spread(y - minY) << 1) | spread(z - minZ);
  }

  private static float mean(float[] values, int a, int b, int c) {
    return values[a] * (1f / 3) + values[b] * (1f / 3) + values[c] * (1f / 3);
  }

  private int spread(float offset) {
    return SPREAD[Math.max(0, Math.min(CELLS - 2, (int) (offset * cellsPerUnit)))];
  }
}
