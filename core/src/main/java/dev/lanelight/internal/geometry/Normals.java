package dev.lanelight.internal.geometry;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The normal at every corner of a mesh: the file's where it has one, and otherwise computed. */
final class Normals {
  /** The fan of a corner that takes its vertex's one normal. */
  static final int SMOOTH = -1;

  private final Mesh mesh;
  private final float @Nullable [][] given;
  private final float @Nullable [] sums;
  private final @Nullable Creases creases;

  /** Takes what {@link #smooth} gave. */
  Normals(Mesh mesh, @Nullable SmoothNormals smooth, double creaseAngle, Workers workers) {
    this.mesh = mesh;
    given = given(mesh);
    sums = smooth == null ? null : smooth.sums;
    creases =
        smooth == null || creaseAngle >= 180
            ? null
            : new Creases(mesh, smooth, creaseAngle, workers);
  }

  /** Sums the faces' normals, unless the mesh needs none. */
  static @Nullable SmoothNormals smooth(Mesh mesh, Workers workers) {
    return mesh.triangleCount() == 0 || allGiven(given(mesh))
        ? null
        : new SmoothNormals(mesh, workers);
  }

  /** Returns whether a vertex may have several normals. */
  boolean isCreased(int vertex) {
    return creases != null
        && creases.isSuspect(Faces.point(mesh, vertex))
        && !(given != null && isGiven(given, vertex));
  }

  /** Returns a number that tells apart the normals of such a vertex. */
  int fan(int corner, int vertex) {
    return Objects.requireNonNull(creases).fan(corner, Faces.point(mesh, vertex));
  }

  /** Writes a normal of any length to three planes; zero if there is none. */
  void get(int vertex, int fan, float[] planes, int at, int stride) {
    if (given != null && isGiven(given, vertex)) {
      planes[at] = given[0][vertex];
      planes[at + stride] = given[1][vertex];
      planes[at + 2 * stride] = given[2][vertex];
      return;
    }
    float[] source = creases == null || fan == SMOOTH ? sums : creases.fanNormals();
    int from = 3 * (fan == SMOOTH ? Faces.point(mesh, vertex) : fan);
    planes[at] = source == null ? 0 : source[from];
    planes[at + stride] = source == null ? 0 : source[from + 1];
    planes[at + 2 * stride] = source == null ? 0 : source[from + 2];
  }

  private static float @Nullable [][] given(Mesh mesh) {
    Mesh.Attribute normal = Mesh.Attribute.NORMAL;
    return mesh.has(normal)
        ? new float[][] {
          mesh.attribute(normal, 0), mesh.attribute(normal, 1), mesh.attribute(normal, 2)
        }
        : null;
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
