package dev.lanelight.internal.light;

import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.kernel.SampleBatch;
import java.util.Arrays;

/**
 * The surface that a point cloud's depths stand for. Its squares make steps, which would shade each
 * other, so they are smoothed first. Their normals then light the points that have none.
 */
final class CloudSurface {
  /** Depths further apart than this many points' widths are of different surfaces. */
  private static final float SAME_SURFACE = 4;

  private final DepthGrid grid;
  private final float[] normals;
  private final int[][] acrossOffsets = new int[DepthGrid.PHASES][];
  private final int[] downOffsets;
  private final float[] weights;

  CloudSurface(DepthGrid grid) {
    this.grid = grid;
    normals = new float[3 * grid.length()];
    int radius = Math.min((int) (1.5f * grid.grain()) + 1, grid.margin() - 1);
    downOffsets = new int[2 * radius];
    weights = new float[2 * radius];
    Arrays.setAll(acrossOffsets, phase -> new int[2 * radius]);
    for (int tap = 0; tap < weights.length; tap++) {
      int step = tap < radius ? tap - radius : tap - radius + 1;
      weights[tap] = 1 - Math.abs(step) / (radius + 1f);
      downOffsets[tap] = step * grid.stride();
      for (int phase = 0; phase < DepthGrid.PHASES; phase++) {
        acrossOffsets[phase][tap] = grid.offset(phase, step, 0);
      }
    }
  }

  /** Blurs a run of depths along one axis. */
  void smooth(
      DepthRun run, float[] to, float[] from, int phase, boolean across, OcclusionKernels kernels) {
    run.depths = from;
    kernels.blurSurface(
        run,
        to,
        from,
        across ? acrossOffsets[phase] : downOffsets,
        weights,
        SAME_SURFACE * grid.grain());
  }

  /** Keeps the normals that a run holds. */
  void storeNormals(DepthRun run) {
    for (int axis = 0; axis < 3; axis++) {
      System.arraycopy(
          run.normals,
          axis * DepthRun.CAPACITY,
          normals,
          axis * grid.length() + run.start,
          run.count);
    }
  }

  /**
   * Writes the view-space normal of the tap whose depth is nearest to each point's, or one that
   * faces the camera if none is near.
   */
  void findNormals(SampleBatch batch, int to, int depth, float[] depths) {
    float[] p = batch.planes;
    int length = grid.length();
    for (int i = 0; i < batch.count; i++) {
      float z = p[depth + i];
      float least = SAME_SURFACE * (Math.abs(z) * grid.tolerancePerDepth() + grid.toleranceAtEye());
      int nearest = -1;
      for (int tap = 0; tap < 4; tap++) {
        int at = ((tap & 1) == 0 ? batch.upper[i] : batch.lower[i]) + (tap >> 1) * grid.stride();
        if (Math.abs(depths[at] - z) < least) {
          least = Math.abs(depths[at] - z);
          nearest = at;
        }
      }
      p[to + i] = nearest < 0 ? 0 : normals[nearest];
      p[to + Y + i] = nearest < 0 ? 0 : normals[length + nearest];
      p[to + Z + i] = nearest < 0 ? -1 : normals[2 * length + nearest];
    }
  }
}
