package dev.lanelight.internal.geometry;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import java.util.Arrays;

/**
 * The points of a mesh at which faces meet at more than the crease angle, with a normal for each
 * smooth fan of faces around them.
 *
 * <p>Only the {@link CreaseCandidates} pay for adjacency.
 */
final class Creases {
  private static final int TRIANGLES_A_TASK = 512;

  private final Mesh mesh;

  /** A bit for each point that may be creased, and the number of such points before each word. */
  private final long[] suspects;

  private final int[] suspectsBefore;

  /** The corners at suspect s are entries starts[s] to starts[s + 1], in ascending order. */
  private final int[] starts;

  private final int[] cornerOfEntry;

  /** The first entry of the fan that each entry belongs to. */
  private final int[] fanOfEntry;

  /** The summed normal of each fan, at its first entry. */
  private final float[] fanNormals;

  Creases(Mesh mesh, SmoothNormals smooth, double degrees, Workers workers) {
    this.mesh = mesh;
    int tasks = Math.ceilDiv(mesh.triangleCount(), TRIANGLES_A_TASK);
    suspects = CreaseCandidates.find(mesh, smooth, degrees, workers);
    suspectsBefore = new int[suspects.length + 1];
    for (int word = 0; word < suspects.length; word++) {
      suspectsBefore[word + 1] = suspectsBefore[word] + Long.bitCount(suspects[word]);
    }
    int count = suspectsBefore[suspects.length];
    int[][] found = new int[count == 0 ? 0 : tasks][];
    workers.forEach(found.length, (worker, task) -> found[task] = suspectCorners(task));
    starts = new int[count + 2];
    cornerOfEntry = sortByPoint(found);
    fanOfEntry = new int[cornerOfEntry.length];
    fanNormals = new float[3 * cornerOfEntry.length];
    workers.forEach(
        Math.ceilDiv(count, TRIANGLES_A_TASK),
        (worker, task) -> {
          Fans fans = new Fans(mesh, degrees);
          for (int s = task * TRIANGLES_A_TASK;
              s < Math.min(count, (task + 1) * TRIANGLES_A_TASK);
              s++) {
            fans.split(cornerOfEntry, starts[s], starts[s + 1], fanOfEntry, fanNormals);
          }
        });
  }

  /** Returns the fan of a corner at a suspect point. */
  int fan(int corner, int point) {
    int suspect = rank(point);
    return fanOfEntry[
        Arrays.binarySearch(cornerOfEntry, starts[suspect], starts[suspect + 1], corner)];
  }

  float[] fanNormals() {
    return fanNormals;
  }

  private int[] suspectCorners(int task) {
    int[] found = new int[16];
    int count = 0;
    int end = 3 * Math.min(mesh.triangleCount(), (task + 1) * TRIANGLES_A_TASK);
    for (int corner = 3 * task * TRIANGLES_A_TASK; corner < end; corner++) {
      if (isSuspect(Faces.point(mesh, mesh.corners()[corner]))) {
        if (count == found.length) {
          found = Arrays.copyOf(found, 4 * count);
        }
        found[count++] = corner;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** A counting sort whose cursors, kept one place up, end as the starts. */
  private int[] sortByPoint(int[][] found) {
    for (int[] corners : found) {
      for (int corner : corners) {
        starts[rank(Faces.point(mesh, mesh.corners()[corner])) + 2]++;
      }
    }
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    int[] sorted = new int[starts[starts.length - 1]];
    for (int[] corners : found) {
      for (int corner : corners) {
        sorted[starts[rank(Faces.point(mesh, mesh.corners()[corner])) + 1]++] = corner;
      }
    }
    return sorted;
  }

  boolean isSuspect(int point) {
    return (suspects[point / Long.SIZE] & (1L << point)) != 0;
  }

  private int rank(int point) {
    return suspectsBefore[point / Long.SIZE]
        + Long.bitCount(suspects[point / Long.SIZE] & ((1L << point) - 1));
  }
}
