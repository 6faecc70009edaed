package dev.lanelight.internal.geometry;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Finds the points that may be creased. If every face at a point lies within half the crease angle
 * of their mean, no two can exceed it, which clears nearly all of a scan. Most points are cleared
 * by the mean's length alone.
 */
final class CreaseCandidates {
  private static final int WORDS_A_TASK = 16;
  private static final int TRIANGLES_A_TASK = 512;

  private final Mesh mesh;
  private final SmoothNormals smooth;
  private final float cosHalf;

  /** A bit for each point whose faces must be looked at. */
  private final long[] doubted;

  private final AtomicLongArray marks;

  private CreaseCandidates(Mesh mesh, SmoothNormals smooth, double degrees) {
    this.mesh = mesh;
    this.smooth = smooth;
    cosHalf = (float) StrictMath.cos(Math.toRadians(degrees / 2));
    doubted = new long[Math.ceilDiv(mesh.vertexCount(), Long.SIZE)];
    marks = new AtomicLongArray(doubted.length);
  }

  /** Returns a bit for each point. */
  static long[] find(Mesh mesh, SmoothNormals smooth, double degrees, Workers workers) {
    CreaseCandidates search = new CreaseCandidates(mesh, smooth, degrees);
    long[] found = new long[search.doubted.length];
    workers.forEach(
        Math.ceilDiv(found.length, WORDS_A_TASK),
        (worker, task) -> search.doubt(task * WORDS_A_TASK));
    workers.forEach(
        Math.ceilDiv(mesh.triangleCount(), TRIANGLES_A_TASK),
        (worker, task) -> search.check(task * TRIANGLES_A_TASK));
    Arrays.setAll(found, search.marks::get);
    return found;
  }

  private void doubt(int firstWord) {
    int end = Math.min(mesh.vertexCount(), (firstWord + WORDS_A_TASK) * Long.SIZE);
    for (int point = firstWord * Long.SIZE; point < end; point++) {
      if (!smooth.isSurelyWithin(point, cosHalf)) {
        doubted[point / Long.SIZE] |= 1L << point;
      }
    }
  }

  private void check(int firstTriangle) {
    int[] corners = mesh.corners();
    float[] normal = new float[3];
    int end = 3 * Math.min(mesh.triangleCount(), firstTriangle + TRIANGLES_A_TASK);
    for (int corner = 3 * firstTriangle; corner < end; corner++) {
      int point = Faces.point(mesh, corners[corner]);
      if ((doubted[point / Long.SIZE] & (1L << point)) != 0) {
        checkFace(corner / 3, point, normal);
      }
    }
  }

  private void checkFace(int triangle, int point, float[] normal) {
    if ((marks.get(point / Long.SIZE) & (1L << point)) != 0
        || !Faces.unitNormal(mesh, triangle, normal)) {
      return;
    }
    float x = smooth.sums[3 * point];
    float y = smooth.sums[3 * point + 1];
    float z = smooth.sums[3 * point + 2];
    float along = x * normal[0] + y * normal[1] + z * normal[2];
    if (along <= 0 || along * along < cosHalf * cosHalf * (x * x + y * y + z * z)) {
      marks.accumulateAndGet(point / Long.SIZE, 1L << point, (word, bit) -> word | bit);
    }
  }
}
