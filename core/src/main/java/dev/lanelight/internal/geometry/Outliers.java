package dev.lanelight.internal.geometry;

import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.VECTOR;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.Arrays;

/**
 * The few primitives of a mesh that have a corner far from all the rest, as a scanner's noise does.
 * A camera that framed them would show the model as a dot.
 *
 * @param count how many there are; 0 for an ordinary mesh
 * @param inliers the box around the other corners, origin included
 */
record Outliers(long count, Bounds inliers) {
  /** A smaller mesh has no "rest" to judge by. */
  private static final int MIN_PRIMITIVES = 100;

  /** The core of a mesh is the box of a sample, less this share at each end of each axis. */
  private static final double TRIMMED = 0.04;

  /** A corner is far if it lies this many of the core's radii from its centre. */
  private static final double FAR_RADII = 8;

  /** Far primitives are a few up to this share. */
  private static final double FEW = 0.02;

  /** They matter if the mesh is this many times as large with them. */
  private static final double GROWTH = 4;

  /**
   * An edge this long between far corners, in the core's radii, belongs to a backdrop or a prop.
   */
  private static final double MODELLED_EDGE = 0.25;

  private static final double GOLDEN_RATIO = 0.6180339887498949;

  /** Reads a sample, and the whole mesh only if its bounds are far larger than the sample's. */
  static Outliers find(MeshSource source, Bounds bounds, Workers workers) {
    Outliers none = new Outliers(0, bounds);
    if (source.primitiveCount() < MIN_PRIMITIVES) {
      return none;
    }
    Bounds core = core(source);
    if (core.radius() == 0 || bounds.radius() <= FAR_RADII / 2 * core.radius()) {
      return none;
    }
    Tally all = new Tally(core);
    BatchLoop.forEachRun(
        source.primitiveCount(),
        workers,
        (worker, scratch, from, to) -> {
          Tally run = new Tally(core);
          for (long first = from; first < to; first += PrimitiveBatch.CAPACITY) {
            source.readRange(first, to, scratch.batch);
            scratch.readPositions(source);
            scratch.keepFinite(source.corners());
            run.add(scratch, source.corners());
          }
          all.add(run);
        });
    Bounds inliers = Transform.translation(source.origin()).bounds(all.near());
    boolean stray =
        all.far > 0
            && !all.modelled
            && all.far <= FEW * source.primitiveCount()
            && bounds.radius() > GROWTH * inliers.radius();
    return stray ? new Outliers(all.far, inliers) : none;
  }

  private static Bounds core(MeshSource source) {
    BatchScratch scratch = new BatchScratch();
    PrimitiveBatch batch = scratch.batch;
    batch.count = (int) Math.min(PrimitiveBatch.CAPACITY, source.primitiveCount());
    for (int i = 0; i < batch.count; i++) {
      // Even steps could fall in with the rows of a scan.
      batch.primitives[i] = (int) (long) (i * GOLDEN_RATIO % 1 * source.primitiveCount());
    }
    source.readIndices(batch);
    scratch.readPositions(source);
    scratch.keepFinite(source.corners());
    if (batch.count == 0) {
      return Bounds.EMPTY;
    }
    for (int plane = 0; plane < VECTOR; plane += PLANE) {
      Arrays.sort(scratch.planes, plane, plane + batch.count);
    }
    int trimmed = (int) (TRIMMED * batch.count);
    return new Bounds(scratch.position(trimmed, 0), scratch.position(batch.count - 1 - trimmed, 0));
  }

  /** What a pass over some primitives has found. */
  private static final class Tally {
    private final Vec3 center;
    private final double radius;
    private final float[] box = new float[6];
    private long far;
    private boolean modelled;

    Tally(Bounds core) {
      center = core.center();
      radius = core.radius();
      Arrays.fill(box, 0, 3, Float.POSITIVE_INFINITY);
      Arrays.fill(box, 3, 6, Float.NEGATIVE_INFINITY);
    }

    void add(BatchScratch scratch, int corners) {
      for (int i = 0; i < scratch.batch.count; i++) {
        Vec3 farCorner = null;
        for (int corner = 0; corner < corners; corner++) {
          Vec3 position = scratch.position(i, corner);
          if (position.minus(center).length() <= FAR_RADII * radius) {
            grow(scratch.planes, corner * VECTOR + i, PLANE);
          } else {
            modelled |=
                farCorner != null && position.minus(farCorner).length() > MODELLED_EDGE * radius;
            farCorner = position;
          }
        }
        far += farCorner == null ? 0 : 1;
      }
    }

    synchronized void add(Tally other) {
      far += other.far;
      modelled |= other.modelled;
      if (other.box[0] <= other.box[3]) {
        grow(other.box, 0, 1);
        grow(other.box, 3, 1);
      }
    }

    Bounds near() {
      return new Bounds(new Vec3(box[0], box[1], box[2]), new Vec3(box[3], box[4], box[5]));
    }

    private void grow(float[] values, int at, int stride) {
      for (int axis = 0; axis < 3; axis++) {
        box[axis] = Math.min(box[axis], values[at + axis * stride]);
        box[axis + 3] = Math.max(box[axis + 3], values[at + axis * stride]);
      }
    }
  }
}
