package dev.lanelight.internal.geometry;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;

/** The sum of the unit normals of the faces at each point of a mesh. */
final class SmoothNormals {
  /** Every share reads all the corners, so more shares than this gain nothing. */
  private static final int MAX_SHARES = 8;

  /** Short calls get compiled sooner than one long loop. */
  private static final int TRIANGLES_A_CALL = 64;

  /** More than a sum of up to 127 unit vectors can be rounded by. */
  private static final float ROUNDING = 1e-3f;

  /** x, y and z for each point, not normalised. */
  final float[] sums;

  private final Mesh mesh;

  /** The faces at each point, or 127 if there are more. */
  private final byte[] faces;

  /**
   * Each thread owns a range of points and adds their faces in the mesh's order, so the sums are
   * the same for any number of threads.
   */
  SmoothNormals(Mesh mesh, Workers workers) {
    this.mesh = mesh;
    int points = mesh.vertexCount();
    int triangles = mesh.triangleCount();
    sums = new float[3 * points];
    faces = new byte[points];
    int shares = Math.clamp(triangles / 16_384, 1, Math.min(workers.threads(), MAX_SHARES));
    workers.forEach(
        shares,
        (worker, share) -> {
          int first = (int) ((long) points * share / shares);
          int end = (int) ((long) points * (share + 1) / shares);
          float[] normal = new float[3];
          for (int from = 0; from < triangles; from += TRIANGLES_A_CALL) {
            addFaces(from, Math.min(triangles, from + TRIANGLES_A_CALL), first, end, normal);
          }
        });
  }

  /**
   * Returns true only if every face at a point has more than this cosine with their mean. The sum's
   * length is the sum of those cosines, so none falls further short of 1 than the length does of
   * their number.
   */
  boolean isSurelyWithin(int point, float cosine) {
    float x = sums[3 * point];
    float y = sums[3 * point + 1];
    float z = sums[3 * point + 2];
    float least = faces[point] - 1 + cosine + ROUNDING;
    return faces[point] < Byte.MAX_VALUE && x * x + y * y + z * z > least * least;
  }

  private void addFaces(int from, int to, int first, int end, float[] normal) {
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
          add(normal, a);
        }
        if (ownsB) {
          add(normal, b);
        }
        if (ownsC) {
          add(normal, c);
        }
      }
    }
  }

  private void add(float[] normal, int point) {
    sums[3 * point] += normal[0];
    sums[3 * point + 1] += normal[1];
    sums[3 * point + 2] += normal[2];
    faces[point] = (byte) Math.min(faces[point] + 1, Byte.MAX_VALUE);
  }
}
