package dev.lanelight.internal.geometry;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.schedule.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The normals at the points where faces may meet at more than the crease angle: one for each smooth
 * fan of faces around a point. Only these candidates pay for adjacency. Immutable.
 */
final class Creases {
  private static final int POINTS_A_TASK = 1024;

  private final MeshSource source;

  /** The slots of the candidates. */
  private final RankedBits candidates;

  /**
   * The faces at the candidate of rank r are entries {@code starts[r]} to {@code starts[r + 1]}.
   */
  private final int[] starts;

  /** Each entry's triangle, ascending at each point, with the sign bit flipped to sort so. */
  private final int[] triangles;

  /** The first entry of the fan that each entry belongs to. */
  private final int[] fanOfEntry;

  /** The unit normal of each fan, at its first entry. */
  private final float[] fanNormals;

  Creases(
      MeshSource source,
      WeldedVertexSet points,
      RankedBits candidates,
      NormalSums sums,
      double degrees,
      Workers workers) {
    this.source = source;
    this.candidates = candidates;
    starts = new int[candidates.size() + 2];
    WeldedVertexSet subset = candidates.size() == 0 ? points : points.subset(candidates, workers);
    triangles = candidates.size() == 0 ? new int[0] : sortByPoint(findFaces(subset, sums, workers));
    fanOfEntry = new int[triangles.length];
    fanNormals = new float[3 * triangles.length];
    @Nullable SmoothFans[] fans = new SmoothFans[workers.threads()];
    workers.forEach(
        Math.ceilDiv(candidates.size(), POINTS_A_TASK),
        (worker, task) -> {
          SmoothFans own = fans[worker];
          if (own == null) {
            own = new SmoothFans(source, subset, degrees);
            fans[worker] = own;
          }
          int first = task * POINTS_A_TASK;
          int end = Math.min(candidates.size(), first + POINTS_A_TASK);
          own.readFaces(triangles, starts, first, end);
          for (int point = first; point < end; point++) {
            own.split(starts[point], starts[point + 1], fanOfEntry, fanNormals);
          }
        });
  }

  /** Returns the fan of a triangle at a candidate. */
  int fan(int slot, int triangle) {
    int rank = candidates.rank(slot);
    return fanOfEntry[
        Arrays.binarySearch(
            triangles, starts[rank], starts[rank + 1], triangle ^ Integer.MIN_VALUE)];
  }

  void get(int fan, float[] planes, int at, int stride) {
    planes[at] = fanNormals[3 * fan];
    planes[at + stride] = fanNormals[3 * fan + 1];
    planes[at + 2 * stride] = fanNormals[3 * fan + 2];
  }

  /** Returns, for each run of triangles, pairs of a candidate's rank and a triangle at it. */
  private int[][] findFaces(WeldedVertexSet subset, NormalSums sums, Workers workers) {
    int[][] found = new int[BatchLoop.runs(source.primitiveCount())][];
    BatchLoop.forEachRun(
        source.primitiveCount(),
        workers,
        (worker, scratch, from, to) -> {
          int[] pairs = new int[0];
          int length = 0;
          for (int done = 0; done < sums.selectedCount(from, to); done += PrimitiveBatch.CAPACITY) {
            sums.listSelected(from, to, done, scratch.batch);
            source.readIndices(scratch.batch);
            subset.select(scratch);
            int most = length + 6 * scratch.batch.count;
            pairs = most > pairs.length ? Arrays.copyOf(pairs, 2 * most) : pairs;
            length = append(scratch, pairs, length);
          }
          found[(int) (from / BatchLoop.RUN)] = Arrays.copyOf(pairs, length);
        });
    return found;
  }

  private static int append(BatchScratch scratch, int[] pairs, int from) {
    int end = from;
    for (int i = 0; i < scratch.batch.count; i++) {
      for (int corner = 0; corner < 3; corner++) {
        pairs[end] = scratch.slots[corner * PLANE + i];
        pairs[end + 1] = scratch.batch.primitives[i];
        end += 2 & ~(pairs[end] >> 31);
      }
    }
    return end;
  }

  /** A counting sort whose cursors, kept one place up, end as the starts. */
  private int[] sortByPoint(int[][] found) {
    for (int[] pairs : found) {
      count(pairs);
    }
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    int[] sorted = new int[starts[starts.length - 1]];
    for (int[] pairs : found) {
      scatter(pairs, sorted);
    }
    return sorted;
  }

  private void count(int[] pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      starts[pairs[i] + 2]++;
    }
  }

  private void scatter(int[] pairs, int[] sorted) {
    for (int i = 0; i < pairs.length; i += 2) {
      sorted[starts[pairs[i] + 1]++] = pairs[i + 1] ^ Integer.MIN_VALUE;
    }
  }
}
