package dev.lanelight.internal.geometry;

import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.schedule.Workers;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The sum of the unit normals of the faces at each point of a set. The sums are in fixed point, so
 * they do not depend on the order in which threads add to them.
 */
final class NormalSums {
  /** The most faces whose sum cannot overflow. Points with more are left to {@link Creases}. */
  static final int MAX_FACES = 255;

  private static final float UNIT = 0x1p23f;

  /** Two longs a point: y · 2³² + x, and the number of faces · 2³² + z. */
  private final long[] sums;

  /** For each run of {@link BatchLoop}, a bit for each of its batches that had a point. */
  private final long[] touched;

  NormalSums(MeshSource source, PointSet points, Workers workers, Supplier<Kernels> kernels) {
    sums = new long[2 * points.size()];
    touched = new long[BatchLoop.runs(source.primitiveCount())];
    @Nullable Pending[] pending = new Pending[workers.threads()];
    BatchLoop.forEachRun(
        source.primitiveCount(),
        workers,
        (worker, scratch, from, to) -> {
          Pending faces = pending[worker];
          if (faces == null) {
            faces = new Pending((int) Math.min(BatchLoop.RUN, source.primitiveCount()));
            pending[worker] = faces;
          }
          NormalKernels twin = NormalKernels.of(kernels.get());
          for (long first = from; first < to; first += PrimitiveBatch.CAPACITY) {
            source.readRange(first, to, scratch.batch);
            points.select(scratch);
            if (scratch.batch.count > 0) {
              touched[(int) (from / BatchLoop.RUN)] |= 1L << (first / PrimitiveBatch.CAPACITY);
              if (source.topology() != MeshSource.Topology.SOUP) {
                scratch.readPositions(source);
              }
              twin.faceNormals(scratch.planes, scratch.batch.count);
              faces.append(scratch);
            }
          }
          add(faces);
        });
  }

  /** Returns false if the batch that starts at a primitive has no corner in the set. */
  boolean mayTouch(long first) {
    return (touched[(int) (first / BatchLoop.RUN)] >>> (first / PrimitiveBatch.CAPACITY) & 1) != 0;
  }

  /** Hands over the memory of the sums, two longs a slot, for the caller to overwrite. */
  long[] storage() {
    return sums;
  }

  float x(int slot) {
    return (int) sums[2 * slot] / UNIT;
  }

  float y(int slot) {
    return upper(sums[2 * slot]) / UNIT;
  }

  float z(int slot) {
    return (int) sums[2 * slot + 1] / UNIT;
  }

  /** Returns the number of faces; above {@link #MAX_FACES} only roughly, but still above it. */
  int faces(int slot) {
    return upper(sums[2 * slot + 1]);
  }

  private static int upper(long pair) {
    return (int) ((pair - (int) pair) >> Integer.SIZE);
  }

  /** One lock for a whole run costs less than an atomic addition for each corner. */
  private synchronized void add(Pending faces) {
    for (int from = 0; from < faces.count; from += PrimitiveBatch.CAPACITY) {
      for (int[] slots : faces.slots) {
        add(slots, faces.normals, from, Math.min(faces.count, from + PrimitiveBatch.CAPACITY));
      }
    }
    faces.count = 0;
  }

  private void add(int[] slots, long[] normals, int from, int to) {
    for (int i = from; i < to; i++) {
      // An absent corner adds zero to slot 0, which spares a branch that cannot be predicted.
      long present = ~slots[i] >> 31;
      int at = 2 * (slots[i] & (int) present);
      sums[at] += normals[2 * i] & present;
      sums[at + 1] += normals[2 * i + 1] & present;
    }
  }

  /** The faces of one run, which wait to be added. */
  private static final class Pending {
    private final int[][] slots;
    private final long[] normals;
    private int count;

    Pending(int capacity) {
      slots = new int[3][capacity];
      normals = new long[2 * capacity];
    }

    void append(BatchScratch scratch) {
      int more = scratch.batch.count;
      for (int corner = 0; corner < 3; corner++) {
        System.arraycopy(scratch.slots, corner * PLANE, slots[corner], count, more);
      }
      quantize(scratch.planes, more, normals, 2 * count);
      count += more;
    }

    private static void quantize(float[] planes, int count, long[] normals, int to) {
      for (int i = 0; i < count; i++) {
        int x = (int) (planes[BatchScratch.FACE_NORMAL + i] * UNIT);
        int y = (int) (planes[BatchScratch.FACE_NORMAL + Y + i] * UNIT);
        int z = (int) (planes[BatchScratch.FACE_NORMAL + Z + i] * UNIT);
        long faces = (x | y | z) == 0 ? 0 : 1;
        normals[to + 2 * i] = ((long) y << Integer.SIZE) + x;
        normals[to + 2 * i + 1] = (faces << Integer.SIZE) + z;
      }
    }
  }
}
