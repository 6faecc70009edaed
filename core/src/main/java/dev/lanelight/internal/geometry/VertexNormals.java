package dev.lanelight.internal.geometry;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.schedule.Workers;
import java.util.function.Supplier;

/**
 * The computed unit normals at a set of points: all of a mesh's when it is prepared, and those of
 * its visible triangles when it is streamed. A normal depends on its point's faces alone, so both
 * give the same bits. Immutable.
 */
final class VertexNormals {
  /** The fan of a corner whose point has one normal. */
  static final int SMOOTH = -1;

  /** More than a sum of unit vectors can be rounded by. */
  private static final float ROUNDING = 1e-3f;

  private static final int WORDS_A_TASK = 128;

  /** Two longs a slot: the bits of y above x, and those of z under a sign that says "creased". */
  private final long[] normals;

  private final Creases creases;

  VertexNormals(
      MeshSource source,
      WeldedVertexSet points,
      double creaseAngle,
      Workers workers,
      Supplier<Kernels> kernels) {
    NormalSums sums = new NormalSums(source, points, workers, kernels);
    normals = sums.storage();
    RankedBits candidates = new RankedBits(points.size());
    float cosHalf = creaseAngle >= 180 ? -1 : SmoothFans.cosineOfHalf(creaseAngle);
    int tasks = Math.ceilDiv(candidates.wordCount(), WORDS_A_TASK);
    workers.forEach(
        tasks,
        (worker, task) -> {
          float[] unit = new float[3];
          int end = Math.min(candidates.wordCount(), (task + 1) * WORDS_A_TASK);
          for (int word = task * WORDS_A_TASK; word < end; word++) {
            candidates.setWord(word, normalize(sums, word * Integer.SIZE, cosHalf, unit));
          }
        });
    creases = new Creases(source, points, candidates.finish(), sums, creaseAngle, workers);
  }

  /** Returns whether the corners at a point may have different normals. */
  boolean isCreased(int slot) {
    return normals[2 * slot + 1] < 0;
  }

  /** Returns a number that tells apart the normals at such a point, for one of its triangles. */
  int fan(int slot, int triangle) {
    return creases.fan(slot, triangle);
  }

  /** Writes the normal of a point, or of one of its fans, to three planes. It may be zero. */
  void get(int slot, int fan, float[] planes, int at, int stride) {
    if (fan == SMOOTH) {
      planes[at] = Float.intBitsToFloat((int) normals[2 * slot]);
      planes[at + stride] = Float.intBitsToFloat((int) (normals[2 * slot] >> Integer.SIZE));
      planes[at + 2 * stride] = Float.intBitsToFloat((int) normals[2 * slot + 1]);
    } else {
      creases.get(fan, planes, at, stride);
    }
  }

  /** Writes the normals at one corner of a batch's triangles, whose slots are all present. */
  void read(BatchScratch scratch, int corner, float[] planes, int to) {
    // The smooth normals come first, in a loop without branches, so that the misses overlap.
    int creased = 0;
    for (int i = 0; i < scratch.batch.count; i++) {
      int slot = scratch.slots[corner * PLANE + i];
      get(slot, SMOOTH, planes, to + i, PLANE);
      scratch.kept[creased] = i;
      creased += (int) (normals[2 * slot + 1] >>> 63);
    }
    for (int k = 0; k < creased; k++) {
      int i = scratch.kept[k];
      int fan = fan(scratch.slots[corner * PLANE + i], scratch.batch.primitives[i]);
      creases.get(fan, planes, to + i, PLANE);
    }
  }

  /** Turns 32 sums into normals, and returns a bit for each point that may be creased. */
  private int normalize(NormalSums sums, int first, float cosHalf, float[] unit) {
    int candidates = 0;
    for (int slot = first; slot < Math.min(normals.length / 2, first + Integer.SIZE); slot++) {
      float x = sums.x(slot);
      float y = sums.y(slot);
      float z = sums.z(slot);
      int candidate = isSurelySmooth(x * x + y * y + z * z, sums.faces(slot), cosHalf) ? 0 : 1;
      UnitVectors.write(x, y, z, unit, 0, 1);
      normals[2 * slot] = (bits(unit[1]) << Integer.SIZE) | bits(unit[0]);
      normals[2 * slot + 1] = ((long) candidate << 63) | bits(unit[2]);
      candidates |= candidate << slot;
    }
    return candidates;
  }

  /**
   * If every face lies within half the crease angle of their mean, no two can exceed it. The sum's
   * length is the sum of the cosines of those angles, so no cosine falls further short of 1 than
   * the length does of their number. That clears nearly all of a scan.
   */
  private static boolean isSurelySmooth(float squared, int faces, float cosHalf) {
    float least = cosHalf < 0 ? 2 * SmoothFans.CANCELLED * faces : faces - 1 + cosHalf + ROUNDING;
    return faces == 0 || (faces <= NormalSums.MAX_FACES && squared > least * least);
  }

  private static long bits(float value) {
    return Integer.toUnsignedLong(Float.floatToRawIntBits(value));
  }
}
