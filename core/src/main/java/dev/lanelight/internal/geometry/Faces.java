package dev.lanelight.internal.geometry;

import dev.lanelight.model.Mesh;

/** Geometry of a mesh's single triangles, in double precision so that no scale overflows. */
final class Faces {
  private Faces() {}

  /** Writes a triangle's unit normal, and returns false if it has no area or is not finite. */
  static boolean unitNormal(Mesh mesh, int triangle, float[] normal) {
    int[] corners = mesh.corners();
    float[] x = mesh.x();
    float[] y = mesh.y();
    float[] z = mesh.z();
    int a = corners[3 * triangle];
    int b = corners[3 * triangle + 1];
    int c = corners[3 * triangle + 2];
    double abx = (double) x[b] - x[a];
    double aby = (double) y[b] - y[a];
    double abz = (double) z[b] - z[a];
    double acx = (double) x[c] - x[a];
    double acy = (double) y[c] - y[a];
    double acz = (double) z[c] - z[a];
    return unit(aby * acz - abz * acy, abz * acx - abx * acz, abx * acy - aby * acx, normal, 0);
  }

  /** Writes a vector at unit length, or returns false if it has no direction. */
  static boolean unit(double x, double y, double z, float[] to, int at) {
    double squared = x * x + y * y + z * z;
    if (!(squared > 0 && squared < Double.POSITIVE_INFINITY)) {
      return false;
    }
    double scale = 1 / Math.sqrt(squared);
    to[at] = (float) (x * scale);
    to[at + 1] = (float) (y * scale);
    to[at + 2] = (float) (z * scale);
    return true;
  }

  /** Returns the point that a vertex counts as when normals are computed. */
  static int point(Mesh mesh, int vertex) {
    int[] welds = mesh.welds();
    return welds == null ? vertex : welds[vertex];
  }
}
