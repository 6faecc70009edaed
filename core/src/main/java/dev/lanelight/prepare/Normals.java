package dev.lanelight.prepare;

import dev.lanelight.model.Mesh;
import dev.lanelight.parallel.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The normal at every corner of a mesh: the file's where it has one, and otherwise computed. */
final class Normals {
  /** The fan of a corner that takes its vertex's one normal. */
  static final int SMOOTH = -1;

  private final Mesh mesh;
  private final float @Nullable [][] given;
  private final float @Nullable [] sums;
  private final @Nullable Creases creases;

  Normals(Mesh mesh, double creaseAngle, Workers workers) {
    this.mesh = mesh;
    Mesh.Attribute normal = Mesh.Attribute.NORMAL;
    given =
        mesh.has(normal)
            ? new float[][] {
              mesh.attribute(normal, 0), mesh.attribute(normal, 1), mesh.attribute(normal, 2)
            }
            : null;
    sums = mesh.triangleCount() == 0 || allGiven(given) ? null : SmoothNormals.sum(mesh, workers);
    creases =
        sums == null || creaseAngle >= 180 ? null : new Creases(mesh, sums, creaseAngle, workers);
  }

  /** Returns a number that tells apart the different normals of one vertex. */
  int fan(int corner, int vertex) {
    if (creases == null || (given != null && isGiven(given, vertex))) {
      return SMOOTH;
    }
    return creases.fan(corner, Faces.point(mesh, vertex));
  }

  /** Writes a unit normal; that of {@code triangle} where the faces' normals cancel. */
  void get(int vertex, int fan, int triangle, float[] normal) {
    if (given != null
        && Faces.unit(given[0][vertex], given[1][vertex], given[2][vertex], normal, 0)) {
      return;
    }
    float[] source = creases == null || fan == SMOOTH ? sums : creases.fanNormals();
    int at = 3 * (fan == SMOOTH ? Faces.point(mesh, vertex) : fan);
    if (source == null
        || !(Faces.unit(source[at], source[at + 1], source[at + 2], normal, 0)
            || Faces.unitNormal(mesh, triangle, normal))) {
      Arrays.fill(normal, 0);
    }
  }

  private static boolean allGiven(float @Nullable [][] given) {
    if (given == null) {
      return false;
    }
    for (int vertex = 0; vertex < given[0].length; vertex++) {
      if (!isGiven(given, vertex)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isGiven(float[][] given, int vertex) {
    float size =
        Math.abs(given[0][vertex]) + Math.abs(given[1][vertex]) + Math.abs(given[2][vertex]);
    return size > 0 && size < Float.POSITIVE_INFINITY;
  }
}
