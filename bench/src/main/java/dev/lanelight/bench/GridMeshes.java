package dev.lanelight.bench;

import dev.lanelight.model.Mesh;

/** Meshes with triangles of a chosen size. */
final class GridMeshes {
  private GridMeshes() {}

  /** Returns a rippled grid around the origin, of square cells that are two triangles each. */
  static Mesh rippled(int columns, int rows, float cell) {
    float[][] planes = new float[3][(columns + 1) * (rows + 1)];
    int[] corners = new int[6 * columns * rows];
    int end = 0;
    for (int i = 0; i < planes[0].length; i++) {
      int column = i % (columns + 1);
      int row = i / (columns + 1);
      planes[0][i] = (column - columns / 2f + 0.1f * (row % 3)) * cell;
      planes[1][i] = (row - rows / 2f + 0.1f * (column % 3)) * cell;
      planes[2][i] = (float) (20 * Math.sin(planes[0][i] / 50) * Math.cos(planes[1][i] / 70));
      if (column < columns && row < rows) {
        for (int offset : new int[] {0, 1, columns + 1, 1, columns + 2, columns + 1}) {
          corners[end++] = i + offset;
        }
      }
    }
    return Mesh.builder(planes[0], planes[1], planes[2], corners).build();
  }
}
