package dev.lanelight.internal.geometry;

import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Divides the faces around a point into fans: runs joined by edges within the crease angle. One
 * thread's scratch.
 */
final class SmoothFans {
  /** Normals cancel if their sum is shorter than this fraction of their number. */
  static final float CANCELLED = 1e-3f;

  /** How many earlier faces on one edge a face is compared with; manifold edges have one. */
  private static final int EDGE_REACH = 4;

  /** Keeps faces that meet at exactly the angle, such as an octagon's, on one side of it. */
  private static final double COSINE_SLACK = 1e-5;

  private static final int FEW_EDGES = 64;

  private final MeshSource source;
  private final WeldedVertexSet points;
  private final boolean splits;
  private final float cosHalf;
  private final double minCosine;
  private final BatchScratch scratch = new BatchScratch();
  private final float[] sum = new float[3];

  /** The entry with which the following arrays start. */
  private int firstEntry;

  /** For each entry: its face's unit normal, and the far ends of its two edges at the point. */
  private float[] normals = new float[0];

  private int[] farEnds = new int[0];

  /** A union-find forest over the faces at one point. */
  private int[] parents = new int[0];

  /** The far end of each edge above the number of its face, so that sorting pairs them. */
  private long[] edges = new long[0];

  SmoothFans(MeshSource source, WeldedVertexSet points, double degrees) {
    this.source = source;
    this.points = points;
    splits = degrees < 180;
    cosHalf = cosineOfHalf(degrees);
    minCosine = StrictMath.cos(Math.toRadians(degrees)) - COSINE_SLACK;
  }

  static float cosineOfHalf(double degrees) {
    return (float) StrictMath.cos(Math.toRadians(degrees / 2));
  }

  /** Reads the faces of a range of points, from the arrays of {@link Creases}. */
  void readFaces(int[] triangles, int[] starts, int firstPoint, int endPoint) {
    firstEntry = starts[firstPoint];
    int entries = starts[endPoint] - firstEntry;
    if (farEnds.length < 2 * entries) {
      normals = new float[6 * entries];
      farEnds = new int[4 * entries];
    }
    PositionSet positions =
        source.topology() == MeshSource.Topology.SOUP
            ? new PositionSet(source, 2L * entries)
            : null;
    PrimitiveBatch batch = scratch.batch;
    for (int done = 0, point = firstPoint; done < entries; done += batch.count) {
      batch.count = Math.min(PrimitiveBatch.CAPACITY, entries - done);
      for (int i = 0; i < batch.count; i++) {
        batch.primitives[i] = triangles[firstEntry + done + i] ^ Integer.MIN_VALUE;
      }
      source.readIndices(batch);
      scratch.readPositions(source);
      points.lookUp(scratch);
      NormalKernels.SCALAR.faceNormals(scratch.planes, batch.count);
      for (int i = 0; i < batch.count; i++) {
        point += firstEntry + done + i == starts[point + 1] ? 1 : 0;
        keepFace(i, point, done + i, positions);
      }
    }
  }

  /** Writes the fan of each of a point's entries, and each fan's normal at its first entry. */
  void split(int from, int to, int[] fanOfEntry, float[] fanNormals) {
    int first = from - firstEntry;
    int faces = to - from;
    sumAll(first, faces);
    // Faces that lie back to back cancel. They are parted, whatever the angle.
    boolean cancels = dot(sum, 0, sum, 0) < CANCELLED * CANCELLED * faces * faces;
    if (!cancels && (!splits || allNearMean(first, faces))) {
      Arrays.fill(fanOfEntry, from, to, from);
      UnitVectors.write(sum[0], sum[1], sum[2], fanNormals, 3 * from, 1);
      return;
    }
    join(first, faces, cancels ? Math.max(minCosine, 0) : minCosine);
    for (int face = 0; face < faces; face++) {
      int fan = from + root(face);
      fanOfEntry[from + face] = fan;
      for (int axis = 0; axis < 3; axis++) {
        fanNormals[3 * fan + axis] += normals[3 * (first + face) + axis];
      }
    }
    for (int face = 0; face < faces; face++) {
      if (parents[face] == face) {
        normalize(fanNormals, 3 * (from + face), 3 * (first + face));
      }
    }
  }

  private void keepFace(int index, int point, int entry, @Nullable PositionSet positions) {
    int[] slots = scratch.slots;
    int corner = slots[index] == point ? 0 : slots[PLANE + index] == point ? 1 : 2;
    int[] welds = source.welds();
    for (int step = 0; step < 2; step++) {
      int far = (corner + step + 1) % 3;
      int vertex = scratch.batch.vertices[far * PLANE + index];
      if (positions != null) {
        vertex = positions.add(scratch.planes, far * VECTOR + index);
      }
      farEnds[2 * entry + step] = welds == null ? vertex : welds[vertex];
    }
    normals[3 * entry] = scratch.planes[BatchScratch.FACE_NORMAL + index];
    normals[3 * entry + 1] = scratch.planes[BatchScratch.FACE_NORMAL + Y + index];
    normals[3 * entry + 2] = scratch.planes[BatchScratch.FACE_NORMAL + Z + index];
  }

  private void sumAll(int first, int faces) {
    Arrays.fill(sum, 0);
    for (int at = 3 * first; at < 3 * (first + faces); at += 3) {
      sum[0] += normals[at];
      sum[1] += normals[at + 1];
      sum[2] += normals[at + 2];
    }
  }

  /** Returns whether every face lies within half the crease angle of their mean. */
  private boolean allNearMean(int first, int faces) {
    float least = cosHalf * cosHalf * dot(sum, 0, sum, 0);
    for (int entry = first; entry < first + faces; entry++) {
      float along = dot(sum, 0, normals, 3 * entry);
      if ((along <= 0 || along * along < least) && hasArea(entry)) {
        return false;
      }
    }
    return true;
  }

  private void join(int first, int faces, double minCosine) {
    if (parents.length < faces) {
      parents = new int[2 * faces];
      edges = new long[4 * faces];
    }
    int edgeCount = 0;
    for (int face = 0; face < faces; face++) {
      parents[face] = face;
      if (hasArea(first + face)) {
        edges[edgeCount++] = ((long) farEnds[2 * (first + face)] << Integer.SIZE) | face;
        edges[edgeCount++] = ((long) farEnds[2 * (first + face) + 1] << Integer.SIZE) | face;
      }
    }
    sortEdges(edgeCount);
    for (int i = 1; i < edgeCount; i++) {
      joinEarlier(i, first, minCosine);
    }
  }

  /**
   * Nearly all points have a few edges, and compiling the JDK's sort takes longer than sorting
   * them.
   */
  private void sortEdges(int count) {
    if (count > FEW_EDGES) {
      Arrays.sort(edges, 0, count);
      return;
    }
    for (int i = 1; i < count; i++) {
      long edge = edges[i];
      int at = i;
      for (; at > 0 && edges[at - 1] > edge; at--) {
        edges[at] = edges[at - 1];
      }
      edges[at] = edge;
    }
  }

  private void joinEarlier(int edge, int first, double minCosine) {
    int face = (int) edges[edge];
    for (int other = edge - 1;
        other >= Math.max(0, edge - EDGE_REACH)
            && (edges[edge] ^ edges[other]) >>> Integer.SIZE == 0;
        other--) {
      int neighbor = (int) edges[other];
      if (dot(normals, 3 * (first + face), normals, 3 * (first + neighbor)) >= minCosine) {
        int a = root(face);
        int b = root(neighbor);
        parents[Math.max(a, b)] = Math.min(a, b);
      }
    }
  }

  /** A fan whose normals still cancel takes that of its first face. */
  private void normalize(float[] fanNormals, int at, int firstFace) {
    boolean zero =
        !UnitVectors.hasDirection(fanNormals[at], fanNormals[at + 1], fanNormals[at + 2]);
    float[] values = zero ? normals : fanNormals;
    int from = zero ? firstFace : at;
    UnitVectors.write(values[from], values[from + 1], values[from + 2], fanNormals, at, 1);
  }

  private boolean hasArea(int entry) {
    return dot(normals, 3 * entry, normals, 3 * entry) > 0;
  }

  private int root(int face) {
    int at = face;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  private static float dot(float[] a, int i, float[] b, int j) {
    return a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2];
  }
}
