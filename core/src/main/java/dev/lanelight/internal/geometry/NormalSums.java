package dev.lanelight.internal.geometry;

import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.schedule.Workers;
import java.util.Arrays;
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

  /**
   * For each run of {@link BatchLoop}, its triangles that may have a corner in the set, counted
   * from the run's first. Null stands for all of them.
   */
  private final char[] @Nullable [] selected;

  NormalSums(
      MeshSource source, WeldedVertexSet points, Workers workers, Supplier<Kernels> kernels) {
    sums = new long[2 * points.size()];
    selected = new char[BatchLoop.runs(source.primitiveCount())][];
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

              if (source.topology() != MeshSource.Topology.SOUP) {
                scratch.readPositions(source);
              }
              twin.faceNormals(scratch.planes, scratch.batch.count);
              faces.append(scratch);
            }
          }
          if (faces.count < to - from) {
            selected[(int) (from / BatchLoop.RUN)] = Arrays.copyOf(faces.offsets, faces.count);
          }
          add(faces);
        });
  }

  /** Returns how many triangles of a run may have a corner in the set. */
  int selectedCount(long from, long to) {
    char[] offsets = selected[(int) (from / BatchLoop.RUN)];
    return offsets == null ? (int) (to - from) : offsets.length;
  }

  /** Makes a batch of those triangles, in ascending order, without the first {@code skipped}. */
  void listSelected(long from, long to, int skipped, PrimitiveBatch batch) {
    char[] offsets = selected[(int) (from / BatchLoop.RUN)];
    if (offsets == null) {
      batch.setRange(from + skipped, to);
      return;
    }
    batch.count = Math.min(PrimitiveBatch.CAPACITY, offsets.length - skipped);
    for (int i = 0; i < batch.count; i++) {
      batch.primitives[i] = (int) from + offsets[skipped + i];
    }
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
    private final char[] offsets;
    private int count;

    Pending(int capacity) {
      slots = new int[3][capacity];
      normals = new long[2 * capacity];
      offsets = new char[capacity];
    }

    void append(BatchScratch scratch) {
      int more = scratch.batch.count;
      for (int corner = 0; corner < 3; corner++) {
        System.arraycopy(scratch.slots, corner * PLANE, slots[corner], count, more);
      }
      quantize(scratch.planes, more, normals, 2 * count);
      for (int i = 0; i < more; i++) {
        offsets[count + i] = (char) (scratch.batch.primitives[i] & (BatchLoop.RUN - 1));
      }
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
