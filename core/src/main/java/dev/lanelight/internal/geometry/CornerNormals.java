package dev.lanelight.internal.geometry;

import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import org.jspecify.annotations.Nullable;

/** The unit normal at every corner of a mesh in arrays: the file's, or else a computed one. */
final class CornerNormals {
  private final int @Nullable [] welds;
  private final float @Nullable [][] given;
  private final @Nullable VertexNormals computed;

  CornerNormals(Mesh mesh, double creaseAngle, Workers workers) {
    welds = mesh.welds();
    Mesh.Attribute normal = Mesh.Attribute.NORMAL;
    given =
        mesh.has(normal)
            ? new float[][] {
              mesh.attribute(normal, 0), mesh.attribute(normal, 1), mesh.attribute(normal, 2)
            }
            : null;
    MeshSource source = new ArraySource(mesh);
    computed =
        mesh.triangleCount() == 0 || allGiven(given)
            ? null
            : new VertexNormals(
                source, VertexSet.all(source), creaseAngle, workers, () -> Kernels.SCALAR);
  }

  /** Returns a number that tells apart the normals at a vertex, for one of its triangles. */
  int fan(int vertex, int triangle) {
    return computed != null && computed.isCreased(point(vertex)) && !isGiven(given, vertex)
        ? computed.fan(point(vertex), triangle)
        : VertexNormals.SMOOTH;
  }

  /** Returns whether a vertex may have several normals. */
  boolean isCreased(int vertex) {
    return computed != null && computed.isCreased(point(vertex));
  }

  /** Writes a normal to three planes; zero if there is none. */
  void get(int vertex, int fan, float[] planes, int at, int stride) {
    if (given != null && isGiven(given, vertex)) {
      UnitVectors.write(given[0][vertex], given[1][vertex], given[2][vertex], planes, at, stride);
    } else if (computed != null) {
      computed.get(point(vertex), fan, planes, at, stride);
    } else {
      UnitVectors.write(0, 0, 0, planes, at, stride);
    }
  }

  private int point(int vertex) {
    return welds == null ? vertex : welds[vertex];
  }

  private static boolean allGiven(float @Nullable [][] given) {
    for (int vertex = 0; given != null && vertex < given[0].length; vertex++) {
      if (!isGiven(given, vertex)) {
        return false;
      }
    }
    return given != null;
  }

  private static boolean isGiven(float @Nullable [][] given, int vertex) {
    return given != null
        && UnitVectors.hasDirection(given[0][vertex], given[1][vertex], given[2][vertex]);
  }
}
