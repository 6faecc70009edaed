package dev.lanelight.internal.shape;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Vec3;
import java.util.List;

/** Meshes of simple shapes about zero, with normals and texture coordinates. */
public final class Shapes {
  private Shapes() {}

  /** Returns the sphere of radius 1 with this many segments around its equator. */
  public static Mesh sphere(int segments, Workers workers) {
    return Sweep.sphere(segments).mesh(workers);
  }

  /** Returns the cube from -1 to 1, with the whole texture on each face. */
  public static Mesh box(int segments) {
    Vec3 left = Vec3.X.times(-1);
    Vec3 back = Vec3.Z.times(-1);
    return squares(
        List.of(
            new Square(Vec3.X, Vec3.Y, 1),
            new Square(back, Vec3.Y, 1),
            new Square(left, Vec3.Y, 1),
            new Square(Vec3.Z, Vec3.Y, 1),
            new Square(Vec3.X, back, 1),
            new Square(Vec3.X, Vec3.Z, 1)),
        segments);
  }

  /** Returns the square from -1 to 1 in x and z, facing +y, with the texture's top at -z. */
  public static Mesh plane(int segments) {
    return squares(List.of(new Square(Vec3.X, Vec3.Z.times(-1), 0)), segments);
  }

  /** Returns the closed cylinder of radius 1 from y = -1 to 1. Its caps continue the side's v. */
  public static Mesh cylinder(int segments) {
    List<Sweep.Ring> rings =
        List.of(
            Sweep.Ring.aboutY(-1, 0, -1, -0.5),
            Sweep.Ring.aboutY(-1, 1, -1, 0),
            Sweep.Ring.aboutY(-1, 1, 0, 0),
            Sweep.Ring.aboutY(1, 1, 0, 1),
            Sweep.Ring.aboutY(1, 1, 1, 1),
            Sweep.Ring.aboutY(1, 0, 1, 1.5));
    return new Sweep(segments, rings.size(), rings::get).mesh();
  }

  /** Returns a tube around the circle of radius 1 about the y axis. */
  public static Mesh torus(double tube, int segments, Workers workers) {
    return Curve.circle().tube(tube, Math.max(3, segments / 2), segments).mesh(workers);
  }

  /** Returns a tube around the (p, q) torus knot, which faces +z. */
  public static Mesh knot(int p, int q, double tube, int segments, Workers workers) {
    int around = Math.max(3, segments / 2);
    return Curve.torusKnot(p, q).tube(tube, around, segments * (p + q)).mesh(workers);
  }

  /** A square that spans -1 to 1 along both directions, at a distance along right × up. */
  private record Square(Vec3 right, Vec3 up, double distance) {}

  private static Mesh squares(List<Square> squares, int segments) {
    int side = segments + 1;
    int vertices = squares.size() * side * side;
    float[][] position = new float[3][vertices];
    float[][] normal = new float[3][vertices];
    float[][] uv = new float[2][vertices];
    int[] corners = new int[squares.size() * segments * segments * 6];
    int vertex = 0;
    int corner = 0;
    for (Square square : squares) {
      Vec3 faceNormal = square.right.cross(square.up);
      for (int row = 0; row < side; row++) {
        // Whole numbers first, so that faces which run opposite ways meet in the same bits.
        Vec3 middle =
            faceNormal
                .times(square.distance * segments)
                .plus(square.up.times(2.0 * row - segments));
        for (int column = 0; column < side; column++, vertex++) {
          Vec3 point = middle.plus(square.right.times(2.0 * column - segments));
          store(position, vertex, point.times(1.0 / segments));
          store(normal, vertex, faceNormal);
          uv[0][vertex] = (float) column / segments;
          uv[1][vertex] = (float) row / segments;
          if (row < segments && column < segments) {
            corners[corner++] = vertex;
            corners[corner++] = vertex + 1;
            corners[corner++] = vertex + side + 1;
            corners[corner++] = vertex;
            corners[corner++] = vertex + side + 1;
            corners[corner++] = vertex + side;
          }
        }
      }
    }
    return Mesh.builder(position[0], position[1], position[2], corners)
        .attribute(Mesh.Attribute.NORMAL, normal)
        .attribute(Mesh.Attribute.UV0, uv)
        .build();
  }

  private static void store(float[][] planes, int index, Vec3 value) {
    planes[0][index] = (float) value.x();
    planes[1][index] = (float) value.y();
    planes[2][index] = (float) value.z();
  }
}
