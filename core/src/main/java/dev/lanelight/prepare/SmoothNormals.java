package dev.lanelight.prepare;

import dev.lanelight.model.Mesh;
import dev.lanelight.parallel.Workers;

/** The sum of the unit normals of the faces at each point of a mesh. */
final class SmoothNormals {
  /** Every share reads all the corners, so more shares than this gain nothing. */
  private static final int MAX_SHARES = 8;

  /** Short calls get compiled sooner than one long loop. */
  private static final int TRIANGLES_A_CALL = 512;

  private SmoothNormals() {}

  /**
   * Returns x, y and z for each point, not normalised. Each thread owns a range of points and adds
   * their faces in the mesh's order, so the sums are the same for any number of threads.
   */
  static float[] sum(Mesh mesh, Workers workers) {
    int points = mesh.vertexCount();
    int triangles = mesh.triangleCount();
    float[] sums = new float[3 * points];
    int shares = Math.clamp(triangles / 16_384, 1, Math.min(workers.threads(), MAX_SHARES));
    workers.forEach(
        shares,
        (worker, share) -> {
          int first = (int) ((long) points * share / shares);
          int end = (int) ((long) points * (share + 1) / shares);
          float[] normal = new float[3];
          for (int from = 0; from < triangles; from += TRIANGLES_A_CALL) {
            addFaces(
                mesh, from, Math.min(triangles, from + TRIANGLES_A_CALL), first, end, sums, normal);
          }
        });
    return sums;
  }

  private static void addFaces(
      Mesh mesh, int from, int to, int first, int end, float[] sums, float[] normal) {
    int[] corners = mesh.corners();
    for (int triangle = from; triangle < to; triangle++) {
      int a = Faces.point(mesh, corners[3 * triangle]);
      int b = Faces.point(mesh, corners[3 * triangle + 1]);
      int c = Faces.point(mesh, corners[3 * triangle + 2]);
      boolean ownsA = a >= first && a < end;
      boolean ownsB = b >= first && b < end;
      boolean ownsC = c >= first && c < end;
      if ((ownsA || ownsB || ownsC) && Faces.unitNormal(mesh, triangle, normal)) {
        if (ownsA) {
          add(normal, sums, a);
        }
        if (ownsB) {
          add(normal, sums, b);
        }
        if (ownsC) {
          add(normal, sums, c);
        }
      }
    }
  }

  private static void add(float[] normal, float[] sums, int point) {
    sums[3 * point] += normal[0];
    sums[3 * point + 1] += normal[1];
    sums[3 * point + 2] += normal[2];
  }
}
