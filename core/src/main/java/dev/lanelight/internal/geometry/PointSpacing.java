package dev.lanelight.internal.geometry;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Estimates how far apart the neighbouring points of a cloud lie, from a sample of them. */
final class PointSpacing {
  private static final int SAMPLES = 16 * 1024;
  private static final int QUERIES = 128;

  /** The distance to this neighbour gives the density, without the noise of the nearest one's. */
  private static final int NEIGHBOR = 8;

  /** Most of the cloud is at least as dense as the query at this rank. */
  private static final double QUANTILE = 0.75;

  private PointSpacing() {}

  /**
   * Returns the side of a square of surface for each point, in the mesh's units, or 0 if unknown.
   */
  static double of(MeshSource source) {
    int wanted = (int) Math.min(SAMPLES, source.primitiveCount());
    float[][] points = new float[3][wanted];
    int count = readSample(source, points);
    if (count <= NEIGHBOR) {
      return 0;
    }
    double[] radii = new double[Math.min(QUERIES, count)];
    for (int query = 0; query < radii.length; query++) {
      radii[query] = neighborDistance(points, count, (int) ((long) query * count / radii.length));
    }
    Arrays.sort(radii);
    double radius = radii[(int) (QUANTILE * (radii.length - 1))];
    return radius * Math.sqrt(Math.PI / NEIGHBOR * wanted / source.primitiveCount());
  }

  /**
   * Takes a random point from each of equal stretches, which no order of a scan can fall in with.
   */
  private static int readSample(MeshSource source, float[][] points) {
    SplittableRandom random = new SplittableRandom(1);
    BatchScratch scratch = new BatchScratch();
    PrimitiveBatch batch = scratch.batch;
    int wanted = points[0].length;
    int count = 0;
    for (int first = 0; first < wanted; first += PrimitiveBatch.CAPACITY) {
      batch.count = Math.min(PrimitiveBatch.CAPACITY, wanted - first);
      for (int i = 0; i < batch.count; i++) {
        long from = (first + i) * source.primitiveCount() / wanted;
        long to = (first + i + 1) * source.primitiveCount() / wanted;
        batch.primitives[i] = (int) (from + (random.nextLong() >>> 1) % (to - from));
      }
      source.readIndices(batch);
      scratch.readPositions(source);
      scratch.keepFinite(1);
      for (int axis = 0; axis < 3; axis++) {
        System.arraycopy(scratch.planes, axis * PLANE, points[axis], count, batch.count);
      }
      count += batch.count;
    }
    return count;
  }

  private static double neighborDistance(float[][] points, int count, int query) {
    // Ascending; the point itself comes first.
    double[] nearest = new double[NEIGHBOR + 1];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int i = 0; i < count; i++) {
      double x = (double) points[0][i] - points[0][query];
      double y = (double) points[1][i] - points[1][query];
      double z = (double) points[2][i] - points[2][query];
      double squared = x * x + y * y + z * z;
      if (squared < nearest[NEIGHBOR]) {
        nearest[NEIGHBOR] = squared;
        Arrays.sort(nearest);
      }
    }
    return Math.sqrt(nearest[NEIGHBOR]);
  }
}
