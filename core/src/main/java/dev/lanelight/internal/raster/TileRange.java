package dev.lanelight.internal.raster;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.CORNER;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.ScreenRegion;
import dev.lanelight.internal.kernel.Tile;

/** The tiles of a region that one streamed triangle or line may cover. */
final class TileRange {
  private static final int TILE_SUBSAMPLES = Tile.SIZE * Screen.SUBSAMPLES;

  int firstColumn;
  int lastColumn;
  int firstRow;
  int lastRow;

  /**
   * Finds the range for a primitive, given both as a meshlet's vertices and as an entry of a batch
   * of projected corners.
   */
  void enclose(
      Projection projection,
      int instance,
      float[] vertices,
      SampleBatch corners,
      int index,
      int count) {
    ScreenRegion region = projection.visibility().region();
    int margin = count == 2 ? (int) projection.lineWidth() + Screen.SUBSAMPLES : 0;
    int left = Integer.MAX_VALUE;
    int top = Integer.MAX_VALUE;
    int right = Integer.MIN_VALUE;
    int bottom = Integer.MIN_VALUE;
    int tooNear = 0;
    for (int at = A + index; at < A + count * CORNER; at += CORNER) {
      left = Math.min(left, Screen.coordinate(corners.planes[at]) - margin);
      right = Math.max(right, Screen.coordinate(corners.planes[at]) + margin);
      top = Math.min(top, Screen.coordinate(corners.planes[at + Y]) - margin);
      bottom = Math.max(bottom, Screen.coordinate(corners.planes[at + Y]) + margin);
      tooNear += corners.planes[at + Z] > 0 ? 0 : 1;
    }
    if (tooNear > 0) {
      // Such corners have no position on the screen, so what is left could lie anywhere.
      boolean mayShow = !isOutside(projection, instance, vertices, count, margin);
      left = 0;
      top = 0;
      right = mayShow ? Integer.MAX_VALUE : -1;
      bottom = right;
    }
    firstColumn = Math.max(left, 0) / TILE_SUBSAMPLES;
    firstRow = Math.max(top, 0) / TILE_SUBSAMPLES;
    lastColumn = Math.min(Math.floorDiv(right, TILE_SUBSAMPLES), (region.width() - 1) / Tile.SIZE);
    lastRow = Math.min(Math.floorDiv(bottom, TILE_SUBSAMPLES), (region.height() - 1) / Tile.SIZE);
  }

  /** Returns whether all corners lie well outside one of the planes around the region. */
  private static boolean isOutside(
      Projection projection, int instance, float[] vertices, int count, int margin) {
    ScreenRegion region = projection.visibility().region();
    double slack = margin + TILE_SUBSAMPLES;
    int shared = -1;
    for (int vertex = 0; vertex < count; vertex++) {
      double w = row(projection, instance, 3, vertices, vertex);
      double z = row(projection, instance, 2, vertices, vertex);
      double x =
          row(projection, instance, 0, vertices, vertex) + projection.axisX(region.left()) * w;
      double y =
          row(projection, instance, 1, vertices, vertex) + projection.axisY(region.top()) * w;
      shared &=
          (x < -slack * w ? 1 : 0)
              | (y < -slack * w ? 2 : 0)
              | (x > (region.width() * Screen.SUBSAMPLES + slack) * w ? 4 : 0)
              | (y > (region.height() * Screen.SUBSAMPLES + slack) * w ? 8 : 0)
              | (z > 2 * w ? 16 : 0);
    }
    return shared != 0;
  }

  private static double row(
      Projection projection, int instance, int row, float[] vertices, int vertex) {
    return Clipper.transform(
        projection.matrices(), 16 * instance + 4 * row, vertices, vertex, Screen.STRIDE);
  }
}
