package dev.lanelight.internal.geometry;

import dev.lanelight.model.Mesh;
import java.util.Arrays;

/** Divides the faces around one point into fans: runs joined by edges within the crease angle. */
final class Fans {
  /** How many earlier faces on one edge a face is compared with; manifold edges have one. */
  private static final int EDGE_REACH = 4;

  /** Keeps faces that meet at exactly the angle, such as an octagon's, on one side of it. */
  private static final double COSINE_SLACK = 1e-5;

  private final Mesh mesh;
  private final double minCosine;
  private final float[] normal = new float[3];
  private float[] normals = new float[0];
  private int[] parents = new int[0];

  /** The far point of each edge above the number of its face, so that sorting pairs them. */
  private long[] edges = new long[0];

  Fans(Mesh mesh, double degrees) {
    this.mesh = mesh;
    minCosine = StrictMath.cos(Math.toRadians(degrees)) - COSINE_SLACK;
  }

  /** Writes each entry's fan, and sums the faces' normals at each fan's first entry. */
  void split(int[] cornerOfEntry, int from, int to, int[] fanOfEntry, float[] fanNormals) {
    int faces = to - from;
    if (parents.length < faces) {
      normals = new float[6 * faces];
      parents = new int[2 * faces];
      edges = new long[4 * faces];
    }
    int edgeCount = 0;
    for (int face = 0; face < faces; face++) {
      int corner = cornerOfEntry[from + face];
      int triangle = corner / 3;
      parents[face] = face;
      if (Faces.unitNormal(mesh, triangle, normal)) {
        for (int step = 1; step <= 2; step++) {
          int far = Faces.point(mesh, mesh.corners()[3 * triangle + (corner + step) % 3]);
          edges[edgeCount++] = ((long) far << Integer.SIZE) | face;
        }
      } else {
        Arrays.fill(normal, 0);
      }
      System.arraycopy(normal, 0, normals, 3 * face, 3);
    }
    joinAcrossEdges(edgeCount);
    for (int face = 0; face < faces; face++) {
      int fan = from + root(face);
      fanOfEntry[from + face] = fan;
      for (int axis = 0; axis < 3; axis++) {
        fanNormals[3 * fan + axis] += normals[3 * face + axis];
      }
    }
  }

  private void joinAcrossEdges(int edgeCount) {
    Arrays.sort(edges, 0, edgeCount);
    for (int i = 1; i < edgeCount; i++) {
      for (int j = i - 1;
          j >= Math.max(0, i - EDGE_REACH) && (edges[i] ^ edges[j]) >>> Integer.SIZE == 0;
          j--) {
        int a = (int) edges[i];
        int b = (int) edges[j];
        float cosine =
            normals[3 * a] * normals[3 * b]
                + normals[3 * a + 1] * normals[3 * b + 1]
                + normals[3 * a + 2] * normals[3 * b + 2];
        if (cosine >= minCosine) {
          int rootA = root(a);
          int rootB = root(b);
          parents[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
        }
      }
    }
  }

  private int root(int face) {
    int at = face;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
