package dev.lanelight.model;

import dev.lanelight.internal.algebra.Polynomial;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Collects the triangles of an algebraic surface, cut off at a sphere about zero. */
final class SphereClipper {
  /** Keeps a surface whole that is the bounding sphere itself, give or take rounding. */
  private static final double TOLERANCE = 1 + 1e-6;

  private final Polynomial polynomial;
  private final Vec3 origin;
  private final double radiusSquared;

  /** The vertex where an edge leaves the sphere, by the edge's inner and outer vertex. */
  private final Map<Long, Integer> cuts = new HashMap<>();

  private final int[] kept = new int[4];
  private double[] positions = new double[3 * 1024];
  private int[] corners = new int[3 * 1024];
  private int vertexCount;
  private int cornerCount;

  SphereClipper(Polynomial polynomial, Vec3 origin, double radius) {
    this.polynomial = polynomial;
    this.origin = origin;
    radiusSquared = radius * radius * TOLERANCE;
  }

  int addVertex(double x, double y, double z) {
    if (3 * vertexCount == positions.length) {
      positions = Arrays.copyOf(positions, 2 * positions.length);
    }
    positions[3 * vertexCount] = x;
    positions[3 * vertexCount + 1] = y;
    positions[3 * vertexCount + 2] = z;
    return vertexCount++;
  }

  void addTriangle(int a, int b, int c) {
    int count = keep(c, a, keep(b, c, keep(a, b, 0)));
    for (int i = 2; i < count; i++) {
      if (cornerCount == corners.length) {
        corners = Arrays.copyOf(corners, 2 * corners.length);
      }
      corners[cornerCount++] = kept[0];
      corners[cornerCount++] = kept[i - 1];
      corners[cornerCount++] = kept[i];
    }
  }

  /** Returns the mesh of the vertices in use, with the gradient for normals. */
  Mesh build() {
    int[] used = Arrays.copyOf(corners, cornerCount);
    int[] renumbered = new int[vertexCount];
    int[] original = new int[vertexCount];
    Arrays.fill(renumbered, -1);
    int count = 0;
    for (int i = 0; i < used.length; i++) {
      if (renumbered[used[i]] < 0) {
        original[count] = used[i];
        renumbered[used[i]] = count++;
      }
      used[i] = renumbered[used[i]];
    }
    Polynomial dx = polynomial.derivative(0);
    Polynomial dy = polynomial.derivative(1);
    Polynomial dz = polynomial.derivative(2);
    float[][] position = new float[3][count];
    float[][] normal = new float[3][count];
    for (int i = 0; i < count; i++) {
      Vec3 p = position(original[i]);
      store(position, i, p.minus(origin));
      store(normal, i, new Vec3(valueAt(dx, p), valueAt(dy, p), valueAt(dz, p)).unit());
    }
    return Mesh.builder(position[0], position[1], position[2], used)
        .origin(origin)
        .attribute(Mesh.Attribute.NORMAL, normal)
        .build();
  }

  /** One step of Sutherland and Hodgman's clipping. Returns the new number of kept vertices. */
  private int keep(int from, int to, int keptSoFar) {
    int count = keptSoFar;
    boolean inside = isInside(from);
    if (inside) {
      kept[count++] = from;
    }
    if (inside != isInside(to)) {
      kept[count++] = inside ? cut(from, to) : cut(to, from);
    }
    return count;
  }

  private boolean isInside(int vertex) {
    Vec3 p = position(vertex);
    return p.dot(p) <= radiusSquared;
  }

  private int cut(int inner, int outer) {
    return cuts.computeIfAbsent(
        (long) inner * Integer.MAX_VALUE + outer,
        key -> {
          Vec3 start = position(inner);
          Vec3 edge = position(outer).minus(start);
          double a = edge.dot(edge);
          double b = start.dot(edge);
          double c = start.dot(start) - radiusSquared;
          Vec3 exit = start.plus(edge.times((Math.sqrt(b * b - a * c) - b) / a));
          return addVertex(exit.x(), exit.y(), exit.z());
        });
  }

  private Vec3 position(int vertex) {
    return new Vec3(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
  }

  private static double valueAt(Polynomial function, Vec3 p) {
    return function.value(p.x(), p.y(), p.z());
  }

  private static void store(float[][] planes, int index, Vec3 value) {
    planes[0][index] = (float) value.x();
    planes[1][index] = (float) value.y();
    planes[2][index] = (float) value.z();
  }
}
