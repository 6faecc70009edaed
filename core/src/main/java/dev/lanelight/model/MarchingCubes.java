package dev.lanelight.model;

import dev.lanelight.internal.algebra.Polynomial;
import java.util.Arrays;

/**
 * Meshes the zeros of a polynomial by marching cubes, one layer of cells at a time.
 *
 * <p>There is no table of cases. On each face of a cell the crossings are joined in pairs, and the
 * joins chain into closed polygons. Neighbours join a shared face alike, so there are no cracks.
 *
 * <p>Bit a of a corner's number is its offset along axis a. An edge's number is 3 times its lower
 * corner plus its axis.
 */
final class MarchingCubes {
  /** Odd, so that no node lies on a plane of symmetry, where singular points tend to be. */
  private static final int CELLS = 127;

  private static final int NODES = CELLS + 1;
  private static final int BISECTIONS = 22;
  private static final int NONE = -1;

  /** The corners of each face, counter-clockwise from outside. */
  private static final int[][] FACES = {
    {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}
  };

  private final Polynomial polynomial;
  private final SphereClipper output;
  private final double[][] coordinates;

  /** Whether the polynomial is negative at the nodes below and above the current layer. */
  private final boolean[][] negative = new boolean[2][NODES * NODES];

  /** The vertices on the three edges that start at those nodes. */
  private final int[][] vertices = new int[2][3 * NODES * NODES];

  private final int[] nextEdge = new int[3 * 8];
  private final int[] polygon = new int[12];
  private final int[] cell = new int[3];
  private final double[] point = new double[3];

  private MarchingCubes(Polynomial polynomial, Bounds bounds, boolean sphere) {
    this.polynomial = polynomial;
    double radius = sphere ? bounds.max().x() : Double.POSITIVE_INFINITY;
    output = new SphereClipper(polynomial, bounds.center(), radius);
    // The grid overhangs a sphere, which cuts the mesh. A box is the grid's own boundary.
    Vec3 min = bounds.min().times(sphere ? 1.01 : 1);
    Vec3 max = bounds.max().times(sphere ? 1.01 : 1);
    coordinates =
        new double[][] {steps(min.x(), max.x()), steps(min.y(), max.y()), steps(min.z(), max.z())};
    Arrays.fill(nextEdge, NONE);
  }

  /** Meshes what lies in a box or, for {@code sphere}, in the ball that fits a cube about zero. */
  static Mesh mesh(Polynomial polynomial, Bounds bounds, boolean sphere) {
    MarchingCubes cubes = new MarchingCubes(polynomial, bounds, sphere);
    cubes.sample(0);
    for (int z = 0; z < CELLS; z++) {
      cubes.sample(z + 1);
      for (int y = 0; y < CELLS; y++) {
        cubes.marchRow(y, z);
      }
    }
    return cubes.output.build();
  }

  private static double[] steps(double from, double to) {
    double[] steps = new double[NODES];
    Arrays.setAll(steps, i -> from + (to - from) * i / CELLS);
    return steps;
  }

  private void sample(int z) {
    Arrays.fill(vertices[z & 1], NONE);
    point[2] = coordinates[2][z];
    for (int y = 0; y < NODES; y++) {
      point[1] = coordinates[1][y];
      sampleRow(polynomial.along(0, point), negative[z & 1], y * NODES);
    }
  }

  private void sampleRow(double[] line, boolean[] signs, int offset) {
    for (int x = 0; x < NODES; x++) {
      signs[offset + x] = Polynomial.horner(line, line.length - 1, coordinates[0][x]) < 0;
    }
  }

  private void marchRow(int y, int z) {
    cell[1] = y;
    cell[2] = z;
    int left = signsAt(y * NODES, z);
    for (int x = 0; x < CELLS; x++) {
      int right = signsAt(y * NODES + x + 1, z);
      int signs = left | right << 1;
      if (signs != 0 && signs != 0xff) {
        cell[0] = x;
        for (int[] face : FACES) {
          join(face, signs);
        }
        emitPolygons(signs);
      }
      left = right;
    }
  }

  /** Returns a bit for each negative one among corners 0, 2, 4 and 6 of the cell at a node. */
  private int signsAt(int node, int z) {
    boolean[] below = negative[z & 1];
    boolean[] above = negative[(z + 1) & 1];
    return (below[node] ? 1 : 0)
        | (below[node + NODES] ? 1 << 2 : 0)
        | (above[node] ? 1 << 4 : 0)
        | (above[node + NODES] ? 1 << 6 : 0);
  }

  /** Joins each edge where a walk around the face turns negative to one where it turns back. */
  private void join(int[] face, int signs) {
    int around = 0;
    for (int i = 0; i < 4; i++) {
      around |= (signs >> face[i] & 1) << i;
    }
    // Two negative corners lie diagonally: the middle of the face tells whether they connect.
    boolean connected = (around == 0b0101 || around == 0b1010) && isNegativeBetween(face);
    for (int i = 0; i < 4; i++) {
      if ((around >> i & 1) == 0 && (around >> (i + 1) % 4 & 1) == 1) {
        int back = connected ? (i + 3) % 4 : (i + 1) % 4;
        while ((around >> (back + 1) % 4 & 1) == 1) {
          back = (back + 1) % 4;
        }
        nextEdge[edge(face, i)] = edge(face, back);
      }
    }
  }

  private boolean isNegativeBetween(int[] face) {
    for (int axis = 0; axis < 3; axis++) {
      point[axis] = (coordinate(face[0], axis) + coordinate(face[2], axis)) / 2;
    }
    return polynomial.value(point[0], point[1], point[2]) < 0;
  }

  private static int edge(int[] face, int side) {
    int from = face[side];
    int to = face[(side + 1) % 4];
    return 3 * (from & to) + Integer.numberOfTrailingZeros(from ^ to);
  }

  private void emitPolygons(int signs) {
    for (int first = 0; first < nextEdge.length; first++) {
      int count = 0;
      for (int edge = first; nextEdge[edge] != NONE; ) {
        polygon[count++] = vertex(edge / 3, edge % 3, signs);
        int next = nextEdge[edge];
        nextEdge[edge] = NONE;
        edge = next;
      }
      for (int i = 2; i < count; i++) {
        output.addTriangle(polygon[0], polygon[i - 1], polygon[i]);
      }
    }
  }

  /** Returns the vertex on an edge, at the root itself: a linear guess would ripple highlights. */
  private int vertex(int corner, int axis, int signs) {
    int[] layer = vertices[(cell[2] + (corner >> 2)) & 1];
    int slot = 3 * ((cell[1] + (corner >> 1 & 1)) * NODES + cell[0] + (corner & 1)) + axis;
    if (layer[slot] == NONE) {
      for (int a = 0; a < 3; a++) {
        point[a] = coordinate(corner, a);
      }
      double end = coordinate(corner | 1 << axis, axis);
      double[] line = polynomial.along(axis, point);
      point[axis] =
          (signs >> corner & 1) == 1 ? root(line, point[axis], end) : root(line, end, point[axis]);
      layer[slot] = output.addVertex(point[0], point[1], point[2]);
    }
    return layer[slot];
  }

  private double coordinate(int corner, int axis) {
    return coordinates[axis][cell[axis] + (corner >> axis & 1)];
  }

  private static double root(double[] line, double negativeEnd, double positiveEnd) {
    double at = negativeEnd;
    double step = (positiveEnd - negativeEnd) / 2;
    for (int i = 0; i < BISECTIONS; i++, step /= 2) {
      at += Polynomial.horner(line, line.length - 1, at + step) < 0 ? step : 0;
    }
    return at + step;
  }
}
